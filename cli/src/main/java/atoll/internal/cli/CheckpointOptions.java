package atoll.internal.cli;

import atoll.internal.coordinator.run.Checkpointing;
import atoll.internal.coordinator.settings.Durations;
import atoll.internal.engine.support.InputException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Saving a run as it goes, and continuing it. */
final class CheckpointOptions {
  private static final String USUAL_INTERVAL = "30s";

  @Option(
      names = "--checkpoint",
      paramLabel = "FILE",
      description = "Save the run in this file as it goes.")
  private @Nullable Path file;

  @Option(
      names = "--checkpoint-every",
      paramLabel = "DURATION",
      description = "Default: " + USUAL_INTERVAL + ".")
  private @Nullable String every;

  @Option(names = "--resume", description = "Continue the run in the --checkpoint file.")
  private boolean resume;

  @Nullable Checkpointing read() {
    if (file != null) {
      return new Checkpointing(
          file,
          Durations.parse("--checkpoint-every", every == null ? USUAL_INTERVAL : every),
          resume);
    }
    if (resume || every != null) {
      throw new InputException(
          (resume ? "--resume" : "--checkpoint-every") + " needs --checkpoint FILE");
    }
    return null;
  }
}
