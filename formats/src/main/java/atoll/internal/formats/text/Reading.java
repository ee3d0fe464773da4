package atoll.internal.formats.text;

import atoll.internal.engine.problem.LegCosts;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.InputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One reading of one problem: the text, what the user asked for, and what to tell them after. */
public final class Reading {
  private static final String WINDOW_COLUMNS = "--columns with earliest, latest, window or service";

  private final Text text;
  private final String name;
  private final Asked asked;
  private final @Nullable String columns;
  private final @Nullable Metric metric;

  /** The options that a reader has looked at. */
  private final Set<String> heeded = new HashSet<>();

  private ArchiveEntries archive = ArchiveEntries.NONE;
  private Certainty certainty = Certainty.DECLARED;
  private final List<String> facts = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  private UnaryOperator<Problem> lastStep = UnaryOperator.identity();

  public Reading(Text text, String name, Asked asked) {
    this.asked = asked;
    this.text = text;
    this.name = name;
    columns = asked.columns();
    metric = asked.metric();
  }

  /** A format or a metric as its option spells it. */
  public static String spelling(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A count with its noun, such as {@code 1 place} or {@code 2 places}. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** A metric in the line that says how the file was read. */
  public static String distances(Metric metric) {
    return metric == Metric.GREAT_CIRCLE
        ? "great-circle kilometres"
        : spelling(metric) + " distances";
  }

  public Text text() {
    return text;
  }

  public ArchiveEntries archive() {
    return archive;
  }

  public void enclose(ArchiveEntries packed) {
    archive = packed;
  }

  /** The problem's name, unless the file gives one. */
  public String name() {
    return name;
  }

  public @Nullable String columns() {
    return columns;
  }

  public @Nullable Metric metric() {
    return metric;
  }

  public @Nullable String table() {
    heeded.add("--table");
    return asked.table();
  }

  public @Nullable String noRoad() {
    heeded.add("--no-road");
    return asked.noRoad();
  }

  public AskedWindows windows() {
    heeded.add(WINDOW_COLUMNS);
    return asked.windows();
  }

  /**
   * The time that one unit of distance takes, if the speed is for so many units of time; NaN if
   * none was given.
   */
  public double pace(double period) {
    heeded.add("--speed");
    String typed = asked.windows().speed();
    double speed = typed == null ? Double.NaN : Decimals.parse(typed);
    if (typed != null && !(Decimals.usable(speed) && speed > 1e-9)) {
      throw new InputException("--speed takes a number above 0, not " + Text.quote(typed));
    }
    return period / speed;
  }

  public @Nullable String depart() {
    heeded.add("--depart");
    return asked.windows().depart();
  }

  /** Leaves a step until the costs are complete, with any legs that pass through other places. */
  public void defer(UnaryOperator<Problem> step) {
    UnaryOperator<Problem> earlier = lastStep;
    lastStep = problem -> step.apply(earlier.apply(problem));
  }

  public Problem finish(Problem problem) {
    return lastStep.apply(problem);
  }

  public boolean header() {
    heeded.add("--header");
    return asked.header();
  }

  public boolean passThrough() {
    heeded.add("--pass-through");
    return asked.passThrough();
  }

  /** Refuses an option that the reader had no use for. */
  public void refuseUnheeded() {
    refuseUnheeded(
        "--table", asked.table() != null, "a workbook, or JSON that has tables under keys");
    refuseUnheeded("--no-road", asked.noRoad() != null, "a matrix or an edge list");
    refuseUnheeded(WINDOW_COLUMNS, !asked.windows().columns().isEmpty(), "a table");
    refuseUnheeded("--speed", asked.windows().speed() != null, "distances with time windows");
    refuseUnheeded("--depart", asked.windows().depart() != null, "a table with time windows");
    refuseUnheeded("--header", asked.header(), "a table");
    refuseUnheeded("--pass-through", asked.passThrough(), "a matrix or an edge list");
  }

  private void refuseUnheeded(String option, boolean given, String use) {
    if (given && !heeded.contains(option)) {
      throw text.error(option + " applies to " + use + ", which this is not");
    }
  }

  /** Notes that some of the reading is not declared, but {@linkplain Certainty#EVIDENT evident}. */
  public void evident() {
    certainty = certainty == Certainty.GUESSED ? certainty : Certainty.EVIDENT;
  }

  /**
   * Warns of a {@linkplain Certainty#GUESSED guess}.
   *
   * @param taken the reading that was chosen
   * @param rival another, to follow "if"
   * @param remedy what to do in that case
   */
  public void guess(String taken, String rival, String remedy) {
    certainty = Certainty.GUESSED;
    warn(taken + "; if " + rival + ", " + remedy);
  }

  /** Adds a phrase to the line that says how the file was read. */
  public void tell(String fact) {
    facts.add(fact);
  }

  /** Tells whether a matrix is symmetric, and how many legs it forbids. */
  public void describe(LegCosts costs) {
    tell(costs.symmetric() ? "symmetric" : "asymmetric");
    long forbidden = costs.summary().forbidden();
    if (forbidden > 0) {
      tell(count(forbidden, "forbidden leg"));
    }
  }

  public void warn(String warning) {
    String whole = text.origin() + ": " + warning;
    if (!warnings.contains(whole)) {
      warnings.add(whole);
    }
  }

  public String how() {
    return String.join(", ", facts)
        + ", layout "
        + spelling(certainty)
        + (text.encoding() == null ? "" : ", in " + text.encoding());
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Refuses {@code --metric} for an input that states its costs. */
  public void refuseMetric() {
    if (metric != null) {
      throw text.error("--metric applies to coordinates, but this is a matrix of costs");
    }
  }

  /** Refuses {@code --columns} for an input that is no table of points. */
  public void refuseColumns(String kind) {
    if (columns != null) {
      throw text.error("--columns applies to a table of points, but this is " + kind);
    }
  }

  /** Points under the metric that the user asked for, or else the one that the file implies. */
  public Points points(int dimensions, double[] coordinates, Metric implied) {
    Metric chosen = metric == null ? implied : metric;
    if (chosen.spherical() && dimensions != 2) {
      throw text.error(
          spelling(chosen)
              + " distances need a latitude and a longitude, not "
              + count(dimensions, "coordinate")
              + " for each place");
    }
    return new Points(dimensions, coordinates, chosen);
  }
}
