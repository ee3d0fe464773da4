package atoll.internal.cli;

import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Route;
import atoll.internal.engine.problem.Validation;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.Loaded;
import atoll.internal.formats.ProblemSource;
import atoll.internal.formats.ReadOptions;
import atoll.internal.formats.generate.Generators;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The problem, how to read it, and the shape of its route. */
final class ProblemOptions {
  @Parameters(
      index = "0",
      paramLabel = "PROBLEM",
      description =
          "A file (TSPLIB, CSV of points, matrix, GeoJSON, OSRM table, time-dependent JSON), - for standard input, or a generator such as uniform:1000.")
  private String source = "";

  @Option(
      names = "--start",
      paramLabel = "PLACE",
      description = "The first place, by name or number. Alone, it only rotates the round trip.")
  private @Nullable String start;

  @Option(
      names = "--end",
      paramLabel = "PLACE",
      description = "The last place of a path, by name or number.")
  private @Nullable String end;

  @Option(names = "--open", description = "A path in place of a round trip.")
  private boolean open;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "tsplib, points, matrix, geojson, osrm or time-dependent. Default: by content.")
  private @Nullable String format;

  @Option(
      names = "--columns",
      paramLabel = "LIST",
      description =
          "A table's coordinate columns by title or number, as in x,y or lat=3,lon=2,name=City.")
  private @Nullable String columns;

  @Option(
      names = "--metric",
      paramLabel = "NAME",
      description =
          "The distance between points, such as euclidean, manhattan, maximum or great-circle.")
  private @Nullable String metric;

  /** The file that the problem comes from, if any. */
  @Nullable Path file() {
    return Generators.isSpec(source) ? null : Path.of(source.equals("-") ? "/dev/stdin" : source);
  }

  /** Reads and checks the problem, and tells the user how it was read. */
  Problem load(Invocation invocation) {
    String origin = source.equals("-") ? "standard input" : source;
    Loaded loaded;
    try {
      loaded =
          ProblemSource.load(source, new ReadOptions(format, columns, metric), invocation.in());
    } catch (OutOfMemoryError e) {
      throw new InputException(origin + ": " + Failures.describe(e), e);
    }
    invocation.console().notice(origin + ": " + loaded.how());
    for (String warning : loaded.warnings()) {
      invocation.console().warning(warning);
    }
    Problem read = loaded.problem();
    Problem problem =
        read.withRoute(
            Route.of(
                open,
                PlaceLookup.find(read, "--start", start),
                PlaceLookup.find(read, "--end", end)));
    Validation.check(problem);
    return problem;
  }
}
