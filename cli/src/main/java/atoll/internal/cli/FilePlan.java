package atoll.internal.cli;

import atoll.internal.coordinator.checkpoint.CheckpointFile;
import atoll.internal.coordinator.files.AtomicFile;
import atoll.internal.engine.support.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The files that a command will use, checked before it starts so that no output replaces another
 * file of the run.
 */
final class FilePlan {
  static final String CHECKPOINT = "--checkpoint";

  private record Use(String role, Path file) {}

  private final List<Use> uses = new ArrayList<>();

  /** Protects an input from the outputs that are planned after it. */
  void reads(String role, @Nullable Path file) {
    if (file != null) {
      uses.add(new Use(role, file));
    }
  }

  void writes(String option, @Nullable Path file) {
    if (file == null) {
      return;
    }
    if (file.toString().equals("-")) {
      throw new InputException(option + " takes a file, not '-'");
    }
    AtomicFile.checkWritable(file);
    if (!option.equals(CHECKPOINT) && CheckpointFile.isOne(file)) {
      throw new InputException(
          option + " " + file + " would overwrite a checkpoint; choose another file");
    }
    for (Use earlier : uses) {
      if (same(earlier.file(), file)) {
        throw new InputException(
            option + " " + file + " would overwrite " + earlier.role() + "; choose another file");
      }
    }
    uses.add(new Use("the file of " + option, file));
  }

  private static boolean same(Path earlier, Path output) {
    try {
      if (AtomicFile.isStream(output)) {
        return false;
      }
      return (Files.exists(earlier) && Files.exists(output))
          ? Files.isSameFile(earlier, output)
          : AtomicFile.real(earlier).equals(AtomicFile.real(output));
    } catch (IOException unreachable) {
      // The output has been checked, so the other is an input that will be refused when read.
      return false;
    }
  }
}
