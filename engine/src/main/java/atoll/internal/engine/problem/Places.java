package atoll.internal.engine.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the input says about its places besides their costs. The search never sees it.
 *
 * @param names one for each place, or none
 * @param display where to draw the places when the costs have no coordinates
 * @param header the column titles of the user's table, or none
 * @param rows the user's cells for each place, or none
 * @param unit that of a matrix's costs, or "" if it is not known
 * @param directLegs the legs that the input gave, if the others pass through other places
 * @param timeUnit that of moments: {@link #CLOCK}, another, or "" if it is not known
 */
public record Places(
    List<String> names,
    @Nullable Points display,
    List<String> header,
    List<List<String>> rows,
    String unit,
    @Nullable SparseCosts directLegs,
    String timeUnit) {
  /** Minutes since midnight, which are shown as times of day. */
  public static final String CLOCK = "min";

  public static final Places UNNAMED = named(List.of());

  public Places(
      List<String> names, @Nullable Points display, List<String> header, List<List<String>> rows) {
    this(names, display, header, rows, "", null, "");
  }

  public Places withNames(List<String> others) {
    return new Places(others, display, header, rows, unit, directLegs, timeUnit);
  }

  public Places withUnit(String other) {
    return new Places(names, display, header, rows, other, directLegs, timeUnit);
  }

  public Places withDirectLegs(SparseCosts others) {
    return new Places(names, display, header, rows, unit, others, timeUnit);
  }

  public static Places named(List<String> names) {
    return new Places(names, null, List.of(), List.of());
  }

  /** The place's name, or its 1-based position when it has none. */
  public String label(int place) {
    return names.isEmpty() || names.get(place).isBlank()
        ? Integer.toString(place + 1)
        : names.get(place);
  }

  public Places withDisplay(@Nullable Points other) {
    return new Places(names, other, header, rows, unit, directLegs, timeUnit);
  }

  public Places withTimeUnit(String other) {
    return new Places(names, display, header, rows, unit, directLegs, other);
  }
}
