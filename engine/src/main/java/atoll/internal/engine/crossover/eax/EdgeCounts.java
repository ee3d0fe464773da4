package atoll.internal.engine.crossover.eax;

import atoll.internal.engine.tour.ArrayTour;

/**
 * How many tours of a population have each edge, in memory linear in the cities. It is a hash table
 * whose slots follow the city numbers, so the edges of one area share cache lines.
 */
final class EdgeCounts {
  /** The most tours that can be counted. An entry is two 25-bit cities and a 14-bit count. */
  private static final int MOST_TOURS = (1 << 14) - 1;

  private static final int COUNT_BITS = 14;
  private static final int CITY_BITS = 25;

  private final int cities;
  private long[] slots;
  private int shift = 3;

  /** For each count from 1, the number of edges that have it. */
  private final int[] withCount = new int[MOST_TOURS + 1];

  private int used;
  private int distinct;

  EdgeCounts(int cities) {
    this.cities = cities;
    slots = new long[cities << shift];
  }

  /** The edge entropy −Σ p ln p for each city, p being the share of the tours that have an edge. */
  double entropy(int tours) {
    double total = 0;
    for (int f = 1; f < tours; f++) {
      total += withCount[f] * (double) f * StrictMath.log((double) tours / f);
    }
    return total / tours / cities;
  }

  /** The share of one tour's edges that another has too, over all the pairs. */
  double shared(int tours) {
    double pairs = 0;
    for (int f = 2; f <= tours; f++) {
      pairs += withCount[f] * (double) f * (f - 1);
    }
    return pairs / tours / (tours - 1) / cities;
  }

  /** Counts a tour's edges in (+1) or out (−1). */
  void count(ArrayTour tour, int change) {
    // By city, not along the tour: that goes through the table in order.
    for (int city = 0; city < cities; city++) {
      add(city, tour.next(city), change);
    }
  }

  int get(int a, int b) {
    return (int) (slots[find(key(a, b))] & MOST_TOURS);
  }

  void add(int a, int b, int change) {
    long key = key(a, b);
    int slot = find(key);
    long entry = slots[slot];
    slots[slot] = (entry | key) + change;
    withCount[(int) (entry & MOST_TOURS)]--;
    withCount[(int) (entry & MOST_TOURS) + change]++;
    if ((entry & MOST_TOURS) == 0) {
      distinct++;
      if (entry == 0 && ++used > slots.length * 5L / 8) {
        rebuild();
      }
    } else if ((slots[slot] & MOST_TOURS) == 0) {
      distinct--;
    }
  }

  private static long key(int a, int b) {
    return ((long) Math.min(a, b) << CITY_BITS | Math.max(a, b)) << COUNT_BITS;
  }

  private int find(long key) {
    int low = (int) (key >>> (COUNT_BITS + CITY_BITS));
    int slot = low << shift | ((int) (key >>> COUNT_BITS) * 0x9E3779B1) >>> (32 - shift);
    while (slots[slot] != 0 && (slots[slot] & ~(long) MOST_TOURS) != key) {
      slot = slot + 1 == slots.length ? 0 : slot + 1;
    }
    return slot;
  }

  /** Drops the edges that no tour has any more, and grows if the table is still crowded. */
  private void rebuild() {
    long[] old = slots;
    shift += distinct > old.length / 2 ? 1 : 0;
    slots = new long[cities << shift];
    used = distinct;
    for (long entry : old) {
      if ((entry & MOST_TOURS) != 0) {
        slots[find(entry & ~(long) MOST_TOURS)] = entry;
      }
    }
  }
}
