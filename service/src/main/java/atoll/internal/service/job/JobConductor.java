package atoll.internal.service.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import atoll.internal.coordinator.files.AtomicFile;
import atoll.internal.coordinator.result.ResultJson;
import atoll.internal.coordinator.result.SolveOutcome;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.text.Limits;
import atoll.internal.formats.write.IoConsumer;
import atoll.internal.formats.write.TourFormat;
import atoll.internal.pages.LivePage;
import atoll.internal.pages.RunView;
import atoll.internal.worker.runtime.Causes;
import atoll.internal.worker.runtime.Failure;
import atoll.internal.worker.runtime.Failure.FailureKind;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** Takes a job from its request to its stored end, on the calling thread. */
final class JobConductor {
  private static final Duration WRITING_PAUSE = Duration.ofSeconds(5);

  /** What is to become of a job after one go. */
  enum Sequel {
    ENDED,
    /** It was cut short by no fault of its own, and goes on from its checkpoint. */
    AGAIN,
    /** Memory ran out beside other jobs, so it is not known whose fault that was. */
    ALONE
  }

  /**
   * What one go works with.
   *
   * @param interrupted whether the service is taking its runs down
   * @param accompanied whether another job has been under way beside it
   */
  record Circumstances(
      RunService service,
      Runnable whenStarted,
      BooleanSupplier interrupted,
      BooleanSupplier accompanied) {}

  private final JobFolder folder;
  private final ServiceSettings settings;
  private final Consumer<String> warnings;

  JobConductor(JobFolder folder, ServiceSettings settings, Consumer<String> warnings) {
    this.folder = folder;
    this.settings = settings;
    this.warnings = warnings;
  }

  Sequel conduct(ActiveJob job, Circumstances around) throws InterruptedException {
    JobRun run = null;
    try {
      run = start(job, around);
      RunResult result = run.await();
      boolean cut = result.stop() == StopReason.CANCELLED;
      Sequel sequel = sequel(job, around, result.cause(), cut);
      if (sequel == Sequel.ENDED) {
        run.view().finish(result);
        SolveOutcome outcome = run.outcome(result);
        JobState state =
            result.stop() == StopReason.FAILED
                ? JobState.FAILED
                : job.stopAsked() && cut ? JobState.STOPPED : JobState.DONE;
        store(
            job,
            job.header().ended(state, outcome),
            () -> writeResult(job, outcome, result.certificate()));
      }
      return sequel;
    } catch (IOException | RuntimeException | Error e) {
      String cause = Causes.of(e);
      Failure failure =
          e instanceof Limits.NoMemoryException
              ? new Failure(cause, FailureKind.MEMORY)
              : Failure.of(e);
      Sequel sequel = sequel(job, around, failure, true);
      if (sequel == Sequel.ENDED) {
        Optional.ofNullable(run).ifPresent(broken -> broken.view().fail(cause));
        store(job, job.header().failed(cause, e instanceof InputException), () -> {});
      }
      return sequel;
    } finally {
      if (run != null && job.end() != null) {
        writeReport(job, run.view());
      }
    }
  }

  private JobRun start(ActiveJob job, Circumstances around) throws IOException {
    JobRequest.JobInput read = JobRequest.parse(folder.request(job.id())).load(settings, null);
    JobRequest.JobInput input =
        new JobRequest.JobInput(
            read.name(),
            read.problem(),
            read.settings().withSeed(job.header().seed()),
            read.tours(),
            read.goal(),
            read.warnings());
    JobRun run =
        new JobRun(
            input,
            folder.path(job.id(), JobFile.CHECKPOINT),
            settings.checkpointEvery(),
            around.service(),
            job.events(),
            around.whenStarted());
    job.setRun(run);
    // The run may have started, or the service begun to close, before the job knew of it.
    around.whenStarted().run();
    if (around.interrupted().getAsBoolean()) {
      run.cancel();
    }
    return run;
  }

  private static Sequel sequel(
      ActiveJob job, Circumstances around, @Nullable Failure failure, boolean cut) {
    boolean memory =
        failure != null && (around.service().broken() || failure.kind() == FailureKind.MEMORY);
    if (around.interrupted().getAsBoolean() && (failure != null || (cut && !job.stopAsked()))) {
      return memory && around.accompanied().getAsBoolean() ? Sequel.ALONE : Sequel.AGAIN;
    }
    if (memory && around.accompanied().getAsBoolean()) {
      return Sequel.ALONE;
    }
    return failure != null && failure.kind() == FailureKind.NO_HOST ? Sequel.AGAIN : Sequel.ENDED;
  }

  /** At its usual level, packing a report takes longer than a small job. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, 1 << 14);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }

  /** Writing that may fail. */
  private interface Storing {
    void run() throws IOException;
  }

  /** A result that finds no room on the disk is held, and the job goes on, until there is some. */
  private void store(ActiveJob job, JobStatus end, Storing results) throws InterruptedException {
    for (boolean warned = false; ; warned = true) {
      try {
        results.run();
        Files.write(folder.path(job.id(), JobFile.EVENTS), job.events().bytes());
        folder.write(
            job.id(), JobFile.END, out -> out.write((JobJson.text(end) + "\n").getBytes(UTF_8)));
        job.finish(end);
        return;
      } catch (IOException e) {
        if (!warned) {
          warnings.accept(
              "cannot store the end of job "
                  + job.id()
                  + ": "
                  + AtomicFile.reason(e)
                  + "; it is kept in memory, and tried again");
        }
        Thread.sleep(WRITING_PAUSE.toMillis());
      }
    }
  }

  private void writeResult(
      ActiveJob job, SolveOutcome outcome, @Nullable IoConsumer<OutputStream> certificate)
      throws IOException {
    Files.deleteIfExists(folder.path(job.id(), JobFile.END));
    // Its name reaches the disk with that of the end, and an end without it counts as none.
    AtomicFile.writeUnsettled(
        folder.path(job.id(), JobFile.RESULT),
        out ->
            TourFormat.JSON.write(
                outcome.solution(), json -> ResultJson.write(outcome, json), out));
    if (certificate != null) {
      folder.write(job.id(), JobFile.CERTIFICATE, certificate);
    }
  }

  /** After the end, so that nobody waits for it; meanwhile the job's own view serves. */
  private void writeReport(ActiveJob job, RunView view) {
    try {
      Files.deleteIfExists(folder.path(job.id(), JobFile.CHECKPOINT));
      folder.write(
          job.id(),
          JobFile.REPORT,
          out -> {
            try (OutputStream packed = new QuickGzip(out)) {
              packed.write(LivePage.html(view, null));
            }
          });
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      warnings.accept("job " + job.id() + " has no report: " + Causes.of(e));
    }
  }
}
