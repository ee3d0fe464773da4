package atoll.internal.engine.island;

import atoll.internal.engine.tour.Tour;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What an island looks like after an epoch, for the history and for a migration policy. Making one
 * changes nothing in the search.
 *
 * @param tour the one that it is at, or its population's shortest. That of a region has only the
 *     region's cities, and a length that compares only with others of the region.
 * @param standIns the edges of that tour that stand for paths outside the region
 * @param diversity the share of edges in which two of its tours differ; NaN with no population
 * @param figures those that the {@linkplain Algorithm#figures algorithm names}
 * @param cpuNanos the processor's time for the epoch, which the host fills in
 */
public record Survey(
    @Nullable Tour tour,
    int standIns,
    double diversity,
    List<Receipt> arrivals,
    double[] figures,
    long cpuNanos) {
  public static final Survey NONE = of(null, List.of());

  private static final int PAIRS = 8;

  /** What an island does with a tour from elsewhere. */
  public enum ArrivalKind {
    MIGRANT,
    CROSSOVER,
    CROSS_WAIT
  }

  /**
   * A tour that the island received.
   *
   * @param from its sender, or {@link Board#NO_ISLAND} if only the {@linkplain Board#senders board}
   *     knows
   * @param gain by how much it shortened the island's tour at once; NaN if that is not known
   */
  public record Receipt(ArrivalKind kind, int from, long length, double gain) {
    public Receipt(ArrivalKind kind, Tour tour, long gain) {
      this(kind, Board.NO_ISLAND, tour.length(), (double) gain);
    }
  }

  public static Survey of(@Nullable Tour tour, List<Receipt> arrivals) {
    return new Survey(tour, 0, Double.NaN, List.copyOf(arrivals), new double[0], 0);
  }

  public Survey withDiversity(double share) {
    return new Survey(tour, standIns, share, arrivals, figures, cpuNanos);
  }

  /** With the diversity of a few pairs from all over a population of two tours or more. */
  public Survey withDiversityOf(int tours, IntFunction<int[]> tourAt) {
    int pairs = Math.min(PAIRS, tours / 2);
    double total = 0;
    for (int pair = 0; pair < pairs; pair++) {
      int first = pair * (tours / 2) / pairs;
      total += difference(tourAt.apply(first), tourAt.apply(first + tours / 2));
    }
    return withDiversity(total / pairs);
  }

  public Survey withCpu(long nanos) {
    return new Survey(tour, standIns, diversity, arrivals, figures, nanos);
  }

  /** The share of one tour's edges that the other lacks. */
  private static double difference(int[] one, int[] other) {
    int[] next = new int[one.length];
    for (int at = 0, last = one.length - 1; at < one.length; last = at++) {
      next[one[last]] = one[at];
    }
    int lacking = 0;
    for (int at = 0, last = one.length - 1; at < one.length; last = at++) {
      lacking += next[other[last]] == other[at] || next[other[at]] == other[last] ? 0 : 1;
    }
    return (double) lacking / one.length;
  }
}
