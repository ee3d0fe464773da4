package atoll.internal.engine.algorithm.regional;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * How fast each island works, by the clock of an async run, so that slow ones can be given less. In
 * lockstep nothing is measured, and all are alike.
 */
final class IslandPaces {
  /**
   * Islands within this factor of the median count as equal, since regions differ by that much in
   * what their work costs.
   */
  private static final double ALIKE = 1.7;

  private static final double SLOWEST = 0.02;

  /** An epoch of this many seconds counts as much as all those before it. */
  private static final double MEMORY_SECONDS = 0.5;

  private double[] paces;
  private double[] orderedAt;
  private double median;

  IslandPaces(int islands) {
    paces = new double[0];
    orderedAt = new double[0];
    resize(islands);
  }

  void resize(int islands) {
    int before = orderedAt.length;
    paces = Arrays.copyOf(paces, islands);
    orderedAt = Arrays.copyOf(orderedAt, islands);
    Arrays.fill(orderedAt, Math.min(before, islands), islands, Double.NaN);
  }

  void ordered(int island, OptionalDouble now) {
    orderedAt[island] = now.orElse(Double.NaN);
  }

  /** The seconds since the island's last order; NaN if that is not known. */
  double since(int island, OptionalDouble now) {
    return now.orElse(Double.NaN) - orderedAt[island];
  }

  void measure(int island, long work, OptionalDouble now) {
    double seconds = since(island, now);
    if (seconds > 0 && work > 0) {
      double weight = paces[island] == 0 ? 1 : seconds / (seconds + MEMORY_SECONDS);
      paces[island] += weight * (work / seconds - paces[island]);
      median = 0;
    }
  }

  /**
   * In work for each second. An island not yet measured has the median, and that is 0 before any
   * is.
   */
  double of(int island) {
    return paces[island] > 0 ? paces[island] : median();
  }

  double total() {
    return IntStream.range(0, paces.length).mapToDouble(this::of).sum();
  }

  /** The island's pace as a multiple of the usual one. */
  double relative(int island) {
    double ratio = paces[island] > 0 ? paces[island] / median() : 1;
    return ratio < ALIKE && ratio > 1 / ALIKE ? 1 : Math.max(SLOWEST, ratio);
  }

  private double median() {
    if (median == 0) {
      double[] known = Arrays.stream(paces).filter(pace -> pace > 0).sorted().toArray();
      median = known.length == 0 ? 0 : known[known.length / 2];
    }
    return median;
  }
}
