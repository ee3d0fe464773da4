package atoll.internal.experiments;

import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.MigrationRule;
import atoll.internal.formats.write.Numerals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values from which a tuning draws one setting: a list, or the numbers between two ends. */
final class ParameterRange {
  private static final List<String> COUNTS = List.of("islands", "threads", "epochs", "work");

  /** A drawn number has no more digits than a user would write. */
  private static final MathContext DIGITS = new MathContext(4);

  private final Entry entry;
  private final DoubleFunction<Entry> values;

  private ParameterRange(Entry entry, DoubleFunction<Entry> values) {
    this.entry = entry;
    this.values = values;
  }

  /** The ranges in an object, whose keys may have dots. */
  static List<ParameterRange> readAll(Entry ranges, String prefix, List<Algorithm> algorithms) {
    List<ParameterRange> all = new ArrayList<>();
    for (Entry member : ranges.members().values()) {
      Entry entry = new Entry(member.file(), prefix + member.key(), member.value());
      if (entry.isList()) {
        List<Entry> items = entry.items();
        all.add(
            new ParameterRange(
                entry, share -> items.get((int) Math.min(items.size() - 1, share * items.size()))));
      } else if (!entry.isObject()) {
        throw entry.error("a range is a list, or as in " + entry.key() + " { from = 1, to = 100 }");
      } else if (entry.members().containsKey("from") || entry.members().containsKey("to")) {
        all.add(numbers(entry, algorithms));
      } else {
        all.addAll(readAll(entry, entry.key() + ".", algorithms));
      }
    }
    return all;
  }

  private static ParameterRange numbers(Entry entry, List<Algorithm> algorithms) {
    Map<String, Entry> members = entry.members();
    double from = number(members.remove("from"), entry);
    double to = number(members.remove("to"), entry);
    Entry scale = members.remove("scale");
    Entry times = members.remove("times");
    Entry marked = members.remove("whole");
    for (Entry other : members.values()) {
      throw other.error(
          "a range takes from, to, scale, whole and times, not '" + other.key() + "'");
    }
    if (scale != null && !List.of("log", "linear").contains(scale.text())) {
      throw scale.error("scale must be linear or log, not '" + scale.text() + "'");
    }
    boolean log = scale != null && scale.text().equals("log");
    if (from > to || (log && from <= 0)) {
      throw entry.error(
          "the range of "
              + entry.key()
              + " must rise"
              + (log ? ", and from above 0 on a log scale" : ""));
    }
    boolean whole = marked != null ? marked.isOn() : isWhole(entry.key(), algorithms);
    if (whole && (from != Math.rint(from) || to != Math.rint(to))) {
      throw entry.error("the range of " + entry.key() + " must have whole numbers at its ends");
    }
    // Each whole number gets all that rounds to it, the ends too.
    double low = whole ? from - 0.5 : from;
    double high = whole ? to + 0.5 : to;
    return new ParameterRange(
        entry,
        share -> {
          double drawn = log ? low * StrictMath.pow(high / low, share) : low + (high - low) * share;
          double rounded =
              whole ? Math.rint(drawn) : BigDecimal.valueOf(drawn).round(DIGITS).doubleValue();
          return entry.with(
              Numerals.plain(Math.max(from, Math.min(to, rounded)))
                  + (times == null ? "" : "*" + times.text()));
        });
  }

  private static boolean isWhole(String key, List<Algorithm> algorithms) {
    return COUNTS.contains(key)
        || Stream.concat(
                algorithms.stream().map(Algorithm::parameters),
                MigrationRule.all().stream().map(MigrationRule::parameters))
            .flatMap(List::stream)
            .anyMatch(
                parameter ->
                    parameter.key().equals(key) && parameter.domain().type().equals("integer"));
  }

  private static double number(@Nullable Entry end, Entry range) {
    try {
      double value = end == null ? Double.NaN : new BigDecimal(end.text()).doubleValue();
      if (Math.abs(value) < 1e18) {
        return value;
      }
    } catch (NumberFormatException e) {
      // Refused below, like an end that is missing.
    }
    throw range.error("the range of " + range.key() + " needs a number for from and one for to");
  }

  Entry entry() {
    return entry;
  }

  /** The value at a share of the way through it, from 0 to 1. */
  Entry at(double share) {
    return values.apply(share);
  }

  /** Those that must be valid if all are to be. */
  List<Entry> extremes() {
    return entry.isList() ? entry.items() : List.of(at(0), at(1));
  }
}
