package atoll.internal.engine.algorithm.regions;

import atoll.internal.engine.problem.Embedding;
import atoll.internal.engine.support.Rng;
import java.util.Arrays;

/**
 * Splits points into compact groups of about equal size, along lines that differ with every
 * generator.
 */
final class Borders {
  private static final int SAMPLES = 255;

  private final Embedding points;
  private final Rng rng;
  private final int[] cities;
  private final int[] spare;
  private final int[][] groups;

  private Borders(Embedding points, int count, Rng rng) {
    this.points = points;
    this.rng = rng;
    cities = new int[points.size()];
    Arrays.setAll(cities, city -> city);
    spare = new int[cities.length];
    groups = new int[count][];
  }

  /** The cities of each group; groups that follow each other lie together. */
  static int[][] split(Embedding points, int count, Rng rng) {
    Borders borders = new Borders(points, count, rng);
    borders.split(0, points.size(), 0, count);
    return borders.groups;
  }

  private void split(int from, int to, int firstGroup, int count) {
    if (count == 1 || to - from < 2) {
      Arrays.fill(groups, firstGroup, firstGroup + count, Arrays.copyOfRange(cities, from, to));
      return;
    }
    int lower = (count + rng.nextInt(2)) / 2;
    int middle = partition(from, to, (double) lower / count);
    if (middle == from || middle == to) {
      // The points coincide, so any split is as good as another.
      middle = from + (int) Math.max(1, (long) (to - from) * lower / count);
    }
    split(from, middle, firstGroup, lower);
    split(middle, to, firstGroup + lower, count - lower);
  }

  /**
   * Moves about this share of the cities to the front, across the widest of a few random
   * directions.
   */
  private int partition(int from, int to, double share) {
    double[] direction = {};
    double threshold = 0;
    double widest = -1;
    for (int attempt = 0; attempt < 3; attempt++) {
      double[] tried = randomDirection();
      double[] sample = new double[SAMPLES];
      Arrays.setAll(
          sample, i -> along(tried, cities[from + (int) ((long) (to - from) * i / SAMPLES)]));
      Arrays.sort(sample);
      double width = sample[SAMPLES * 7 / 8] - sample[SAMPLES / 8];
      if (width > widest) {
        widest = width;
        direction = tried;
        threshold = sample[(int) (share * SAMPLES)];
      }
    }
    int front = from;
    int behind = 0;
    for (int i = from; i < to; i++) {
      if (along(direction, cities[i]) < threshold) {
        cities[front++] = cities[i];
      } else {
        spare[behind++] = cities[i];
      }
    }
    System.arraycopy(spare, 0, cities, front, behind);
    return front;
  }

  private double[] randomDirection() {
    double[] direction = new double[points.dimensions()];
    Arrays.setAll(direction, axis -> rng.nextDouble() - 0.5);
    double length =
        Math.sqrt(Arrays.stream(direction).map(value -> value * value).reduce(1e-18, Double::sum));
    Arrays.setAll(direction, axis -> direction[axis] / length);
    return direction;
  }

  private double along(double[] direction, int city) {
    double total = 0;
    for (int axis = 0; axis < direction.length; axis++) {
      total += direction[axis] * points.coordinate(city, axis);
    }
    return total;
  }
}
