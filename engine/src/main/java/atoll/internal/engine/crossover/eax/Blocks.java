package atoll.internal.engine.crossover.eax;

import atoll.internal.engine.support.Rng;
import atoll.internal.engine.tour.ArrayTour;

/**
 * Chooses sets of AB-cycles for EAX's second stage (the paper's block2 strategy).
 *
 * <p>Two cycles touch once for each time that an edge of one follows an edge of the other among A's
 * own edges. A set of cycles with few touches to the rest makes few subtours. A tabu search looks
 * for such a set around a central cycle.
 */
final class Blocks {
  private static final int PATIENCE = 7;
  private static final int LONGEST_TABU = 10;

  private final AbCycles cycles;

  /** For each position of A whose edge is in a cycle, that cycle. */
  private final int[] cycleAt;

  /** Those positions as bits, which is the quick way to sort them. */
  private final long[] taken;

  private final IntList positions = new IntList();

  /**
   * Cycle c's touches, one entry each, run from {@code firstTouch[c]} to {@code firstTouch[c + 1]}.
   */
  private final IntList firstTouch = new IntList();

  private final IntList touches = new IntList();

  private final IntList inside = new IntList();
  private final IntList touchesInside = new IntList();

  /** The step until which a cycle stays as it is; −1 for one that the search has not met. */
  private final IntList tabuUntil = new IntList();

  private final IntList met = new IntList();
  private int border;
  private long work;

  Blocks(AbCycles cycles, int size) {
    this.cycles = cycles;
    cycleAt = new int[size];
    taken = new long[(size + 63) / 64];
  }

  long work() {
    return work;
  }

  /** Works out which of the cycles found so far touch. */
  void prepare(ArrayTour a) {
    int count = cycles.count();
    positions.clear();
    for (int cycle = 0; cycle < count; cycle++) {
      for (int i = 0; i < cycles.size(cycle); i += 2) {
        int from = cycles.city(cycle, i);
        int to = cycles.city(cycle, i + 1);
        int at = a.rank(a.next(from) == to ? from : to);
        cycleAt[at] = cycle;
        taken[at >> 6] |= 1L << at;
      }
    }
    for (int word = 0; word < taken.length; word++) {
      for (long bits = taken[word]; bits != 0; bits &= bits - 1) {
        positions.add(word << 6 | Long.numberOfTrailingZeros(bits));
      }
      taken[word] = 0;
    }
    work += positions.size() + taken.length / 16;
    firstTouch.fill(count + 1, 0);
    forEachTouch(false);
    for (int cycle = 0; cycle < count; cycle++) {
      firstTouch.set(cycle + 1, firstTouch.get(cycle + 1) + firstTouch.get(cycle));
    }
    touches.fill(firstTouch.get(count), 0);
    forEachTouch(true);
    inside.fill(count, 0);
    touchesInside.fill(count, 0);
    tabuUntil.fill(count, -1);
    met.clear();
  }

  /**
   * The two passes of a counting sort: count each cycle's touches, then file them from the back.
   */
  private void forEachTouch(boolean file) {
    int previous = cycleAt[positions.get(positions.size() - 1)];
    for (int i = 0; i < positions.size(); i++) {
      int cycle = cycleAt[positions.get(i)];
      if (cycle != previous) {
        touch(cycle, previous, file);
        touch(previous, cycle, file);
      }
      previous = cycle;
    }
  }

  private void touch(int cycle, int other, boolean file) {
    firstTouch.set(cycle, firstTouch.get(cycle) + (file ? -1 : 1));
    if (file) {
      touches.set(firstTouch.get(cycle), other);
    }
  }

  /** Fills {@code block} with the central cycle and those that best go with it. */
  void choose(int centre, Rng rng, IntList block) {
    for (int i = 0; i < met.size(); i++) {
      inside.set(met.get(i), 0);
      touchesInside.set(met.get(i), 0);
      tabuUntil.set(met.get(i), -1);
    }
    met.clear();
    border = 0;
    meet(centre);
    toggle(centre);
    for (int i = met.size() - 1; i > 0; i--) {
      if (cycles.size(met.get(i)) < cycles.size(centre) && rng.nextBoolean()) {
        toggle(met.get(i));
      }
    }
    int least = Integer.MAX_VALUE;
    for (int step = 1, idle = 0; idle <= PATIENCE && least > 2; step++, idle++) {
      if (border < least) {
        least = border;
        idle = 0;
        listInside(block);
      }
      int chosen = bestToggle(step, least);
      if (chosen >= 0) {
        toggle(chosen);
        tabuUntil.set(chosen, step + 1 + rng.nextInt(LONGEST_TABU));
      }
    }
  }

  private int bestToggle(int step, int least) {
    int chosen = -1;
    int smallest = Integer.MAX_VALUE;
    work += 2 + met.size() / 3;
    for (int i = 1; i < met.size(); i++) {
      int cycle = met.get(i);
      int change = change(cycle);
      if (change < smallest
          && (inside.get(cycle) == 1 || touchesInside.get(cycle) > 0)
          && (tabuUntil.get(cycle) < step || border + change < least)) {
        smallest = change;
        chosen = cycle;
      }
    }
    return chosen;
  }

  private void listInside(IntList block) {
    block.clear();
    for (int i = 0; i < met.size(); i++) {
      if (inside.get(met.get(i)) == 1) {
        block.add(met.get(i));
      }
    }
  }

  /** How the border's touches change if a cycle changes sides. */
  private int change(int cycle) {
    int joining = firstTouch.get(cycle + 1) - firstTouch.get(cycle) - 2 * touchesInside.get(cycle);
    return inside.get(cycle) == 0 ? joining : -joining;
  }

  private void toggle(int cycle) {
    border += change(cycle);
    inside.set(cycle, inside.get(cycle) ^ 1);
    int sign = 2 * inside.get(cycle) - 1;
    for (int i = firstTouch.get(cycle); i < firstTouch.get(cycle + 1); i++) {
      int other = touches.get(i);
      touchesInside.set(other, touchesInside.get(other) + sign);
      meet(other);
    }
  }

  private void meet(int cycle) {
    if (tabuUntil.get(cycle) < 0) {
      tabuUntil.set(cycle, 0);
      met.add(cycle);
    }
  }
}
