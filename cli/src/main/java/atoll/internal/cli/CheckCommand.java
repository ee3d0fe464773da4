package atoll.internal.cli;

import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Validation;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.TourReader;
import atoll.internal.formats.write.Solution;
import atoll.internal.formats.write.TourFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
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
      description = "A TSPLIB tour, or a .csv, .json or .geojson from 'atoll solve'.")
  private Path tour = Path.of("");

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
   * file.
   */
  static int[] readTour(Path file, Problem problem) {
    int[] order = TourReader.read(file, problem);
    try {
      Validation.checkOrder(problem, order);
      Validation.requireFeasible(problem, order);
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
    return order;
  }

  @Override
  public Integer call() throws IOException {
    invocation.console().quiet(quiet);
    Problem problem = problemOptions.load(invocation);
    Solution solution =
        Solution.of(
            problem, readTour(tour.toString().equals("-") ? Path.of("/dev/stdin") : tour, problem));
    if (json) {
      Destination.STANDARD_OUTPUT.write(
          invocation,
          out ->
              TourFormat.JSON.write(
                  solution, fields -> fields.writeBooleanField("valid", true), out));
    } else {
      invocation.print(Figures.length(solution.length()) + "\n" + ResultText.arrivals(solution));
    }
    return 0;
  }
}
