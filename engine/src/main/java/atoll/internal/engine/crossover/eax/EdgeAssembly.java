package atoll.internal.engine.crossover.eax;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.tour.ArrayTour;
import atoll.internal.engine.tour.Neighbours;
import java.util.Arrays;

/**
 * Crosses tours A and B in place: makes children of A with edges from B, and lets each that lowers
 * the population's free energy replace A. A cycle that would not pay in A usually would in B, and
 * finding it is most of its cost, so B may have children too.
 *
 * <p>The free energy is the tours' total length less a temperature times their edge entropy. So a
 * child must gain enough length to pay for the diversity that it costs, and may be longer if it
 * adds enough.
 */
final class EdgeAssembly {
  /** A repair looks at this many cities from each cut. */
  private static final int REACH = 100;

  private static final int SHORT_WALK = 8;
  private static final int LONG_WALK = 1 << 20;

  /**
   * Blocks are chosen from up to this many cycles for each child, and this many of them count as
   * one.
   */
  private static final int CYCLES_PER_CHILD = 10;

  private static final int BLOCKS_PER_CHILD = 2;

  /** A repair's new edges add entropy, so it may overspend by this many temperatures. */
  private static final double CREDIT = 1.5;

  private final Graph graph;
  private final Diversity energy;
  private final AbCycles cycles;
  private final Blocks blocks;
  private final Draft draft;
  private final SubtourRepair repair;
  private final IntList block = new IntList();
  private final IntList bySize = new IntList();
  private final IntList removed = new IntList();
  private final IntList added = new IntList();

  /**
   * For each cycle found, how much it lowers the free energy before any repair: in A, and then in
   * B.
   */
  private double[] promises = new double[64];

  private final ArrayTour[] parents = new ArrayTour[2];
  private final boolean[] changed = new boolean[2];
  private final long[] shortened = new long[2];
  private boolean mutual;
  private double freed;
  private long work;

  EdgeAssembly(Graph graph, Neighbours neighbours, Diversity energy, AbCycles cycles) {
    this.graph = graph;

    this.energy = energy;
    this.cycles = cycles;
    blocks = new Blocks(cycles, graph.size());
    draft = new Draft(graph.size());
    repair = new SubtourRepair(graph, neighbours, draft, REACH);
  }

  /** The work done so far, in units of about one edge tried by local search. */
  long work() {
    return work + cycles.work() + blocks.work() + repair.work();
  }

  /**
   * How much shorter the last crossing made a parent, 0 for A and 1 for B; it may be less than 0.
   */
  long shortened(int parent) {
    return shortened[parent];
  }

  /** How much the last crossing lowered the free energy. */
  double freed() {
    return freed;
  }

  /** Makes children of A from the AB-cycles met from a city on. */
  void cross(ArrayTour a, ArrayTour b, int from, EaxStage stage, int children, Rng rng) {
    cross(a, b, false, from, stage, children, rng);
  }

  /** The same, but if it is {@code both}, each child is of the parent that it promises more. */
  void cross(
      ArrayTour a, ArrayTour b, boolean both, int from, EaxStage stage, int children, Rng rng) {
    cycles.begin(a, b, from);
    parents[0] = a;
    parents[1] = b;
    mutual = both;
    Arrays.fill(changed, false);
    Arrays.fill(shortened, 0);
    freed = 0;
    work += 10;
    if (stage == EaxStage.BLOCKS) {
      crossBlocks(a, children, rng);
      return;
    }
    while (cycles.count() < children
        && cycles.findNext(stage == EaxStage.CYCLES ? LONG_WALK : SHORT_WALK, rng)) {
      appraise(cycles.count() - 1);
      block.fill(1, cycles.count() - 1);
      tryChild();
    }
  }

  private void crossBlocks(ArrayTour a, int children, Rng rng) {
    bySize.clear();
    while (cycles.count() < CYCLES_PER_CHILD * children && cycles.findNext(LONG_WALK, rng)) {
      int cycle = cycles.count() - 1;
      appraise(cycle);
      bySize.add(Math.min(cycles.size(cycle), 0x7FFF) << 16 | cycle);
    }
    if (cycles.count() == 0) {
      return;
    }
    bySize.sort();
    blocks.prepare(a);
    for (int child = 1; child <= Math.min(BLOCKS_PER_CHILD * children, cycles.count()); child++) {
      blocks.choose(bySize.get(bySize.size() - child) & 0xFFFF, rng, block);
      tryChild();
    }
  }

  /** Tries the child that takes the cycles in {@code block}. */
  private void tryChild() {
    double lead = 0;
    for (int i = 0; i < block.size() && mutual; i++) {
      lead += promises[2 * block.get(i) + 1] - promises[2 * block.get(i)];
    }
    int parent = lead > 0 ? 1 : 0;
    int fitting = 0;
    double promise = 0;
    for (int i = 0; i < block.size(); i++) {
      int cycle = block.get(i);
      if (!changed[parent] || cycles.stillFits(cycle, parent)) {
        block.set(fitting++, cycle);
        promise += promises[2 * cycle + parent];
      }
    }
    if (promise <= 0) {
      return;
    }
    double temperature = energy.temperatureAt(cycles.city(block.get(0), 0));
    draft.begin(parents[parent]);
    for (int i = 0; i < fitting; i++) {
      cycles.applyTo(draft, block.get(i), parent);
    }
    if (repair.repair((long) Math.min(0x1p56, promise + CREDIT * temperature))
        != SubtourRepair.FAILED) {
      acceptIfBetter(parent);
    }
  }

  /** Notes a cycle's promises. */
  private void appraise(int cycle) {
    int size = cycles.size(cycle);
    double inA = 0;
    double inB = 0;
    int previous = cycles.city(cycle, size - 1);
    for (int i = 0; i < size; i += 2) {
      int from = cycles.city(cycle, i);
      int to = cycles.city(cycle, i + 1);
      long ofA = graph.distance(from, to);
      long ofB = graph.distance(previous, from);
      int withA = energy.holders(from, to);
      int withB = energy.holders(previous, from);
      inA +=
          (double) (ofA - ofB)
              + energy.price(from, to, ofA, withA - 1)
              - energy.price(previous, from, ofB, withB);
      inB +=
          (double) (ofB - ofA)
              + energy.price(previous, from, ofB, withB - 1)
              - energy.price(from, to, ofA, withA);
      previous = to;
    }
    work += size;
    if (2 * cycle == promises.length) {
      promises = Arrays.copyOf(promises, 4 * cycle);
    }
    promises[2 * cycle] = inA;
    promises[2 * cycle + 1] = inB;
  }

  private void acceptIfBetter(int parent) {
    draft.difference(removed, added);
    long gain = 0;
    double crowding = 0;
    for (int i = 0; i < added.size(); i += 2) {
      int a = removed.get(i);
      int b = removed.get(i + 1);
      int c = added.get(i);
      int d = added.get(i + 1);
      long lost = graph.distance(a, b);
      long taken = graph.distance(c, d);
      gain += lost - taken;
      crowding +=
          energy.price(c, d, taken, energy.holders(c, d))
              - energy.price(a, b, lost, energy.holders(a, b) - 1);
    }
    work += 2L * added.size();
    if (gain - crowding > 1e-9) {
      for (int i = 0; i < added.size(); i += 2) {
        energy.count(removed.get(i), removed.get(i + 1), -1);
        energy.count(added.get(i), added.get(i + 1), 1);
      }
      work += 3L * added.size() + draft.commit() / 12;
      changed[parent] = true;
      shortened[parent] += gain;
      freed += gain - crowding;
    }
  }
}
