package atoll.internal.engine.crossover.eax;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.tour.Neighbours;
import java.util.Arrays;

/**
 * The entropy part of a population's free energy, in units of length: the sum over its edges of T ·
 * f ln f, where f tours have the edge. The temperature T is lower where cities are dense, so that
 * all areas settle together. It is higher for long edges, or the order of clusters would freeze
 * long before the ways through them.
 */
final class FreeEnergy implements Diversity {

  /** What an edge's warmth grows by, for each unit that it is longer than is typical. */
  private static final double LONG_EDGE_WARMTH = 2.5;

  private final EdgeCounts counts;

  /** The typical distance to a near city. */
  private final long typical;

  /** Half of each city's temperature, as a multiple of the population's. */
  private final float[] warmth;

  /** Entry f is (f + 1) ln (f + 1) − f ln f. */
  private double[] steps = new double[0];

  private double temperature;

  FreeEnergy(Graph graph, Neighbours neighbours, EdgeCounts counts) {
    this.counts = counts;
    double[] spacing = new double[graph.size()];
    Arrays.setAll(spacing, city -> spacing(neighbours, city));
    double[] sorted = spacing.clone();
    Arrays.sort(sorted);
    typical = (long) Math.max(1, sorted[sorted.length / 2]);
    warmth = new float[spacing.length];
    for (int city = 0; city < warmth.length; city++) {
      double relative =
          graph.embedding() == null ? 1 : Math.max(0.1, Math.min(100, spacing[city] / typical));
      warmth[city] = (float) (typical * Math.sqrt(relative) / 2);
    }
  }

  private static double spacing(Neighbours neighbours, int city) {
    int count = neighbours.count(city);
    return count == 0
        ? 0
        : (double) neighbours.distances()[neighbours.start()[city] + Math.min(4, count / 2)];
  }

  /**
   * Sets the temperature, in typical distances to a near city, for a population of so many tours.
   */
  void prepare(double value, int tours) {
    temperature = value;
    if (steps.length <= tours) {
      steps = new double[2 * tours + 1];
      for (int f = 1; f < steps.length; f++) {
        steps[f] = (f + 1) * StrictMath.log(f + 1) - f * StrictMath.log(f);
      }
    }
  }

  @Override
  public double temperatureAt(int city) {
    return 2 * temperature * warmth[city];
  }

  @Override
  public void count(int a, int b, int change) {
    counts.add(a, b, change);
  }

  @Override
  public int holders(int a, int b) {
    return counts.get(a, b);
  }

  @Override
  public double price(int a, int b, long length, int holders) {
    double extra = LONG_EDGE_WARMTH * (double) Math.max(0, length - typical);
    return temperature * (warmth[a] + warmth[b] + extra) * steps[Math.max(0, holders)];
  }
}
