package atoll.internal.engine.algorithm.rounds;

import atoll.internal.engine.algorithm.tuning.Tuning;
import java.util.Map;
import java.util.TreeMap;

/**
 * How fast each island works, and how long it has been at its order, by the clock of an async run.
 * In lockstep the time is NaN, and nothing is measured.
 */
final class IslandPaces {
  /** An epoch of this many seconds counts as much as all those before it. */
  private static final double MEMORY_SECONDS = 0.5;

  private final Map<Integer, Double> paces = new TreeMap<>();
  private final Map<Integer, Double> orderedAt = new TreeMap<>();

  /** NaN until it is next wanted. */
  private double usual = Tuning.ASSUMED_PACE;

  void ordered(int island, double now) {
    orderedAt.put(island, now);
  }

  /** The seconds since the island's last order; NaN if that is not known. */
  double since(int island, double now) {
    return now - orderedAt.getOrDefault(island, Double.NaN);
  }

  void measure(int island, long work, double now) {
    double seconds = since(island, now);
    if (seconds > 0 && work > 0) {
      double weight = seconds / (seconds + MEMORY_SECONDS);
      paces.merge(island, work / seconds, (old, latest) -> old + weight * (latest - old));
      usual = Double.NaN;
    }
  }

  /** The island's pace as a multiple of the usual one. */
  double relative(int island) {
    double ratio = of(island) / usual();
    return ratio < Tuning.ALIKE && ratio > 1 / Tuning.ALIKE ? 1 : ratio;
  }

  /** The median. */
  double usual() {
    if (Double.isNaN(usual)) {
      usual = paces.values().stream().sorted().skip(paces.size() / 2).findFirst().orElseThrow();
    }
    return usual;
  }

  /** In work for each second. An island not yet measured has the usual pace. */
  double of(int island) {
    Double own = paces.get(island);
    return own == null ? usual() : own;
  }
}
