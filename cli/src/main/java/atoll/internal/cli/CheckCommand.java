package atoll.internal.cli;

import atoll.internal.checker.CertificateChecker;
import atoll.internal.coordinator.files.AtomicFile;
import atoll.internal.coordinator.result.ResultJson;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.TourReader;
import atoll.internal.formats.check.Validation;
import atoll.internal.formats.write.Numerals;
import atoll.internal.formats.write.Solution;
import atoll.internal.formats.write.TourFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code atoll check}. */
@Command(name = "check", description = "Validate a tour and print its length.")
final class CheckCommand implements Callable<Integer> {
  private final Invocation invocation;

  @Mixin private ProblemOptions problemOptions = new ProblemOptions();

  @Parameters(
      index = "1",
      paramLabel = "TOUR",
      description =
          "A TSPLIB tour, or a .csv, .json or .geojson from 'atoll solve'; - for standard input.")
  private Path tour = Path.of("");

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "Also verify that this proof from 'atoll solve' shows the tour optimal.")
  private @Nullable Path certificate;

  @Option(names = "--json", description = "Print the tour and its length as one JSON object.")
  private boolean json;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print only the result, warnings and errors.")
  private boolean quiet;

  CheckCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  /**
   * Reads a tour that keeps the problem's fixed edges and route, or throws an error that names the
   * file. The file {@code -} is standard input.
   */
  static List<int[]> readTours(
      Path file, int most, ProblemOptions options, Problem problem, Invocation invocation) {
    boolean piped = file.toString().equals("-");
    if (piped && options.piped()) {
      throw new InputException("standard input can hold the problem or the tour, but not both");
    }
    String origin = piped ? "standard input" : file.toString();
    List<int[]> orders =
        piped
            ? TourReader.read(origin, invocation.in(), problem, most)
            : TourReader.read(file, problem, most);
    for (int tour = 0; tour < orders.size(); tour++) {
      try {
        Validation.requireFeasible(problem, orders.get(tour));
      } catch (InputException e) {
        throw new InputException(
            TourReader.name(origin, tour, orders.size()) + ": " + e.getMessage(), e);
      }
    }
    return orders;
  }

  @Override
  public Integer call() throws IOException {
    invocation.console().quiet(quiet);
    Problem problem = problemOptions.load(invocation);
    Solution solution =
        Solution.of(problem, readTours(tour, 1, problemOptions, problem, invocation).get(0));
    Double tolerance = certificate == null ? null : verify(certificate, solution);
    if (json) {
      Destination.STANDARD_OUTPUT.write(
          invocation,
          out ->
              TourFormat.JSON.write(
                  solution,
                  fields -> {
                    fields.writeBooleanField("valid", true);
                    if (tolerance != null) {
                      fields.writeBooleanField("optimal", true);
                      Numerals.write(fields, "tolerance", tolerance);
                    }
                    ResultJson.writeWarnings(invocation.console().warnings(), fields);
                  },
                  out));
    } else {
      invocation.print(
          Figures.length(solution.length())
              + (tolerance == null ? "" : "\nproven " + ResultText.optimal(tolerance))
              + "\n"
              + ResultText.arrivals(solution));
    }
    return 0;
  }

  private static double verify(Path file, Solution solution) {
    try {
      return CertificateChecker.check(solution.problem(), solution.order(), file);
    } catch (IOException e) {
      throw new InputException(file + ": " + AtomicFile.reason(e), e);
    }
  }
}
