package atoll.internal.formats.table;

import atoll.internal.formats.text.Names;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Text;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The dates of one table, each with or without a time. They count in minutes from the midnight at
 * which the earliest begins, in the zone of the first that names one.
 */
final class Dates {
  private static final int LONGEST = 60;
  private static final Pattern FORM =
      Pattern.compile(
          "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]? )?"
              + "(?<date>(?:\\d{1,4}|[a-z]{3,9})[-/., ]+(?:\\d\\d?|[a-z]{3,9})[-/., ]+\\d{1,4})"
              + "(?:[t, ]+(?<time>\\d[\\d:.h]*(?: ?[ap]\\.?m\\.?)?)"
              + " ?(?<zone>z|utc|(?<hours>[-+]\\d\\d)(?::?(?<minutes>\\d\\d))?)?)?");
  private static final List<DateTimeFormatter> DAY_FIRST = formats("d M [uuuu][uu]");
  private static final List<DateTimeFormatter> MONTH_FIRST = formats("M d [uuuu][uu]");

  /**
   * One cell.
   *
   * @param time minutes since midnight, or NaN
   * @param zone minutes ahead of UTC, or NaN
   */
  private record Stamp(
      @Nullable LocalDate dayFirst, @Nullable LocalDate monthFirst, double time, double zone) {
    @Nullable LocalDate date(boolean byDay) {
      return byDay ? dayFirst : monthFirst;
    }
  }

  private final boolean byDay;
  private final LongSummaryStatistics days;
  private final double zone;

  /** Takes cells of which each {@linkplain #isDate is a date}. */
  Dates(List<String> cells, Reading reading) {
    List<Stamp> stamps = cells.stream().map(cell -> Objects.requireNonNull(parse(cell))).toList();
    LongSummaryStatistics one = days(stamps, true);
    LongSummaryStatistics other = days(stamps, false);
    if (Math.max(one.getCount(), other.getCount()) < stamps.size()) {
      throw reading.text().error("some dates have the day first, and some the month");
    }
    boolean either = one.getCount() == other.getCount();
    byDay = either ? span(one) <= span(other) : one.getCount() == stamps.size();
    days = byDay ? one : other;
    zone = stamps.stream().mapToDouble(Stamp::zone).filter(Double::isFinite).findFirst().orElse(0);
    if (either && span(one) != span(other)) {
      reading.guess(
          "dates are read with the " + (byDay ? "day" : "month") + " first",
          "the " + (byDay ? "month" : "day") + " comes first",
          "write them as 2026-05-08 09:30");
    }
    reading.tell(
        either && one.getMin() != other.getMin()
            ? "times from the start of the first date"
            : "times from the start of " + LocalDate.ofEpochDay(days.getMin()));
  }

  static boolean isDate(String cell) {
    return parse(cell) != null;
  }

  boolean areOneDay() {
    return span(days) == 0;
  }

  /** The moment at which a cell's date begins. */
  double midnight(String cell) {
    LocalDate date = Objects.requireNonNull(Objects.requireNonNull(parse(cell)).date(byDay));
    return Moments.DAY * (date.toEpochDay() - days.getMin());
  }

  /** A cell's moment. A date alone stands for its start or, if it {@code closes}, for its end. */
  double moment(String cell, boolean closes) {
    Stamp stamp = Objects.requireNonNull(parse(cell));
    return midnight(cell)
        + (Double.isNaN(stamp.time) ? (closes ? Moments.DAY : 0) : stamp.time)
        + (Double.isNaN(stamp.zone) ? 0 : zone - stamp.zone);
  }

  private static @Nullable Stamp parse(String cell) {
    Matcher parts = FORM.matcher(cell.length() > LONGEST ? "" : Names.key(Text.plain(cell)));
    if (!parts.matches()) {
      return null;
    }
    String date = parts.group("date");
    String fields = date.replaceAll("[-/., ]+", " ");
    LocalDate dayFirst = date(fields, DAY_FIRST);
    // Those who write points between the numbers put the day first.
    LocalDate monthFirst = date.contains(".") ? dayFirst : date(fields, MONTH_FIRST);
    double time = parts.group("time") == null ? Double.NaN : Moments.clock(parts.group("time"));
    if ((dayFirst == null && monthFirst == null)
        || (parts.group("time") != null && Double.isNaN(time))) {
      return null;
    }
    String hours = Objects.toString(parts.group("hours"), "0");
    int minutes = Integer.parseInt(Objects.toString(parts.group("minutes"), "0"));
    double zone = 60 * Integer.parseInt(hours) + (hours.startsWith("-") ? -minutes : minutes);
    return new Stamp(dayFirst, monthFirst, time, parts.group("zone") == null ? Double.NaN : zone);
  }

  private static @Nullable LocalDate date(String fields, List<DateTimeFormatter> formats) {
    for (DateTimeFormatter format : formats) {
      try {
        return LocalDate.parse(fields, format);
      } catch (DateTimeParseException e) {
        // The next format may fit.
      }
    }
    return null;
  }

  private static LongSummaryStatistics days(List<Stamp> stamps, boolean byDay) {
    return stamps.stream()
        .flatMap(stamp -> Stream.ofNullable(stamp.date(byDay)))
        .mapToLong(LocalDate::toEpochDay)
        .summaryStatistics();
  }

  private static long span(LongSummaryStatistics days) {
    return days.getMax() - days.getMin();
  }

  private static List<DateTimeFormatter> formats(String numeric) {
    return Stream.of("uuuu M d", numeric, "d [MMMM][MMM] [uuuu][uu]", "[MMMM][MMM] d uuuu")
        .map(
            pattern ->
                new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern(pattern)
                    .toFormatter(Locale.ENGLISH)
                    .withResolverStyle(ResolverStyle.STRICT))
        .toList();
  }
}
