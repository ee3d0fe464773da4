package atoll.internal.prover.cuts;

import java.util.Arrays;

/**
 * Finds dominoes as three light paths between two faces that share no edge. They part the nodes
 * into the domino's halves and the rest. Its <em>weight</em> is theirs less 3: what it adds to a
 * cut's slack.
 */
final class DominoPaths {
  /** A face on one of the paths is nearer than this, since the other two weigh 2 together. */
  private static final double REACH = 2;

  private final PlanarDual dual;
  private final NodeHeap heap = new NodeHeap();

  /** The distances to the present face, which steer the searches towards it. */
  private final double[] potential;

  private final int[] towards;
  private final int[] near;
  private int nearCount;
  private int target;

  private final double[] raised;
  private final double[] distance;
  private final int[] arrival;
  private final int[] reached;
  private int reachedCount;

  /** Whether a path takes each arc, and the arcs whose entry has been changed. */
  private final boolean[] taken;

  private final int[] changed;
  private int changedCount;

  DominoPaths(PlanarDual dual) {
    this.dual = dual;
    int faces = dual.faces();
    potential = new double[faces];
    Arrays.fill(potential, REACH);
    towards = new int[faces];
    near = new int[faces];
    raised = new double[faces];
    distance = new double[faces];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    arrival = new int[faces];
    reached = new int[faces];
    taken = new boolean[dual.arcs().length];
    changed = new int[3 * faces];
  }

  /**
   * Makes a face the one that paths lead to, and returns those within this distance, nearest first.
   */
  int[] aimAt(int face, double within) {
    for (int i = 0; i < nearCount; i++) {
      potential[near[i]] = REACH;
    }
    nearCount = 0;
    target = face;
    potential[face] = 0;
    heap.clear();
    heap.add(face, 0);
    int close = 0;
    while (!heap.isEmpty()) {
      double key = heap.leastKey();
      int from = heap.remove();
      if (key == potential[from]) {
        near[nearCount++] = from;
        close = key < within ? nearCount : close;
        for (int i = dual.start()[from]; i < dual.start()[from + 1]; i++) {
          int back = dual.arcs()[i] ^ 1;
          int to = dual.faceOf()[back];
          if (key + dual.weight()[back / 2] < potential[to] - 1e-12) {
            potential[to] = key + dual.weight()[back / 2];
            towards[to] = back;
            heap.add(to, potential[to]);
          }
        }
      }
    }
    return Arrays.copyOfRange(near, 1, Math.max(1, close));
  }

  /** The weight of the lightest domino from a near face, or infinity if it is over the limit. */
  double weigh(int face, double limit) {
    for (int i = 0; i < changedCount; i++) {
      taken[changed[i]] = false;
    }
    changedCount = 0;
    for (int at = face; at != target; at = dual.faceOf()[towards[at] ^ 1]) {
      take(towards[at]);
    }
    double spare = 3 + limit - 3 * potential[face];
    double second = augment(face, spare / 2);
    int[] settled = Arrays.copyOf(reached, reachedCount);
    for (int other : settled) {
      raised[other] = second < spare ? Math.max(0, second - distance[other]) : 0;
    }
    double third = second < spare ? augment(face, spare - 2 * second) : second;
    for (int other : settled) {
      raised[other] = 0;
    }
    return 3 * potential[face] + 2 * second + third - 3;
  }

  /** The edges of the paths that were weighed last. */
  int[] edges() {
    return Arrays.stream(changed, 0, changedCount)
        .filter(arc -> taken[arc])
        .map(arc -> arc / 2)
        .toArray();
  }

  /** Adds the lightest further path, and returns by how much it is heavier than the last. */
  private double augment(int source, double limit) {
    for (int i = 0; i < reachedCount; i++) {
      distance[reached[i]] = Double.POSITIVE_INFINITY;
    }
    reachedCount = 0;
    heap.clear();
    reach(source, 0, 0);
    while (!heap.isEmpty()) {
      double key = heap.leastKey();
      int from = heap.remove();
      if (from == target) {
        for (int at = target; at != source; at = dual.faceOf()[arrival[at]]) {
          take(arrival[at]);
        }
        return key;
      }
      double base = key - potential[from] - raised[from];
      for (int i = dual.start()[from]; key == distance[from] && i < dual.start()[from + 1]; i++) {
        int arc = dual.arcs()[i];
        int to = dual.faceOf()[arc ^ 1];
        double weight = taken[arc ^ 1] ? -dual.weight()[arc / 2] : dual.weight()[arc / 2];
        double through = Math.max(key, base + weight + potential[to] + raised[to]);
        if (through < limit && through < distance[to] && !taken[arc] && potential[to] < REACH) {
          reach(to, through, arc);
        }
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private void reach(int face, double through, int arc) {
    if (distance[face] == Double.POSITIVE_INFINITY) {
      reached[reachedCount++] = face;
    }
    distance[face] = through;
    arrival[face] = arc;
    heap.add(face, through);
  }

  private void take(int arc) {
    if (taken[arc ^ 1]) {
      taken[arc ^ 1] = false;
    } else {
      taken[arc] = true;
      changed[changedCount++] = arc;
    }
  }

  long takeWork() {
    return heap.takeWork();
  }
}
