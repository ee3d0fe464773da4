package atoll.internal.cli;

import atoll.api.InvalidInputException;
import atoll.internal.coordinator.files.AtomicFile;
import atoll.internal.coordinator.settings.Suggestion;
import atoll.internal.engine.support.InputException;
import atoll.internal.service.job.RefusedRequest;
import atoll.internal.worker.runtime.TrimmedRuntime;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever went wrong into one message and an exit code. */
final class Failures {
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private Failures() {}

  /** Whether the user asked for the libraries' logs and for stack traces. */
  static boolean logging() {
    String level = System.getenv("ATOLL_LOG");
    return level != null && !level.isEmpty();
  }

  /** Prints the message and returns the exit code. */
  static int report(Throwable failure, Console console) {
    console.error(describe(failure));
    if (logging()) {
      failure.printStackTrace(console.writer());
    }
    boolean users =
        failure instanceof InputException
            || failure instanceof InvalidInputException
            || failure instanceof ParameterException
            || failure instanceof InvalidPathException
            || (failure instanceof RefusedRequest refused && refused.permanent());
    return users ? BAD_INPUT : FAILED;
  }

  static String describe(Throwable failure) {
    if (failure instanceof InputException
        || failure instanceof InvalidInputException
        || failure instanceof RefusedRequest) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof ParameterException usage) {
      return usage(usage);
    }
    if (failure instanceof InvalidPathException path) {
      return "'" + path.getInput() + "' cannot be a file name: " + path.getReason();
    }
    if (failure instanceof OutOfMemoryError) {
      return "out of memory with a heap of "
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MB; allow more, as with ATOLL_JAVA_OPTS=-Xmx16g";
    }
    if (failure instanceof IOException io) {
      return (io instanceof FileSystemException file ? file.getFile() + ": " : "")
          + AtomicFile.reason(io);
    }
    Throwable cause = failure.getCause();
    if (cause != null
        && (failure instanceof UncheckedIOException || cause instanceof OutOfMemoryError)) {
      return describe(cause);
    }
    return TrimmedRuntime.advice(failure)
        .orElse("internal error: " + failure + " (ATOLL_LOG=warn shows where)");
  }

  private static String usage(ParameterException failure) {
    CommandSpec command = failure.getCommandLine().getCommandSpec();
    String help = "; see '" + command.qualifiedName() + " --help'";
    List<String> unmatched =
        failure instanceof UnmatchedArgumentException extra ? extra.getUnmatched() : List.of();
    if (unmatched.isEmpty()) {
      return failure.getMessage() + help;
    }
    String word = unmatched.get(0);
    if (word.length() > 1 && word.startsWith("-")) {
      String hint = Suggestion.among(word.split("=", -1)[0], command.optionsMap().keySet());
      return "unknown option '" + word + "'" + (hint.isEmpty() ? help : hint);
    }
    if (command.parent() == null) {
      String hint = Suggestion.among(word, command.subcommands().keySet());
      return "unknown command '" + word + "'" + (hint.isEmpty() ? help : hint);
    }
    return "unexpected argument '" + word + "'" + help;
  }
}
