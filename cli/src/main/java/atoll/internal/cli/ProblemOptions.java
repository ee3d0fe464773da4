package atoll.internal.cli;

import atoll.internal.coordinator.instances.DataFolder;
import atoll.internal.coordinator.instances.RouteChoice;
import atoll.internal.coordinator.instances.Sources;
import atoll.internal.coordinator.instances.TsplibInstance;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.Loaded;
import atoll.internal.formats.ProblemSource;
import atoll.internal.formats.ReadOptions;
import atoll.internal.formats.generate.Generators;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The problem, how to read it, and the shape of its route. */
final class ProblemOptions {
  @Parameters(
      index = "0",
      paramLabel = "PROBLEM",
      description =
          "A file (TSPLIB; a table or workbook of points, costs or edges; GPX, KML, GeoJSON; a routing service's reply; time-dependent JSON), - for standard input, a generator such as uniform:1000, or a name such as tsplib:eil51.")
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
      description =
          "tsplib, points, matrix, edges, one-way-edges, geojson, osrm, time-dependent or windows. Default: by content.")
  private @Nullable String format;

  @Option(
      names = "--columns",
      paramLabel = "LIST",
      description =
          "A table's columns by title or number, as in x,y or lat=3,lon=2,name=City or from=1,to=2,cost=4; for time windows, earliest=,latest=,service=, and times=hours or the like for plain numbers.")
  private @Nullable String columns;

  @Option(
      names = "--metric",
      paramLabel = "NAME",
      description =
          "The distance between points, such as euclidean, manhattan, maximum or great-circle.")
  private @Nullable String metric;

  @Option(
      names = "--table",
      paramLabel = "NAME",
      description = "The sheet of a workbook, or the key of the table in JSON.")
  private @Nullable String table;

  @Option(names = "--header", description = "The first row of numbers is no data.")
  private boolean header;

  @Option(
      names = "--no-road",
      paramLabel = "VALUE",
      description = "The cost that stands for no leg, such as 0 or -1; or none.")
  private @Nullable String noRoad;

  @Option(
      names = "--pass-through",
      description = "A missing or forbidden leg takes the shortest way through other places.")
  private boolean passThrough;

  @Option(
      names = "--speed",
      paramLabel = "N",
      description =
          "With time windows and distances: the distance covered in an hour, such as 30 for km/h.")
  private @Nullable String speed;

  @Option(
      names = "--depart",
      paramLabel = "TIME",
      description =
          "With windows in a table: when to set out, unless the start's window opens later.")
  private @Nullable String depart;

  @Option(
      names = "--objective",
      paramLabel = "cost|time",
      description =
          "With time windows or time-dependent costs: the sum of the legs, or the time until the end. Default: cost, but time if the costs change.")
  private @Nullable String objective;

  boolean piped() {
    return source.equals("-");
  }

  /** The file that the problem comes from, if any. */
  @Nullable Path file() {
    if (TsplibInstance.isNamed(source) && !new File(source).exists()) {
      return TsplibInstance.named(source).fileIn(DataFolder.here());
    }
    return Generators.isSpec(source) && !new File(source).exists()
        ? null
        : Path.of(piped() ? "/dev/stdin" : source);
  }

  /** Reads and checks the problem, and tells the user how it was read. */
  Problem load(Invocation invocation) {
    return load(invocation, null);
  }

  /** The same, from what a pipe has given if there is any. */
  Problem load(Invocation invocation, byte @Nullable [] drained) {
    String origin = origin();
    ReadOptions options = ReadOptions.of(spelled()::get);
    Loaded loaded;
    try {
      loaded =
          drained == null
              ? Sources.load(source, options, invocation.in())
              : ProblemSource.read(origin, new ByteArrayInputStream(drained), options);
    } catch (OutOfMemoryError e) {
      throw new InputException(origin + ": " + Failures.describe(e), e);
    }
    String known =
        open || end != null
            ? ""
            : Sources.published(source, options).map(length -> ", " + length.describe()).orElse("");
    invocation.console().notice(origin + ": " + loaded.how() + known);
    for (String warning : loaded.warnings()) {
      invocation.console().warning(warning);
    }
    return new RouteChoice(start, end, open)
        .applyTo(loaded.problem(), origin, invocation.console()::warning);
  }

  /** What messages call the problem. */
  String origin() {
    return piped() ? "standard input" : source;
  }

  /** The options that were given, by their names. */
  Map<String, String> spelled() {
    Map<String, @Nullable String> all = new HashMap<>();
    all.put("format", format);
    all.put("columns", columns);
    all.put("metric", metric);
    all.put("table", table);
    all.put("no-road", noRoad);
    all.put("speed", speed);
    all.put("depart", depart);
    all.put("objective", objective);
    all.put("start", start);
    all.put("end", end);
    all.put("header", header ? "true" : null);
    all.put("pass-through", passThrough ? "true" : null);
    all.put("open", open ? "true" : null);
    all.values().removeIf(Objects::isNull);
    return Map.copyOf(all);
  }
}
