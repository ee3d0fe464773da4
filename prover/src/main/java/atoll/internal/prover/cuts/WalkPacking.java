package atoll.internal.prover.cuts;

import atoll.internal.engine.support.Rng;
import atoll.internal.prover.support.Effort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Packs closed walks through all the nodes of a small support into its edges' values, by a dense
 * simplex whose columns are found as it goes. If less than one walk fits, its prices are a broken
 * inequality: every walk costs at least 1, and the solution less.
 */
final class WalkPacking {
  private static final int MOST_PIVOTS = 600;
  private static final int KICKS = 30;
  private static final double TOLERANCE = 2e-4;

  /** The greatest sum that an inequality in whole numbers may ask for. */
  private static final int MOST_LEAST = 120;

  private final int size;
  private final SmallTours tours;
  private final Effort effort;
  private final int edges;
  private final int[] ends;
  private final double[] level;
  private final double[] prices;
  private final double[][] inverse;
  private double packed;

  /** The first edge of a shortest path between each two nodes. */
  private final int[] firstEdge;

  private final List<int[]> known = new ArrayList<>();

  WalkPacking(Support x, SmallTours tours, Rng rng, Effort effort) {
    this.tours = tours;
    this.effort = effort;
    size = x.nodes;
    int[] arcs = x.edges();
    int[] tails = x.tails();
    edges = arcs.length;
    ends = new int[2 * edges];
    Arrays.setAll(ends, end -> end % 2 == 0 ? tails[arcs[end / 2]] : x.head[arcs[end / 2]]);
    level = new double[edges];
    Arrays.setAll(level, edge -> x.value[arcs[edge]] + 1e-6 * rng.nextDouble());
    prices = new double[edges];
    inverse = new double[edges][edges];
    IntStream.range(0, edges).forEach(edge -> inverse[edge][edge] = 1);
    firstEdge = new int[size * size];
    known.add(rng.permutation(size));
  }

  /**
   * The coefficients between the nodes, which are then the tours' distances, and the least sum; or
   * none.
   */
  int[] separate() {
    for (int pivots = 0; pivots < MOST_PIVOTS && packed < 1 - 3 * TOLERANCE; pivots++) {
      double[] column = new double[edges];
      int negative =
          IntStream.range(0, edges).filter(edge -> prices[edge] < -1e-9).findFirst().orElse(-1);
      if (negative >= 0) {
        column[negative] = 1;
        enter(column, -prices[negative]);
        continue;
      }
      measure(edge -> prices[edge] + 1e-6);
      int[] tour = tours.search(cheapestKnown(), 1 - TOLERANCE, KICKS);
      if (tours.length(tour) >= 1 - TOLERANCE) {
        int least = wholeMultiple();
        if (least == 0) {
          return new int[0];
        }
        measure(edge -> Math.rint(least * prices[edge]));
        tour = tours.shortest();
        if (tours.length(tour) >= least) {
          return IntStream.rangeClosed(0, size * size)
              .map(at -> at < size * size ? (int) tours.distance[at] : least)
              .toArray();
        }
        measure(edge -> prices[edge] + 1e-6);
      }
      known.add(tour);
      enter(column, 1 - walk(tour, column));
    }
    return new int[0];
  }

  private int[] cheapestKnown() {
    int[] best = known.get(0);
    float least = Float.MAX_VALUE;
    for (int[] tour : known) {
      float length = tours.length(tour);
      best = length < least ? tour : best;
      least = Math.min(least, length);
    }
    effort.spend((long) size * known.size());
    return best;
  }

  /** Makes the tours' distances those of the shortest paths. */
  private void measure(IntToDoubleFunction cost) {
    float[] distance = tours.distance;
    Arrays.fill(distance, Float.MAX_VALUE / 4);
    for (int end = 0; end < ends.length; end++) {
      distance[ends[end] * size + ends[end ^ 1]] = (float) cost.applyAsDouble(end / 2);
      firstEdge[ends[end] * size + ends[end ^ 1]] = end / 2;
      distance[ends[end] * (size + 1)] = 0;
    }
    for (int via = 0; via < size; via++) {
      for (int from = 0; from < size * size; from += size) {
        float toVia = distance[from + via];
        for (int to = 0; to < size; to++) {
          if (toVia + distance[via * size + to] < distance[from + to]) {
            distance[from + to] = toVia + distance[via * size + to];
            firstEdge[from + to] = firstEdge[from + via];
          }
        }
      }
    }
    effort.spend((long) size * size * size);
  }

  /** Counts how often a tour takes each edge, and returns its price. */
  private double walk(int[] tour, double[] column) {
    double price = 0;
    int node = tour[size - 1];
    for (int next : tour) {
      while (node != next) {
        int edge = firstEdge[node * size + next];
        column[edge]++;
        price += prices[edge];
        node = ends[2 * edge] + ends[2 * edge + 1] - node;
      }
    }
    return price;
  }

  private void enter(double[] column, double profit) {
    double[] direction = new double[edges];
    int leaving = -1;
    for (int row = 0; row < edges; row++) {
      for (int edge = 0; edge < edges; edge++) {
        direction[row] += inverse[row][edge] * column[edge];
      }
      if (direction[row] > 1e-7
          && (leaving < 0 || level[row] * direction[leaving] < level[leaving] * direction[row])) {
        leaving = row;
      }
    }
    effort.spend(2L * edges * edges);
    if (leaving < 0) {
      packed = 1;
      return;
    }
    double[] pivotRow = inverse[leaving];
    level[leaving] /= direction[leaving];
    packed += profit * level[leaving];
    for (int edge = 0; edge < edges; edge++) {
      pivotRow[edge] /= direction[leaving];
      prices[edge] += profit * pivotRow[edge];
    }
    for (int row = 0; row < edges; row++) {
      if (row != leaving && direction[row] != 0) {
        level[row] -= direction[row] * level[leaving];
        for (int edge = 0; edge < edges; edge++) {
          inverse[row][edge] -= direction[row] * pivotRow[edge];
        }
      }
    }
  }

  /** The least that makes all the prices whole, or 0. */
  private int wholeMultiple() {
    return IntStream.rangeClosed(2, MOST_LEAST)
        .filter(
            multiple ->
                Arrays.stream(prices)
                    .allMatch(
                        price -> Math.abs(multiple * price - Math.rint(multiple * price)) < 1e-5))
        .findFirst()
        .orElse(0);
  }
}
