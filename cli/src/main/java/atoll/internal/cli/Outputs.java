package atoll.internal.cli;

import atoll.internal.coordinator.result.ResultJson;
import atoll.internal.coordinator.result.SolveOutcome;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.write.IoConsumer;
import atoll.internal.formats.write.TourFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Delivers a result to every place asked for. One failure stops no other output, and a tour that
 * has reached none is saved in the temporary directory.
 */
final class Outputs {
  /** Writing that may fail. */
  interface WriteStep {
    void run() throws IOException;
  }

  private record Target(Destination destination, TourFormat format) {}

  private final Invocation invocation;
  private final List<Target> files = new ArrayList<>();
  private final List<String> written = new ArrayList<>();
  private @Nullable TourFormat printed;
  private boolean kept;
  private boolean failed;

  /** Checks the options, before any search. */
  Outputs(Invocation invocation, OutputOptions options, FilePlan plan) {
    this.invocation = invocation;
    printed = options.json ? TourFormat.JSON : null;
    for (String name : options.files) {
      Destination destination = new Destination(name);
      destination.plan(plan);
      if (!destination.standard()) {
        files.add(new Target(destination, format(destination)));
      } else if (printed == null) {
        printed = TourFormat.TOUR;
      } else {
        throw new InputException("--out " + name + ": standard output can hold only one result");
      }
    }
  }

  /** Refuses a picture of a problem that has no coordinates. */
  void requireFit(Problem problem) {
    Points drawing = problem.drawing();
    for (Target target : files) {
      String misfit = target.format().misfit(problem);
      if (misfit != null) {
        throw new InputException(
            "--out "
                + target.destination()
                + " "
                + misfit
                + (drawing == null ? ", or --report" : ""));
      }
      if (target.format() == TourFormat.GEOJSON
          && drawing != null
          && !drawing.metric().spherical()) {
        invocation
            .console()
            .warning(target.destination() + " will hold plain x and y, not longitude and latitude");
      }
    }
  }

  /** Roughly how long writing will take for each place, in nanoseconds. */
  long nanosPerPlace() {
    long nanos = nanosPerPlace(TourFormat.TOUR);
    for (Target target : files) {
      nanos += nanosPerPlace(target.format());
    }
    return nanos;
  }

  /** Runs a step that writes something, and reports its failure in place of throwing it. */
  boolean attempt(WriteStep step) {
    try {
      step.run();
      return true;
    } catch (IOException | RuntimeException | OutOfMemoryError failure) {
      failed = true;
      Failures.report(failure, invocation.console());
      return false;
    }
  }

  void writeFiles(SolveOutcome outcome) {
    for (Target target : files) {
      if (write(target.destination(), target.format(), outcome)) {
        written.add(target.destination().name());
      }
    }
  }

  void writeOther(Path file, IoConsumer<OutputStream> content) {
    if (write(new Destination(file.toString()), content)) {
      wrote(file);
    }
  }

  /** Notes a file other than a tour, for the summary. */
  void wrote(Path file) {
    written.add(file.toString());
  }

  /** Ends with standard output, so that the {@code seconds} there include all other writing. */
  void print(SolveOutcome outcome) {
    if (printed != null) {
      invocation.console().notice(ResultText.of(outcome, written, false).stripTrailing());
      write(Destination.STANDARD_OUTPUT, printed, outcome);
    } else {
      boolean listed = !kept && outcome.solution().order().length <= ResultText.MOST_LISTED;
      if (!kept && !listed) {
        rescue(outcome);
      }
      byte[] summary = ResultText.of(outcome, written, listed).getBytes(StandardCharsets.UTF_8);
      kept |= write(Destination.STANDARD_OUTPUT, out -> out.write(summary)) && listed;
    }
    if (!kept) {
      rescue(outcome);
    }
  }

  boolean failed() {
    return failed;
  }

  private void rescue(SolveOutcome outcome) {
    try {
      String file = Files.createTempFile("atoll-", ".tour").toString();
      if (write(new Destination(file), TourFormat.TOUR, outcome)) {
        invocation
            .console()
            .say("the tour is saved in " + file + (failed ? "" : "; --out chooses a file"));
        return;
      }
    } catch (IOException noTemporaryFile) {
      // Standard error is the last resort.
    }
    invocation.console().say("tour: " + ResultText.numbers(outcome.solution()));
    kept = true;
  }

  private boolean write(Destination destination, TourFormat format, SolveOutcome outcome) {
    boolean done =
        write(
            destination,
            out -> format.write(outcome.solution(), json -> ResultJson.write(outcome, json), out));
    kept |= done && format != TourFormat.SVG;
    return done;
  }

  private boolean write(Destination destination, IoConsumer<OutputStream> content) {
    return attempt(() -> destination.write(invocation, content));
  }

  private static TourFormat format(Destination destination) {
    TourFormat format = TourFormat.of(destination.name());
    if (format == null && !destination.stream()) {
      throw new InputException(
          "--out "
              + destination
              + ": "
              + TourFormat.NAME_RULE
              + (destination.name().endsWith(".html") ? "; --report writes a page" : ""));
    }
    return format == null ? TourFormat.TOUR : format;
  }

  private static long nanosPerPlace(TourFormat format) {
    return switch (format) {
      case TOUR, JSON -> 250;
      case SVG -> 800;
      case CSV -> 2000;
      case GEOJSON -> 2500;
      case GPX -> 5000;
    };
  }
}
