package atoll.internal.cli;

import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.formats.write.Numerals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Figures for people to read. None goes through a formatter, which is slow to load. */
final class Figures {
  private static final MathContext LENGTH = new MathContext(12);
  private static final MathContext GAP = new MathContext(2, RoundingMode.UP);

  private Figures() {}

  /** A whole length in full, and any other without the noise of its last digits. */
  static String length(double length) {
    return length == Math.rint(length)
        ? Numerals.plain(length)
        : plain(BigDecimal.valueOf(length).round(LENGTH));
  }

  /** As in "8.4 s", "2 min 05 s" or "3 h 20 min". */
  static String time(double seconds) {
    long tenths = Math.round(seconds * 10);
    if (tenths < 1200) {
      return tenths / 10 + "." + tenths % 10 + " s";
    }
    long whole = tenths / 10;
    return whole < 3600
        ? whole / 60 + " min " + twoDigits(whole % 60) + " s"
        : whole / 3600 + " h " + twoDigits(whole / 60 % 60) + " min";
  }

  /**
   * How far a length can be above a positive bound, in per cent, rounded up so that it stays true.
   */
  static String gap(double length, double bound) {
    BigDecimal least = BigDecimal.valueOf(bound);
    return plain(BigDecimal.valueOf(length).subtract(least).movePointRight(2).divide(least, GAP))
        + "%";
  }

  static double thousandths(double value) {
    return Math.rint(value * 1000) / 1000;
  }

  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  static String mode(SolverSettings settings) {
    return settings.mode().name().toLowerCase(Locale.ROOT);
  }

  /** What it takes to repeat a search, as in "auto, 2 islands, async, seed 7". */
  static String search(SolverSettings settings) {
    return settings.algorithm().name()
        + ", "
        + count(settings.islands(), "island")
        + ", "
        + mode(settings)
        + ", seed "
        + settings.seed()
        + (settings.simulation() == null
            ? ""
            : ", on a simulated " + settings.simulation().label() + " cluster");
  }

  private static String twoDigits(long value) {
    return (value < 10 ? "0" : "") + value;
  }

  private static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }
}
