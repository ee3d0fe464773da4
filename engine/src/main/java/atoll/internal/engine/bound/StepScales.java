package atoll.internal.engine.bound;

import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.DisjointSets;
import java.util.Arrays;

/**
 * Turns excess degrees into changes of penalty that suit each region's own scale.
 *
 * <p>A city moves in proportion to its lightest edges. That alone stalls on clusters, which must
 * move as one by as much as the gap around them. So each cluster of the spanning tree's
 * single-linkage hierarchy also moves as a whole, by its total excess times the width of that gap.
 */
final class StepScales {
  /** A cluster counts if it joins the rest by an edge this many times its own heaviest. */
  private static final double CLEARANCE = 1.05;

  /** Sorting keeps four bits of a float's fraction, which is exact to about 6%. */
  private static final int BUCKET_SHIFT = 19;

  private final int cities;

  /** For cities and then clusters, the cluster around it; a later number, and the root is last. */
  private final int[] parent;

  private final double[] scale;
  private final double[] sums;

  StepScales(
      EdgePool pool,
      int[] treeEdges,
      double[] penalties,
      double[] cityScales,
      Cancellation cancel) {
    cities = pool.cities();
    int root = 2 * cities - 2;
    int[] above = new int[root + 1];
    float[] height = new float[root + 1];
    float[] weights = new float[treeEdges.length];
    for (int i = 0; i < weights.length; i++) {
      cancel.poll(i);
      weights[i] = (float) Math.max(0, pool.weight(treeEdges[i], penalties));
    }
    int[] clusterOf = new int[cities];
    Arrays.setAll(clusterOf, city -> city);
    DisjointSets sets = new DisjointSets(cities);
    int cluster = cities;
    for (int i : lightestFirst(weights, cancel)) {
      cancel.poll(cluster);
      int one = sets.find(pool.from(treeEdges[i]));
      int other = sets.find(pool.to(treeEdges[i]));
      above[clusterOf[one]] = cluster;
      above[clusterOf[other]] = cluster;
      sets.union(one, other);
      clusterOf[sets.find(one)] = cluster;
      height[cluster++] = weights[i];
    }
    // From the root down, number the clusters that count; the others take their parent's number.
    int[] number = new int[root + 1];
    int count = 1;
    for (int node = root - 1; node >= cities; node--) {
      number[node] = height[above[node]] > CLEARANCE * height[node] ? count++ : number[above[node]];
    }
    int top = cities + count - 1;
    parent = new int[top];
    scale = Arrays.copyOf(cityScales, top);
    sums = new double[top + 1];
    for (int node = 0; node < root; node++) {
      cancel.poll(node);
      if (node < cities) {
        parent[node] = top - number[above[node]];
      } else if (number[node] != number[above[node]]) {
        parent[top - number[node]] = top - number[above[node]];
        scale[top - number[node]] = height[above[node]] - height[node];
      }
    }
  }

  /** Adds a step along the direction to the penalties. */
  void move(double[] penalties, double[] direction, double step) {
    Arrays.fill(sums, cities, sums.length, 0);
    for (int city = 0; city < cities; city++) {
      sums[parent[city]] += direction[city];
    }
    for (int cluster = cities; cluster < parent.length; cluster++) {
      sums[parent[cluster]] += sums[cluster];
    }
    // On the way down a sum turns into a move, the ancestors' included. It is clipped, because a
    // cluster that sinks a little too far draws edges from everywhere and would be flung back.
    sums[parent.length] = 0;
    for (int cluster = parent.length - 1; cluster >= cities; cluster--) {
      sums[cluster] =
          sums[parent[cluster]] + scale[cluster] * Math.max(-1, Math.min(1, sums[cluster]));
    }
    for (int city = 0; city < cities; city++) {
      penalties[city] += step * (sums[parent[city]] + scale[city] * direction[city]);
    }
  }

  private static int[] lightestFirst(float[] weights, Cancellation cancel) {
    int[] start = new int[(Integer.MAX_VALUE >> BUCKET_SHIFT) + 2];
    for (float weight : weights) {
      start[(Float.floatToRawIntBits(weight) >> BUCKET_SHIFT) + 1]++;
    }
    Arrays.setAll(start, i -> i == 0 ? 0 : start[i - 1] + start[i]);
    cancel.check();
    int[] sorted = new int[weights.length];
    for (int i = 0; i < weights.length; i++) {
      sorted[start[Float.floatToRawIntBits(weights[i]) >> BUCKET_SHIFT]++] = i;
    }
    return sorted;
  }
}
