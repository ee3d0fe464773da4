package atoll.internal.engine.problem;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What the input says about its places besides their costs. The search never sees it.
 *
 * @param names one for each place, or none
 * @param display where to draw the places when the costs have no coordinates
 * @param header the column titles of the user's table, or none
 * @param rows the user's cells for each place, or none
 * @param unit that of a matrix's costs, or "" if it is not known
 * @param detours the ways of the legs that pass through other places, if any do
 * @param timeUnit that of moments: {@link #CLOCK}, another, or "" if it is not known
 */
public record Places(
    List<String> names,
    @Nullable Points display,
    List<String> header,
    List<List<String>> rows,
    String unit,
    @Nullable Detours detours,
    String timeUnit) {
  /** Minutes since midnight, which are shown as times of day. */
  public static final String CLOCK = "min";

  public static final Places UNNAMED = named(List.of());

  public Places(
      List<String> names, @Nullable Points display, List<String> header, List<List<String>> rows) {
    this(names, display, header, rows, "", null, "");
  }

  public Places withNames(List<String> others) {
    return new Places(others, display, header, rows, unit, detours, timeUnit);
  }

  public Places withUnit(String other) {
    return new Places(names, display, header, rows, other, detours, timeUnit);
  }

  public Places withDetours(Detours others) {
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
    return new Places(names, other, header, rows, unit, detours, timeUnit);
  }

  public Places withTimeUnit(String other) {
    return new Places(names, display, header, rows, unit, detours, other);
  }

  /** A moment for people to read: 09:30, with seconds if it has any; or else a number. */
  public String moment(double time) {
    if (!timeUnit.equals(CLOCK) || time < 0) {
      return plain(time);
    }
    long seconds = Math.round(60 * time);
    return String.format(Locale.ROOT, "%02d:%02d", seconds / 3600, seconds / 60 % 60)
        + (seconds % 60 == 0 ? "" : String.format(Locale.ROOT, ":%02d", seconds % 60));
  }

  /** A duration for people to read, with its unit. */
  public String duration(double time) {
    return (plain(timeUnit.equals(CLOCK) && time >= 0.1 ? Math.rint(10 * time) / 10 : time)
            + " "
            + timeUnit)
        .strip();
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value)
        .setScale(Math.abs(value) < 1e-3 ? 8 : 4, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }
}
