package atoll.internal.service.job;

import atoll.internal.coordinator.checkpoint.CheckpointFile;
import atoll.internal.coordinator.result.SolveOutcome;
import atoll.internal.coordinator.run.Checkpointing;
import atoll.internal.coordinator.run.Improvement;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.RunStatus;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.service.LocalSolve;
import atoll.internal.engine.support.InputException;
import atoll.internal.pages.RunView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * One go at a job, from its request or its checkpoint to an outcome. A job has another after a
 * restart, or after a failure that was not its own.
 */
public final class JobRun {
  private static final int MOST_WARNINGS = 100;

  /** A job that a restart has left less time than this gets this, to bring its islands back. */
  private static final Duration LEAST_TIME = Duration.ofSeconds(1);

  private final String pageName = UUID.randomUUID().toString();
  private final List<String> warnings = new CopyOnWriteArrayList<>();
  private final JobRequest.JobInput input;
  private final EventLog events;
  private final Runnable whenStarted;
  private final RunView view;
  private final LocalSolve solve;
  private double earlierSeconds;
  private volatile long startNanos;
  private volatile boolean started;
  private volatile double length = Double.NaN;
  private volatile double bound = Double.NaN;

  /** Starts it. A job that is over before a checkpoint would be due keeps none. */
  JobRun(
      JobRequest.JobInput input,
      Path checkpoint,
      Duration every,
      RunService service,
      EventLog events,
      Runnable whenStarted) {
    this.input = input;
    this.events = events;
    this.whenStarted = whenStarted;
    SolverSettings settings = input.settings();
    RunListener heard = new EventWriter();
    input.warnings().forEach(heard::warning);
    Duration time = settings.stop().time();
    boolean resume = Files.exists(checkpoint) && readEarlierTime(checkpoint, heard);
    if (resume && time != null) {
      Duration left = time.minusNanos((long) (earlierSeconds * 1e9));
      settings =
          settings.withStop(
              settings
                  .stop()
                  .withTime(
                      Collections.max(List.of(left, Collections.min(List.of(time, LEAST_TIME))))));
    }
    boolean brief = input.quick() || (time != null && time.compareTo(every) <= 0);
    startNanos = System.nanoTime();
    RunSpec spec =
        new RunSpec(
            input.problem(),
            settings,
            input.tours(),
            brief && !resume ? null : new Checkpointing(checkpoint, every, resume),
            startNanos,
            input.goal());
    view = RunView.of(spec);
    warnings.forEach(view::warning);
    solve = LocalSolve.start(service, spec, List.of(view, heard));
  }

  public RunView view() {
    return view;
  }

  /** What its live page calls itself, so that a page of an earlier go is loaded afresh. */
  public String pageName() {
    return pageName;
  }

  /** Whether it has had its cores. */
  boolean started() {
    return started;
  }

  void cancel() {
    solve.cancel();
  }

  RunResult await() throws InterruptedException {
    return solve.await();
  }

  JobStatus status(JobHeader header) {
    return header.status(
        JobState.RUNNING, null, seconds(), JobJson.finite(length), JobJson.finite(bound));
  }

  /** Throws {@link InputException} if the result's tour is no answer. */
  SolveOutcome outcome(RunResult result) {
    double seconds = seconds();
    return SolveOutcome.of(input.problem(), result, () -> seconds, List.copyOf(warnings));
  }

  /** Null while there is no tour that is an answer. */
  @Nullable SolveOutcome soFar() {

    RunResult result = solve.soFar();
    return result == null || !Double.isFinite(result.length()) ? null : outcome(result);
  }

  private double seconds() {
    return Math.rint(earlierSeconds * 1e3 + (System.nanoTime() - startNanos) / 1e6) / 1e3;
  }

  /** Says whether the checkpoint can be used, and deletes it otherwise. */
  private boolean readEarlierTime(Path checkpoint, RunListener heard) {
    try {
      earlierSeconds = CheckpointFile.read(checkpoint, input.problem()).history().seconds();
      return true;
    } catch (InputException e) {
      heard.warning("the job's checkpoint cannot be read, so it starts afresh");
      try {
        Files.delete(checkpoint);
      } catch (IOException stays) {
        throw e;
      }
      return false;
    }
  }

  private final class EventWriter implements RunListener {
    @Override
    public void queued() {
      notice("waiting for cores");
    }

    @Override
    public void admitted(long nanos) {
      startNanos = nanos;
    }

    @Override
    public void started(SolverSettings settings) {
      started = true;
      events.add(JobEvents.STARTED, JobEvents.of(settings));
      whenStarted.run();
    }

    @Override
    public void improved(Improvement improvement) {
      length = improvement.length();
      events.add(JobEvents.IMPROVED, JobEvents.of(improvement, earlierSeconds));
    }

    @Override
    public void status(RunStatus status) {
      events.add(JobEvents.STATUS, JobEvents.of(status, earlierSeconds));
    }

    @Override
    public void boundRaised(double proven, double best, int open) {
      bound = proven;
      if (Double.isFinite(proven) && Double.isFinite(best)) {
        events.add(JobEvents.BOUND, Map.of("lowerBound", proven, "length", best, "open", open));
      }
    }

    @Override
    public void notice(String message) {
      events.add(JobEvents.NOTICE, Map.of("message", message));
    }

    @Override
    public void warning(String message) {
      if (warnings.size() < MOST_WARNINGS) {
        warnings.add(message);
      }
      events.add(JobEvents.WARNING, Map.of("message", message));
    }
  }
}
