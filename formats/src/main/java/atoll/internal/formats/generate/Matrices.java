package atoll.internal.formats.generate;

import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.support.Rng;

/** Tables of whole costs that come with no points. */
final class Matrices {
  private static final double LONGEST_DETOUR = 0.3;
  private static final int MOST_RANDOM_COST = 1_000_000;

  private Matrices() {}

  /**
   * Like road distances among clustered places: each leg has a detour, or each direction its own.
   */
  static Matrix detours(int size, boolean symmetric, Rng rng) {
    Points places = PointSets.clustered(size, rng);
    double[] costs = new double[size * size];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < a; b++) {
        double there = detour(places.distance(a, b), rng);
        costs[a * size + b] = there;
        costs[b * size + a] = symmetric ? there : detour(places.distance(a, b), rng);
      }
    }
    return new Matrix(size, costs);
  }

  /** Symmetric costs with no geometry at all. */
  static Matrix random(int size, Rng rng) {
    double[] costs = new double[size * size];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < a; b++) {
        costs[a * size + b] = 1 + rng.nextInt(MOST_RANDOM_COST);
        costs[b * size + a] = costs[a * size + b];
      }
    }
    return new Matrix(size, costs);
  }

  private static double detour(double straight, Rng rng) {
    return Math.rint(straight * (1 + LONGEST_DETOUR * rng.nextDouble()));
  }
}
