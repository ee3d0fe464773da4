package atoll.internal.formats.text;

import java.text.Normalizer;
import java.util.List;

/** The units of distance and of time, as people spell them. */
public final class Units {
  /** Each unit's spellings, its own first. */
  private static final List<List<String>> SPELLINGS =
      List.of(
          List.of("m", "metre", "metres", "meter", "meters"),
          List.of("km", "kms", "kilometre", "kilometres", "kilometer", "kilometers"),
          List.of("mi", "mile", "miles"),
          List.of("ft", "feet"),
          List.of("s", "sec", "secs", "second", "seconds"),
          List.of("min", "mins", "minute", "minutes"),
          List.of("h", "hr", "hrs", "hour", "hours"),
          List.of("d", "day", "days"));

  private Units() {}

  /** The unit that a word spells, or "". */
  public static String of(String word) {
    return SPELLINGS.stream()
        .filter(spellings -> spellings.contains(word))
        .map(spellings -> spellings.get(0))
        .findFirst()
        .orElse("");
  }

  /** The same for a whole value as someone typed it, such as {@code "Km."}. */
  public static String typed(String value) {
    return of(
        Names.key(Normalizer.normalize(value, Normalizer.Form.NFKC)).replaceFirst("\\.$", ""));
  }

  public static boolean measuresTime(String unit) {
    return List.of("s", "min", "h", "d").contains(unit);
  }
}
