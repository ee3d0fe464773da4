package atoll.internal.engine.algorithm.ordinal;

import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.problem.Trait;
import atoll.internal.engine.support.Permutations;
import atoll.internal.engine.support.Rng;
import java.util.Arrays;

/**
 * The ordinal encoding: gene k is the k-th stop's rank, from 0, among the places not yet visited.
 * Any genes in range are a tour, so crossover and mutation need no repair. Gene 0 is always 0.
 */
final class OrdinalCode {
  /** An asymmetric graph has two cities for each place, 2p and 2p + 1. */
  private final int citiesPerPlace;

  private final int places;

  /** A Fenwick tree that counts the unvisited places, which makes both directions O(N log N). */
  private final int[] unvisited;

  OrdinalCode(Instance instance) {
    citiesPerPlace = instance.traits().contains(Trait.ASYMMETRIC) ? 2 : 1;
    places = instance.size() / citiesPerPlace;
    unvisited = new int[places + 1];
  }

  int length() {
    return places;
  }

  int[] random(Rng rng) {
    int[] genes = new int[places];
    for (int k = 1; k < places; k++) {
      genes[k] = rng.nextInt(places - k);
    }
    return genes;
  }

  /** Gives gene k, which must be neither the first nor the last, another of its values. */
  void mutate(int[] genes, int k, Rng rng) {
    genes[k] = (genes[k] + 1 + rng.nextInt(places - k - 1)) % (places - k);
  }

  /** The order of cities. */
  int[] decode(int[] genes) {
    reset();
    int[] order = new int[places * citiesPerPlace];
    for (int k = 0; k < places; k++) {
      int place = 0;
      int rank = genes[k];
      for (int step = Integer.highestOneBit(places); step > 0; step >>= 1) {
        if (place + step <= places && unvisited[place + step] <= rank) {
          place += step;
          rank -= unvisited[place];
        }
      }
      visit(place);
      for (int half = 0; half < citiesPerPlace; half++) {
        order[k * citiesPerPlace + half] = place * citiesPerPlace + half;
      }
    }
    return order;
  }

  /**
   * The genes of a tour, which may begin anywhere and, in an asymmetric graph, be listed backwards.
   */
  int[] encode(int[] order) {
    reset();
    int first = Permutations.indexOf(order, 0);
    int step = citiesPerPlace == 1 ? 1 : order[(first + 1) % order.length] == 1 ? 2 : -2;
    int[] genes = new int[places];
    for (int k = 0; k < places; k++) {
      int place = order[Math.floorMod(first + k * step, order.length)] / citiesPerPlace;
      for (int at = place; at > 0; at &= at - 1) {
        genes[k] += unvisited[at];
      }
      visit(place);
    }
    return genes;
  }

  private void reset() {
    Arrays.setAll(unvisited, Integer::lowestOneBit);
  }

  private void visit(int place) {
    for (int at = place + 1; at <= places; at += Integer.lowestOneBit(at)) {
      unvisited[at]--;
    }
  }
}
