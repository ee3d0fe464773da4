package atoll.internal.engine.exact;

import atoll.internal.engine.problem.Costs;
import atoll.internal.engine.problem.Route;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.support.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * The Bellman-Held-Karp table: the least total of a path through each set of places to each last
 * place. It is exact for time-dependent costs too, because leaving later never means arriving
 * sooner.
 */
final class SubsetTable {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final Costs costs;
  private final Sequencing rules;
  private final int size;
  private final int first;

  /** The cost of each leg at {@code to * size + from}, unless costs depend on time. */
  private final double @Nullable [] legs;

  private final double[] totals;

  SubsetTable(Costs costs, Sequencing rules) {
    this.costs = costs;
    this.rules = rules;
    size = costs.size();
    first = rules.first;
    legs = costs instanceof TimeBands ? null : tabulate(costs);
    totals = new double[size << (first == Route.ANY ? size : size - 1)];
  }

  /** The best order, or null if none has a finite total. */
  int @Nullable [] bestPlaces(Cancellation cancellation) {
    int everyone = (1 << size) - 1;
    int required = first == Route.ANY ? 0 : 1 << first;
    for (int set = required; set <= everyone; set = (set + 1) | required) {
      if ((set & 0x3FF) == 0x3FF) {
        cancellation.check();
      }
      fill(set);
    }
    int last = cheapest(everyone, everyone, rules.closed ? first : Route.ANY);
    if (last < 0) {
      return null;
    }
    int[] order = new int[size];
    order[size - 1] = last;
    int set = everyone;
    for (int at = size - 1; at > 0; at--) {
      set ^= 1 << order[at];
      order[at - 1] = cheapest(set, set & rules.before(set, order[at]), order[at]);
    }
    return order;
  }

  /** Fills one set's row from those of its subsets, which are smaller numbers and so are done. */
  private void fill(int set) {
    int row = row(set);
    for (int lasts = set; lasts != 0; lasts &= lasts - 1) {
      int last = Integer.numberOfTrailingZeros(lasts);
      int visited = set ^ (1 << last);
      if (visited == 0) {
        totals[row + last] = last == first || rules.mayBegin(last) ? 0 : NEVER;
      } else {
        totals[row + last] =
            last == first
                ? NEVER
                : least(row(visited), visited & rules.before(visited, last), last);
      }
    }
  }

  private double least(int row, int candidates, int to) {
    double least = NEVER;
    for (int rest = candidates; rest != 0; rest &= rest - 1) {
      double total = extend(row, Integer.numberOfTrailingZeros(rest), to);
      least = total < least ? total : least;
    }
    return least;
  }

  /**
   * The candidate from which {@code to}, or the path's end, is reached most cheaply; -1 if none.
   */
  private int cheapest(int set, int candidates, int to) {
    int best = -1;
    double least = NEVER;
    for (int rest = candidates; rest != 0; rest &= rest - 1) {
      int from = Integer.numberOfTrailingZeros(rest);
      double total = to == Route.ANY ? totals[row(set) + from] : extend(row(set), from, to);
      if (total < least) {
        least = total;
        best = from;
      }
    }
    return best;
  }

  private double extend(int row, int from, int to) {
    double sofar = totals[row + from];
    return legs != null ? sofar + legs[to * size + from] : costs.advance(sofar, from, to);
  }

  /** Where a set's row begins. A set start is in every set, so its bit is dropped. */
  private int row(int set) {
    return size
        * (first == Route.ANY ? set : (set >> (first + 1) << first) | (set & ((1 << first) - 1)));
  }

  private static double[] tabulate(Costs costs) {
    int size = costs.size();
    double[] legs = new double[size * size];
    for (int leg = 0; leg < legs.length; leg++) {
      legs[leg] = costs.advance(0, leg % size, leg / size);
    }
    return legs;
  }
}
