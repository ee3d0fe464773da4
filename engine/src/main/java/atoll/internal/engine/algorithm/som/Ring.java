package atoll.internal.engine.algorithm.som;

import java.util.Arrays;

/**
 * A ring of nodes that can be searched, pulled and grown at any point. The nodes lie in linked
 * blocks, none empty and none full, and a node is known by its slot: its block times {@link #BLOCK}
 * plus its place there. Slots change when a node is duplicated.
 */
final class Ring {
  private static final int BLOCK = 16;
  private static final int FILLED = 12;

  /** Duplicating at one spot, as identical cities do, makes the tree a list past this depth. */
  private static final int DEEPEST = 64;

  private final int dimensions;
  private final BoxTree tree;
  private final BoxTree.BlockVisitor searchBlock = this::search;
  private final double[] target;
  private double[] xs;
  private int[] cities;
  private int[] sweeps;
  private int[] counts;
  private int[] next;
  private int[] previous;
  private int blocks;
  private int size;
  private int nearest;
  private double least;
  private long work;

  Ring(RingNodes nodes) {
    size = nodes.count();
    dimensions = nodes.coordinates().length / size;
    target = new double[dimensions];
    blocks = (size + FILLED - 1) / FILLED;
    tree = new BoxTree(dimensions, blocks);
    int room = blocks + blocks / 8;
    xs = new double[room * BLOCK * dimensions];
    cities = new int[room * BLOCK];
    sweeps = new int[room * BLOCK];
    counts = new int[room];
    next = new int[room];
    previous = new int[room];
    for (int block = 0; block < blocks; block++) {
      counts[block] = Math.min(FILLED, size - block * FILLED);
      copy(nodes, block * FILLED, slots(), block * BLOCK, counts[block]);
      link(block, (block + 1) % blocks);
      fit(block);
    }
  }

  int size() {
    return size;
  }

  /** The nodes measured and moved so far. */
  long work() {
    return work;
  }

  /** Whether searches have become slow, so that the ring should be built anew. */
  boolean lopsided() {
    return tree.deepest() > DEEPEST;
  }

  /** The nodes that last won in the given sweep or later. */
  RingNodes survivors(int sweep) {
    RingNodes kept = new RingNodes(new double[size * dimensions], new int[size], new int[size]);
    RingNodes slots = slots();
    int count = 0;
    for (int block = 0, left = blocks; left > 0; block = next[block], left--) {
      for (int slot = block * BLOCK; slot < block * BLOCK + counts[block]; slot++) {
        if (sweeps[slot] >= sweep) {
          copy(slots, slot, kept, count++, 1);
        }
      }
    }
    return count == size
        ? kept
        : new RingNodes(
            Arrays.copyOf(kept.coordinates(), count * dimensions),
            Arrays.copyOf(kept.cities(), count),
            Arrays.copyOf(kept.sweeps(), count));
  }

  /**
   * Presents a city: its nearest node wins, or a copy of that node if it has already won in this
   * sweep. The node k steps from the winner then moves {@code rates[k]} of its way to the city.
   */
  void present(int city, double[] cityCoordinates, int sweep, double[] rates) {
    System.arraycopy(cityCoordinates, city * dimensions, target, 0, dimensions);
    least = Double.POSITIVE_INFINITY;
    tree.search(target, searchBlock);
    int winner = sweeps[nearest] == sweep ? duplicate(nearest) : nearest;
    cities[winner] = city;
    sweeps[winner] = sweep;
    move(winner, rates[0]);
    pull(winner, 1, Math.min(rates.length - 1, size / 2), rates);
    pull(winner, -1, Math.min(rates.length - 1, (size - 1) / 2), rates);
    if (counts[winner / BLOCK] == BLOCK) {
      split(winner / BLOCK);
    }
  }

  private double search(int block) {
    work += counts[block];
    for (int slot = block * BLOCK; slot < block * BLOCK + counts[block]; slot++) {
      double distance = squaredDistance(slot);
      if (distance < least) {
        least = distance;
        nearest = slot;
      }
    }
    return least;
  }

  /**
   * Copies a node, and gives the one of the pair on the side of the ring that is nearer to the
   * city.
   */
  private int duplicate(int slot) {
    boolean forward = squaredDistance(beside(slot, 1)) < squaredDistance(beside(slot, -1));
    int block = slot / BLOCK;
    copy(slots(), slot, slots(), slot + 1, block * BLOCK + counts[block] - slot);
    counts[block]++;
    size++;
    return forward ? slot + 1 : slot;
  }

  private void pull(int winner, int step, int reach, double[] rates) {
    work += reach;
    int slot = winner;
    for (int k = 1; k <= reach; k++) {
      int other = beside(slot, step);
      if (other / BLOCK != slot / BLOCK) {
        fit(slot / BLOCK);
      }
      slot = other;
      move(slot, rates[k]);
    }
    fit(slot / BLOCK);
  }

  private int beside(int slot, int step) {
    int block = slot / BLOCK;
    int place = slot % BLOCK + step;
    if (place < 0) {
      return previous[block] * BLOCK + counts[previous[block]] - 1;
    }
    return place == counts[block] ? next[block] * BLOCK : slot + step;
  }

  private void move(int slot, double rate) {
    for (int axis = 0; axis < dimensions; axis++) {
      xs[slot * dimensions + axis] += rate * (target[axis] - xs[slot * dimensions + axis]);
    }
  }

  private double squaredDistance(int slot) {
    double total = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      double gap = target[axis] - xs[slot * dimensions + axis];
      total += gap * gap;
    }
    return total;
  }

  private void split(int block) {
    if (blocks == counts.length) {
      int room = blocks + blocks / 2 + 1;
      xs = Arrays.copyOf(xs, room * BLOCK * dimensions);
      cities = Arrays.copyOf(cities, room * BLOCK);
      sweeps = Arrays.copyOf(sweeps, room * BLOCK);
      counts = Arrays.copyOf(counts, room);
      next = Arrays.copyOf(next, room);
      previous = Arrays.copyOf(previous, room);
    }
    int added = blocks++;
    copy(slots(), block * BLOCK + BLOCK / 2, slots(), added * BLOCK, BLOCK / 2);
    counts[block] = BLOCK / 2;
    counts[added] = BLOCK / 2;
    link(added, next[block]);
    link(block, added);
    tree.split(block, added);
    fit(block);
    fit(added);
  }

  private void link(int block, int after) {
    next[block] = after;
    previous[after] = block;
  }

  private void fit(int block) {
    tree.fit(block, xs, block * BLOCK * dimensions, (block * BLOCK + counts[block]) * dimensions);
  }

  private RingNodes slots() {
    return new RingNodes(xs, cities, sweeps);
  }

  private void copy(RingNodes source, int from, RingNodes destination, int to, int count) {
    System.arraycopy(
        source.coordinates(),
        from * dimensions,
        destination.coordinates(),
        to * dimensions,
        count * dimensions);
    System.arraycopy(source.cities(), from, destination.cities(), to, count);
    System.arraycopy(source.sweeps(), from, destination.sweeps(), to, count);
  }
}
