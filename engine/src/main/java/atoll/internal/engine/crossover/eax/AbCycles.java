package atoll.internal.engine.crossover.eax;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.tour.ArrayTour;
import java.util.Arrays;

/**
 * Splits the edges on which two tours differ into AB-cycles, which take edges of A and of B in
 * turn. Cycles are found on demand, going along A from a given city, so a few of them cost little
 * on any size of tour.
 *
 * <p>A cycle is a list of cities c0, c1, …: (c0, c1) is an edge of A, (c1, c2) one of B, and so on
 * round to c0.
 */
final class AbCycles {
  /**
   * A city's record: its unused edges of A (2) and of B (2), its place on the path at even and odd
   * steps, and the pair of tours that all this is for.
   */
  private static final int RECORD = 8;

  private static final int ON_PATH = 4;
  private static final int STAMP = 6;
  private static final int NONE = -1;

  private final Graph graphA;
  private final Graph graphB;
  private final boolean twoGraphs;
  private final int[] records;
  private final IntList path = new IntList();
  private final IntList cities = new IntList();
  private final IntList starts = new IntList();
  private int stamp;
  private ArrayTour tourA = new ArrayTour(new int[0]);
  private ArrayTour tourB = tourA;
  private int position;
  private int unscanned;
  private long work;

  /**
   * Takes the graphs of A and of B, which have the same cities. Where their fixed edges differ, no
   * cycle has one.
   */
  AbCycles(Graph graphA, Graph graphB) {
    this.graphA = graphA;
    this.graphB = graphB;
    twoGraphs = !graphA.equals(graphB);
    records = new int[RECORD * graphA.size()];
  }

  long work() {
    return work;
  }

  void begin(ArrayTour a, ArrayTour b, int from) {
    if (++stamp == Integer.MAX_VALUE) {
      Arrays.fill(records, 0);
      stamp = 1;
    }
    tourA = a;
    tourB = b;
    position = a.rank(from);
    unscanned = a.size();
    path.clear();
    cities.clear();
    starts.clear();
    starts.add(0);
  }

  /** The number of cycles found so far. */
  int count() {
    return starts.size() - 1;
  }

  /** The number of cities, and of edges, in a cycle. */
  int size(int cycle) {
    return starts.get(cycle + 1) - starts.get(cycle);
  }

  int city(int cycle, int index) {
    return cities.get(starts.get(cycle) + index);
  }

  /**
   * Whether a parent, 0 for A and 1 for B, still has all its own edges of a cycle and none of the
   * other's.
   */
  boolean stillFits(int cycle, int parent) {
    ArrayTour tour = parent == 0 ? tourA : tourB;
    int first = starts.get(cycle);
    int end = starts.get(cycle + 1);
    int previous = cities.get(end - 1);
    for (int i = first; i < end; i++) {
      if (tour.joins(previous, cities.get(i)) == (((i - first) & 1) == parent)) {
        return false;
      }
      previous = cities.get(i);
    }
    return true;
  }

  /** Exchanges a cycle's edges in a draft of a parent. */
  void applyTo(Draft draft, int cycle, int parent) {
    int first = starts.get(cycle);
    int end = starts.get(cycle + 1);
    for (int i = first + 1 - parent; i < end; i += 2) {
      draft.remove(cities.get(i == first ? end - 1 : i - 1), cities.get(i));
    }
    for (int i = first + parent; i < end; i += 2) {
      draft.add(cities.get(i == first ? end - 1 : i - 1), cities.get(i));
    }
  }

  /**
   * Finds one more cycle; false when none is left. Most edges lie on long cycles, so to meet more
   * short ones a walk is given up after {@code patience} / u steps, with u drawn from (0, 1].
   */
  boolean findNext(int patience, Rng rng) {
    while (path.size() > 0 || startPath()) {
      long random = rng.nextLong();
      if (walk(random, patience * 256L / (1 + (random >>> 56)))) {
        return true;
      }
      shortenPath(0);
    }
    return false;
  }

  /**
   * Walks on at random until the path meets itself. It can get stuck where a walk was given up or a
   * parent has changed.
   */
  private boolean walk(long random, long limit) {
    long coins = random;
    int city = path.get(path.size() - 1);
    while (true) {
      int step = path.size();
      // An odd step leaves by an edge of A, an even one by an edge of B.
      int kind = (step & 1) == 1 ? 0 : 2;
      int slot = RECORD * city + kind + (int) (coins & 1);
      coins = Long.rotateRight(coins, 1);
      slot = records[slot] == NONE ? slot ^ 1 : slot;
      int next = records[slot];
      if (next == NONE || step > limit) {
        return false;
      }
      records[slot] = NONE;
      int record = open(next);
      int back = record + kind + (records[record + kind] == city ? 0 : 1);
      if (records[back] != city) {
        return false;
      }
      records[back] = NONE;
      work += 2;
      int earlier = records[record + ON_PATH + (step & 1)];
      if (earlier != NONE) {
        cutOff(earlier);
        return true;
      }
      records[record + ON_PATH + (step & 1)] = step;
      path.add(next);
      city = next;
    }
  }

  /** Moves the path from a step on into a new cycle, turned so that it starts with an edge of A. */
  private void cutOff(int from) {
    for (int step = from + (from & 1); step < path.size(); step++) {
      cities.add(path.get(step));
    }
    if ((from & 1) == 1) {
      cities.add(path.get(from));
    }
    starts.add(cities.size());
    shortenPath(from == 0 ? 0 : from + 1);
  }

  private void shortenPath(int kept) {
    for (int step = kept; step < path.size(); step++) {
      records[RECORD * path.get(step) + ON_PATH + (step & 1)] = NONE;
    }
    path.truncate(kept);
  }

  /** Goes on along A to a city with an unused edge that B lacks. */
  private boolean startPath() {
    int size = tourA.size();
    int at = position;
    int left = unscanned;
    int city = tourA.cityAt(at);
    int rank = tourB.rank(city);
    for (; left > 0; left--) {
      int nextAt = at + 1 == size ? 0 : at + 1;
      int next = tourA.cityAt(nextAt);
      int nextRank = tourB.rank(next);
      if (Math.abs(nextRank - rank) != 1) {
        int record = open(city);
        if ((records[record] & records[record + 1]) != NONE
            && (records[record + 2] & records[record + 3]) != NONE) {
          records[record + ON_PATH] = 0;
          path.add(city);
          break;
        }
      }
      at = nextAt;
      city = next;
      rank = nextRank;
    }
    work += (unscanned - left) / 8;
    position = at;
    unscanned = left;
    return left > 0;
  }

  /** A city's record, filled in on first sight. */
  private int open(int city) {
    int record = RECORD * city;
    if (records[record + STAMP] != stamp) {
      int a0 = tourA.previous(city);
      int a1 = tourA.next(city);
      int b0 = tourB.previous(city);
      int b1 = tourB.next(city);
      records[record] = unless(a0, b0, b1);
      records[record + 1] = unless(a1, b0, b1);
      records[record + 2] = unless(b0, a0, a1);
      records[record + 3] = unless(b1, a0, a1);
      records[record + ON_PATH] = NONE;
      records[record + ON_PATH + 1] = NONE;
      records[record + STAMP] = stamp;
      if (twoGraphs) {
        leaveOutFixedEdges(city);
      }
    }
    return record;
  }

  private void leaveOutFixedEdges(int city) {
    for (int slot = 0; slot < 4; slot++) {
      if ((slot < 2 ? graphA : graphB).isFixed(city, records[RECORD * city + slot])) {
        records[RECORD * city + slot] = NONE;
      }
    }
  }

  /**
   * The city, or NONE if it is one of the other two. Whether it is cannot be predicted, so this
   * does not branch.
   */
  private static int unless(int city, int first, int second) {
    return city | (((city ^ first) - 1) | ((city ^ second) - 1)) >> 31;
  }
}
