package atoll.internal.coordinator.instances;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The shortest tour that is known of a named instance.
 *
 * @param length as it is written; one with decimals is rounded
 * @param proven whether no tour is shorter
 */
public record PublishedLength(String length, boolean proven) {
  private static final Map<String, PublishedLength> GENERATED =
      Map.ofEntries(
          optimum("kurihara", "6.820"),
          optimum("kurihara:averaged", "6.900"),
          optimum("dimacs:e1k.0", "23360648"),
          optimum("dimacs:c1k.0", "11387430"),
          bestKnown("dimacs:c31k.0", "59545390"),
          bestKnown("dimacs:e100k.0", "225784127"),
          bestKnown("dimacs:c100k.0", "104617752"),
          bestKnown("dimacs:e316k.0", "401301206"),
          bestKnown("dimacs:c316k.0", "186870839"),
          bestKnown("dimacs:e1m.0", "713187688"),
          bestKnown("dimacs:e3m.0", "1267295461"),
          bestKnown("dimacs:e10m.0", "2253040309"));

  /** That of a source such as {@code tsplib:eil51}. It is for reports only: no search is told. */
  public static Optional<PublishedLength> of(String source) {
    return TsplibInstance.isNamed(source)
        ? Optional.of(new PublishedLength(TsplibInstance.named(source).optimum(), true))
        : Optional.ofNullable(GENERATED.get(source.toLowerCase(Locale.ROOT)));
  }

  /** In words, for the line that says how a problem was read. */
  public String describe() {
    return (proven ? "optimum " : "best known length ") + length;
  }

  private static Map.Entry<String, PublishedLength> optimum(String source, String length) {
    return Map.entry(source, new PublishedLength(length, true));
  }

  private static Map.Entry<String, PublishedLength> bestKnown(String source, String length) {
    return Map.entry(source, new PublishedLength(length, false));
  }
}
