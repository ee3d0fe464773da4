package atoll.internal.engine.crossover.eax;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.tour.ArrayTour;
import atoll.internal.engine.tour.Neighbours;

/**
 * Crosses tour A with tour B in place: makes children of A with edges from B, and lets each that
 * lowers the population's free energy replace A.
 *
 * <p>The free energy is the tours' total length less a temperature times their edge entropy. So a
 * child must gain enough length to pay for the diversity that it costs, and may be longer if it
 * adds enough.
 */
final class EdgeAssembly {
  /** A repair looks at this many cities from each cut. */
  private static final int REACH = 20;

  private static final int SHORT_WALK = 8;
  private static final int LONG_WALK = 1 << 20;

  /** Blocks are chosen from up to this many cycles for each child. */
  private static final int CYCLES_PER_BLOCK = 10;

  /**
   * A repair's new edges add entropy. So it is tried for a child that falls short by the first many
   * temperatures, and may overspend by the second.
   */
  private static final double HOPE = 0.5;

  private static final double CREDIT = 3;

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

  private boolean changed;
  private long shortened;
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

  /** How much shorter the last crossing made A; it may be less than 0. */
  long shortened() {
    return shortened;
  }

  /** How much the last crossing lowered the free energy. */
  double freed() {
    return freed;
  }

  /** Makes children from the AB-cycles met from a city on. */
  void cross(ArrayTour a, ArrayTour b, int from, EaxStage stage, int children, Rng rng) {
    cycles.begin(a, b, from);
    changed = false;
    shortened = 0;
    freed = 0;
    work += 10;
    if (stage == EaxStage.BLOCKS) {
      crossBlocks(a, children, rng);
      return;
    }
    while (cycles.count() < children
        && cycles.findNext(stage == EaxStage.CYCLES ? LONG_WALK : SHORT_WALK, rng)) {
      block.fill(1, cycles.count() - 1);
      tryChild(a);
    }
  }

  private void crossBlocks(ArrayTour a, int children, Rng rng) {
    bySize.clear();
    while (cycles.count() < CYCLES_PER_BLOCK * children && cycles.findNext(LONG_WALK, rng)) {
      int cycle = cycles.count() - 1;
      bySize.add(Math.min(cycles.size(cycle), 0x7FFF) << 16 | cycle);
    }
    if (cycles.count() == 0) {
      return;
    }
    bySize.sort();
    blocks.prepare(a);
    for (int child = 1; child <= Math.min(children, cycles.count()); child++) {
      blocks.choose(bySize.get(bySize.size() - child) & 0xFFFF, rng, block);
      tryChild(a);
    }
  }

  /** Tries the child that takes the cycles in {@code block}. */
  private void tryChild(ArrayTour a) {
    int fitting = 0;
    double promise = 0;
    for (int i = 0; i < block.size(); i++) {
      int cycle = block.get(i);
      if (!changed || cycles.stillFits(cycle)) {
        block.set(fitting++, cycle);
        promise += promise(cycle);
      }
    }
    double temperature = fitting == 0 ? 0 : energy.temperatureAt(cycles.city(block.get(0), 0));
    if (promise + HOPE * temperature <= 0) {
      return;
    }
    draft.begin(a);
    for (int i = 0; i < fitting; i++) {
      cycles.applyTo(draft, block.get(i));
    }
    if (repair.repair((long) Math.min(0x1p56, promise + CREDIT * temperature))
        != SubtourRepair.FAILED) {
      acceptIfBetter();
    }
  }

  /** How much a cycle lowers the free energy before any repair. */
  private double promise(int cycle) {
    int size = cycles.size(cycle);
    long gain = 0;
    double crowding = 0;
    int previous = cycles.city(cycle, size - 1);
    for (int i = 0; i < size; i += 2) {
      int from = cycles.city(cycle, i);
      int to = cycles.city(cycle, i + 1);
      gain += graph.distance(from, to) - graph.distance(previous, from);
      crowding += energy.ofEntering(previous, from) - energy.ofLeaving(from, to);
      previous = to;
    }
    work += size;
    return gain - crowding;
  }

  private void acceptIfBetter() {
    draft.difference(removed, added);
    long gain = 0;
    double crowding = 0;
    for (int i = 0; i < added.size(); i += 2) {
      gain +=
          graph.distance(removed.get(i), removed.get(i + 1))
              - graph.distance(added.get(i), added.get(i + 1));
      crowding +=
          energy.ofEntering(added.get(i), added.get(i + 1))
              - energy.ofLeaving(removed.get(i), removed.get(i + 1));
    }
    work += 2L * added.size();
    if (gain - crowding > 1e-9) {
      for (int i = 0; i < added.size(); i += 2) {
        energy.count(removed.get(i), removed.get(i + 1), -1);
        energy.count(added.get(i), added.get(i + 1), 1);
      }
      work += 3L * added.size() + draft.commit() / 12;
      changed = true;
      shortened += gain;
      freed += gain - crowding;
    }
  }
}
