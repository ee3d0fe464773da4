package atoll.internal.formats.text;

import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Points;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One reading of one problem: the text, what the user asked for, and what to tell them after. */
public final class Reading {
  private final Text text;
  private final String name;
  private final @Nullable String columns;
  private final @Nullable Metric metric;
  private final List<String> facts = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  public Reading(Text text, String name, @Nullable String columns, @Nullable Metric metric) {
    this.text = text;
    this.name = name;
    this.columns = columns;
    this.metric = metric;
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

  /** Adds a phrase to the line that says how the file was read. */
  public void tell(String fact) {
    facts.add(fact);
  }

  /** Tells whether a matrix is symmetric, and how many legs it forbids. */
  public void describe(Matrix matrix) {
    tell(matrix.symmetric() ? "symmetric" : "asymmetric");
    int forbidden = 0;
    for (double value : matrix.values()) {
      forbidden += value == Matrix.FORBIDDEN ? 1 : 0;
    }
    if (forbidden > 0) {
      tell(count(forbidden, "forbidden leg"));
    }
  }

  public void warn(String warning) {
    warnings.add(text.origin() + ": " + warning);
  }

  public String how() {
    return String.join(", ", facts) + (text.encoding() == null ? "" : ", in " + text.encoding());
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
