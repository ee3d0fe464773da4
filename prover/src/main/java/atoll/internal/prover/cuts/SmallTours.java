package atoll.internal.prover.cuts;

import atoll.internal.engine.support.Rng;
import atoll.internal.prover.support.Effort;

/** Short round trips through a few nodes, under distances that obey the triangle inequality. */
final class SmallTours {
  private final int size;
  private final Effort effort;
  private final Rng rng;

  /**
   * For each set of the nodes but 0, and each of them: the shortest path from 0 through the set
   * that ends there.
   */
  private float[] paths = {};

  /** From a to b at {@code a * size + b}; the caller fills it in. */
  final float[] distance;

  SmallTours(int size, Rng rng, Effort effort) {
    this.size = size;
    this.rng = rng;
    this.effort = effort;
    distance = new float[size * size];
  }

  float length(int[] tour) {
    float sum = 0;
    for (int at = 0, from = tour[size - 1]; at < size; from = tour[at++]) {
      sum += distance[from * size + tour[at]];
    }
    return sum;
  }

  /** Improves a tour, and then kicks it up to so often until it is under the limit. */
  int[] search(int[] start, double limit, int kicks) {
    int[] best = improved(start.clone());
    for (int kick = 0; kick < kicks && length(best) >= limit; kick++) {
      int[] tour = best.clone();
      for (int turn = 0; turn < 3; turn++) {
        int first = rng.nextInt(size);
        reverse(tour, first, first + rng.nextInt(size - first));
      }
      best = length(improved(tour)) <= length(best) + 1e-6 ? tour : best;
    }
    return best;
  }

  /** By 2-opt moves, and by moving single nodes. */
  private int[] improved(int[] tour) {
    for (boolean gained = true; gained; ) {
      gained = false;
      effort.spend(3L * size * size);
      for (int i = 0; i < size - 1; i++) {
        for (int j = i + 1; j < size - (i == 0 ? 1 : 0); j++) {
          gained |= move(tour, i, j);
        }
      }
    }
    return tour;
  }

  /** Turns the stretch from i to j round, or moves one of its ends to the other, if that gains. */
  private boolean move(int[] tour, int i, int j) {
    int before = tour[i == 0 ? size - 1 : i - 1] * size;
    int after = tour[j == size - 1 ? 0 : j + 1] * size;
    int first = tour[i];
    int last = tour[j];
    float present = distance[before + first] + distance[after + last] - 1e-6f;
    float joined = distance[first * size + last];
    if (distance[before + last] + distance[after + first] < present) {
      reverse(tour, i, j);
    } else if (distance[before + tour[i + 1]] + joined + distance[after + first]
        < present + distance[first * size + tour[i + 1]]) {
      System.arraycopy(tour, i + 1, tour, i, j - i);
      tour[j] = first;
    } else if (distance[after + tour[j - 1]] + joined + distance[before + last]
        < present + distance[last * size + tour[j - 1]]) {
      System.arraycopy(tour, i, tour, i + 1, j - i);
      tour[i] = last;
    } else {
      return false;
    }
    return true;
  }

  private static void reverse(int[] tour, int first, int last) {
    for (int i = first, j = last; i < j; i++, j--) {
      int held = tour[i];
      tour[i] = tour[j];
      tour[j] = held;
    }
  }

  /**
   * By Held and Karp's recursion, which is exact for small whole distances. Node k + 1 has bit k.
   */
  int[] shortest() {
    int others = size - 1;
    paths = paths.length > 0 ? paths : new float[others * (1 << others)];
    for (int set = 1; set < 1 << others; set++) {
      for (int ends = set; ends != 0; ends &= ends - 1) {
        int end = Integer.numberOfTrailingZeros(ends);
        int rest = set ^ (1 << end);
        int row = (end + 1) * size;
        float best = rest == 0 ? distance[row] : Float.MAX_VALUE;
        for (int befores = rest; befores != 0; befores &= befores - 1) {
          int before = Integer.numberOfTrailingZeros(befores);
          best = Math.min(best, paths[rest * others + before] + distance[row + before + 1]);
        }
        paths[set * others + end] = best;
      }
    }
    effort.spend((long) others * paths.length / 4);
    int[] tour = new int[size];
    for (int at = 1, set = (1 << others) - 1; at < size; set ^= 1 << (tour[at++] - 1)) {
      float best = Float.MAX_VALUE;
      for (int end = 0; end < others; end++) {
        float through = paths[set * others + end] + distance[tour[at - 1] * size + end + 1];
        if ((set >> end & 1) == 1 && through < best) {
          best = through;
          tour[at] = end + 1;
        }
      }
    }
    return tour;
  }
}
