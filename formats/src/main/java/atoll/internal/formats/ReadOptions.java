package atoll.internal.formats;

import atoll.internal.engine.support.InputException;
import atoll.internal.formats.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The user's word on how to read a problem, as the command line spells it; null leaves a choice to
 * the content.
 *
 * @param format one of {@link Format}
 * @param columns a table's columns by title or 1-based number, each with an optional role, as in
 *     {@code lat=3,lon=2,name=City}
 * @param metric {@code euclidean}, {@code manhattan}, {@code maximum}, {@code great-circle} or a
 *     rounded metric
 * @param table the sheet of a workbook, or the key in JSON
 * @param noRoad the cost that stands for no leg, or {@code none}
 * @param header whether the first row of numbers is a header
 * @param passThrough whether a missing leg takes the shortest way through other places
 * @param day what concerns time windows, by the names in {@link #OF_THE_DAY}
 */
public record ReadOptions(
    @Nullable String format,
    @Nullable String columns,
    @Nullable String metric,
    @Nullable String table,
    @Nullable String noRoad,
    boolean header,
    boolean passThrough,
    Map<String, String> day) {
  public static final List<String> OF_THE_DAY = List.of("speed", "depart", "objective");

  public static final ReadOptions AUTO = new ReadOptions(null, null, null);

  /** The options' names. */
  public static final List<String> NAMES =
      List.of(
          "format",
          "columns",
          "metric",
          "table",
          "no-road",
          "header",
          "pass-through",
          "speed",
          "depart",
          "objective");

  public ReadOptions(@Nullable String format, @Nullable String columns, @Nullable String metric) {
    this(format, columns, metric, null, null, false, false, Map.of());
  }

  /** The options whose values are looked up by their {@link #NAMES}. */
  public static ReadOptions of(Function<String, @Nullable String> values) {
    Map<String, String> day = new HashMap<>();
    OF_THE_DAY.forEach(name -> day.compute(name, (unused, none) -> values.apply(name)));
    return new ReadOptions(
        values.apply("format"),
        values.apply("columns"),
        values.apply("metric"),
        values.apply("table"),
        values.apply("no-road"),
        flag("header", values),
        flag("pass-through", values),
        Map.copyOf(day));
  }

  private static boolean flag(String name, Function<String, @Nullable String> values) {
    String value = values.apply(name);
    if (value != null && !value.equals("true") && !value.equals("false")) {
      throw new InputException(name + " takes true or false, not " + Text.quote(value));
    }
    return "true".equals(value);
  }
}
