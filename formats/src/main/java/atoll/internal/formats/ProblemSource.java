package atoll.internal.formats;

import atoll.internal.engine.problem.LegCosts;
import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Objective;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.SparseCosts;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.check.Validation;
import atoll.internal.formats.costs.Detours;
import atoll.internal.formats.costs.FullTables;
import atoll.internal.formats.generate.Generators;
import atoll.internal.formats.text.Asked;
import atoll.internal.formats.text.AskedWindows;
import atoll.internal.formats.text.Inputs;
import atoll.internal.formats.text.Limits;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Text;
import atoll.internal.formats.xml.Zipped;
import java.io.File;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Loads and checks the problem that a user names. Every failure is an {@link InputException}. */
public final class ProblemSource {
  private static final String STDIN = "standard input";

  /** Ends the message that there is no tour. */
  public static final String PASS_THROUGH_HINT =
      "; with --pass-through, a missing leg takes the shortest way through other places";

  private ProblemSource() {}

  /** Loads a file, {@code -} for {@code stdin}, or a generator's specification. */
  public static Loaded load(String source, ReadOptions options, InputStream stdin) {
    try {
      if (source.equals("-")) {
        return parse(options, STDIN, () -> Inputs.bytes(STDIN, stdin), "stdin");
      }
      return Generators.isSpec(source) && !new File(source).exists()
          ? generate(source, options)
          : read(Path.of(source), options);
    } catch (InvalidPathException e) {
      throw new InputException(
          source + ": not a usable file name; for letters outside ASCII, use a UTF-8 locale", e);
    } catch (OutOfMemoryError e) {
      throw Limits.outOfMemory(source.equals("-") ? STDIN : source);
    }
  }

  public static Loaded read(Path file, ReadOptions options) {
    try {
      return parse(
          options,
          file.toString(),
          () -> Inputs.bytes(file),
          stem(String.valueOf(file.getFileName())));
    } catch (OutOfMemoryError e) {
      throw Limits.outOfMemory(file.toString());
    }
  }

  /** Reads content that came without a file. The name is only shown. */
  public static Loaded read(String name, InputStream content, ReadOptions options) {
    try {
      return parse(
          options,
          name,
          () -> Inputs.bytes(name, content),
          name.equals(STDIN) ? "stdin" : stem(name.replaceFirst("(?s).*[/\\\\]", "")));
    } catch (OutOfMemoryError e) {
      throw Limits.outOfMemory(name);
    }
  }

  private static Loaded parse(
      ReadOptions options, String origin, Supplier<byte[]> saved, String name) {
    Format format = format(options);
    AskedWindows windows =
        AskedWindows.of(options.columns(), options.day().get("speed"), options.day().get("depart"));
    Reading reading =
        open(
            new Asked(
                windows.others(),
                metric(options),
                options.table(),
                options.noRoad(),
                options.header(),
                options.passThrough(),
                windows),
            origin,
            saved.get(),
            name);
    Problem read = reading.finish(passingThrough(read(format, reading), reading));
    reading.refuseUnheeded();
    Problem problem = withObjective(read, options);
    if (problem.costs() instanceof TimeBands bands && bands.windows() != null) {
      reading.tell(
          bands.objective() == Objective.COST
              ? "least sum of the legs"
              : "least time until the end");
    }
    try {
      // Whether the legs and windows allow a tour depends on the route, which may yet be chosen.
      if (problem.costs() instanceof TimeBands) {
        Validation.checkForm(problem);
      } else {
        Validation.check(problem);
      }
    } catch (InputException e) {
      boolean gaps =
          problem.costs() instanceof LegCosts legs
              && !options.passThrough()
              && problem.fixedEdges().length == 0
              && legs.summary().forbidden() > 0;
      throw new InputException(origin + ": " + e.getMessage() + (gaps ? PASS_THROUGH_HINT : ""), e);
    }
    if (problem.costs() instanceof Points points) {
      Rounding.warnIfCoarse(points, reading);
    }
    return new Loaded(problem, reading.how(), reading.warnings());
  }

  /** A file that cannot be read is often not the one meant: a guess made on the way says why. */
  private static Problem read(Format format, Reading reading) {
    List<String> earlier = reading.warnings();
    try {
      return format.read(reading);
    } catch (InputException e) {
      throw earlier.isEmpty() ? e : new InputException(e.getMessage() + ". " + earlier.get(0), e);
    }
  }

  private static Problem withObjective(Problem problem, ReadOptions options) {
    String asked = options.day().get("objective");
    if (asked != null && !asked.matches("cost|time")) {
      throw new InputException("--objective takes cost or time, not " + Text.quote(asked));
    }
    return asked == null
        ? problem
        : problem.withObjective(asked.equals("cost") ? Objective.COST : Objective.TIME);
  }

  private static Reading open(Asked asked, String origin, byte[] saved, String name) {
    if (!startsAsZip(saved)) {
      return new Reading(Inputs.decode(origin, saved), name, asked);
    }
    Libraries.require(
        origin + ": a workbook or KMZ", "org.dhatim.fastexcel.reader.ReadableWorkbook");
    return Zipped.open(origin, saved, name, asked);
  }

  private static boolean startsAsZip(byte[] saved) {
    return saved.length > 4 && saved[0] == 'P' && saved[1] == 'K' && saved[2] == 3 && saved[3] == 4;
  }

  private static Problem passingThrough(Problem problem, Reading reading) {
    if (!(problem.costs() instanceof LegCosts legs) || !reading.passThrough()) {
      return problem;
    }
    reading.tell("missing legs pass through other places");
    String origin = reading.text().origin();
    Matrix matrix =
        legs instanceof SparseCosts sparse ? FullTables.of(sparse, origin) : (Matrix) legs;
    return problem
        .withCosts(matrix)
        .withPlaces(problem.places().withDirectLegs(Detours.fill(matrix, origin)));
  }

  /** Never looks for a file of that name. */
  public static Loaded generate(String spec, ReadOptions options) {
    if (format(options) != Format.AUTO || options.columns() != null) {
      throw new InputException(spec + ": --format and --columns apply to files, not to generators");
    }
    if (options.table() != null
        || options.noRoad() != null
        || options.header()
        || options.passThrough()) {
      throw new InputException(
          spec
              + ": --table, --no-road, --header and --pass-through apply to files, not to generators");
    }
    Metric metric = metric(options);
    if (options.day().containsKey("speed") || options.day().containsKey("depart")) {
      throw new InputException(spec + ": --speed and --depart apply to files, not to generators");
    }
    Problem problem = withObjective(Generators.generate(spec), options);
    String how = "generated, " + Reading.count(problem.size(), "place");
    if (metric == null) {
      return new Loaded(problem, how, List.of());
    }
    if (metric.spherical() || !(problem.costs() instanceof Points points)) {
      throw new InputException(
          spec + ": --metric " + Reading.spelling(metric) + " does not apply to this generator");
    }
    Points measured = new Points(points.dimensions(), points.coordinates(), metric);
    return new Loaded(
        Problem.of(problem.name(), measured), how + ", " + Reading.distances(metric), List.of());
  }

  private static Format format(ReadOptions options) {
    return options.format() == null
        ? Format.AUTO
        : choice("--format", options.format(), Format.values());
  }

  private static @Nullable Metric metric(ReadOptions options) {
    return options.metric() == null ? null : choice("--metric", options.metric(), Metric.values());
  }

  private static <E extends Enum<E>> E choice(String option, String typed, E[] choices) {
    for (E choice : choices) {
      if (Reading.spelling(choice).equalsIgnoreCase(typed.replace('_', '-'))) {
        return choice;
      }
    }
    List<String> spellings = Arrays.stream(choices).map(Reading::spelling).toList();
    throw new InputException(
        option + " takes " + String.join(", ", spellings) + "; not " + Text.quote(typed));
  }

  /** The file's name without its extension. */
  private static String stem(String name) {
    int dot =
        name.lastIndexOf('.', name.length() - (name.endsWith(".gz") ? ".gz".length() + 1 : 1));
    return dot > 0 ? name.substring(0, dot) : name;
  }
}
