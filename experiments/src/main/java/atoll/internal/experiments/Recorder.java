package atoll.internal.experiments;

import atoll.internal.coordinator.placement.IslandHost;
import atoll.internal.coordinator.run.Improvement;
import atoll.internal.coordinator.run.IslandStatus;
import atoll.internal.coordinator.run.NodeStatus;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.RunStatus;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.experiments.outside.ProgramRun;
import atoll.internal.worker.runtime.HostName;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

/** Listens to one run and makes its {@link TrialResult}. */
final class Recorder implements RunListener {
  /** A length that the search reports is within this share of the one recomputed from the input. */
  private static final double SCALING_ERROR = 1e-6;

  private final Trial trial;
  private final Consumer<String> notices;
  private final Consumer<String> warnings;
  private final SideBySide.Seat seat;
  private final DoubleStream.Builder seconds = DoubleStream.builder();
  private final DoubleStream.Builder lengths = DoubleStream.builder();
  private double latest = Double.POSITIVE_INFINITY;
  private String started = now();

  Recorder(Trial trial, SideBySide.Seat seat, Consumer<String> notices, Consumer<String> warnings) {
    this.trial = trial;
    this.seat = seat;
    this.notices = notices;
    this.warnings = warnings;
  }

  @Override
  public synchronized void admitted(long startNanos) {
    started = now();
  }

  @Override
  public void started(SolverSettings settings) {
    seat.begin();
  }

  @Override
  public synchronized void improved(Improvement improvement) {
    add(improvement.seconds(), improvement.length());
  }

  @Override
  public void notice(String message) {
    notices.accept(message);
  }

  @Override
  public void warning(String message) {
    warnings.accept(message);
  }

  synchronized TrialResult ended(RunResult run) {
    RunStatus status = run.status();
    if (latest - run.length() > SCALING_ERROR * Math.abs(run.length())) {
      add(status.seconds(), run.length());
    }
    Trace trace = trace();
    if (trace.lengths().length > 0 && Double.isFinite(run.length())) {
      trace.lengths()[trace.lengths().length - 1] = run.length();
    }
    int threads =
        status.nodes().stream().filter(NodeStatus::present).mapToInt(NodeStatus::threads).sum();
    long epochs = status.islands().stream().mapToLong(IslandStatus::epochs).sum();
    String failure = null;
    if (run.stop() == StopReason.FAILED) {
      failure = Objects.toString(run.failure(), "the search failed");
    } else if (!Double.isFinite(run.length())) {
      failure = "it found no tour that avoids every forbidden leg and is on time";
    } else if (run.settings().threads() == 0
        && threads == 0
        && epochs == 0
        && run.stop() != StopReason.OPTIMAL) {
      failure = "no worker was there to run it";
    }
    TrialOutcome outcome =
        new TrialOutcome(
            run.length(),
            micros(status.seconds()),
            run.stop().label(),
            status.islands().size(),
            threads,
            epochs,
            status.islands().stream().mapToLong(IslandStatus::work).sum(),
            started,
            failure);
    List<String> nodes =
        status.nodes().stream()
            .map(node -> IslandHost.label(node.node(), node.host()) + " x" + node.threads())
            .toList();
    return result(outcome, nodes.isEmpty() ? here() : nodes, trace);
  }

  synchronized TrialResult ended(ProgramRun.ProgramResult run) {
    for (int i = 0; i < run.lengths().length; i++) {
      add(run.moments()[i], run.lengths()[i]);
    }
    return result(
        new TrialOutcome(
            latest, micros(run.seconds()), run.stop(), 0, 0, 0, 0, started, run.failure()),
        here(),
        trace());
  }

  /** The result of a run that was refused or broke off. */
  synchronized TrialResult crashed(String cause, double elapsed) {
    return result(
        new TrialOutcome(
            latest, micros(elapsed), StopReason.FAILED.label(), 0, 0, 0, 0, started, cause),
        List.of(),
        trace());
  }

  private TrialResult result(TrialOutcome outcome, List<String> nodes, Trace trace) {
    return new TrialResult(trial, outcome.placed(nodes, seat.end()), trace);
  }

  private static List<String> here() {
    return List.of(IslandHost.label(NodeStatus.LOCAL, HostName.OWN));
  }

  private static String now() {
    return Instant.now().truncatedTo(ChronoUnit.MILLIS).toString();
  }

  private void add(double moment, double length) {
    if (Double.isFinite(length)) {
      seconds.add(micros(moment));
      lengths.add(length);
      latest = length;
    }
  }

  private Trace trace() {
    return new Trace(seconds.build().toArray(), lengths.build().toArray());
  }

  private static double micros(double seconds) {
    return Math.rint(seconds * 1e6) / 1e6;
  }
}
