package atoll.internal.engine.spatial;

import atoll.internal.engine.problem.Embedding;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import java.util.Arrays;

/**
 * Groups cities that lie on the same point. The cities of one site are <em>twins</em>: they form a
 * ring in rising order, and the lowest stands for the site.
 */
public final class Sites {
  private final int[] leaders;
  private final int[] next;
  private final int[] previous;

  /** Groups the given cities, which come in rising order. */
  public Sites(Embedding embedding, int[] cities, Cancellation cancel) {
    next = new int[embedding.size()];
    previous = new int[embedding.size()];
    int[] firsts = new int[cities.length];
    int count = 0;
    // Open addressing; a cell holds its leader plus one.
    int[] table = new int[4 * Integer.highestOneBit(cities.length + 1)];
    for (int i = 0; i < cities.length; i++) {
      cancel.poll(i);
      int city = cities[i];
      int cell = hash(embedding, city) & (table.length - 1);
      while (table[cell] != 0 && !coincide(embedding, city, table[cell] - 1)) {
        cell = (cell + 1) & (table.length - 1);
      }
      if (table[cell] == 0) {
        table[cell] = city + 1;
        firsts[count++] = city;
        next[city] = city;
        previous[city] = city;
      } else {
        int leader = table[cell] - 1;
        next[previous[leader]] = city;
        previous[city] = previous[leader];
        next[city] = leader;
        previous[leader] = city;
      }
    }
    leaders = count == firsts.length ? firsts : Arrays.copyOf(firsts, count);
  }

  /** The lowest city of each site, in rising order. */
  public int[] leaders() {
    return leaders;
  }

  /** The next twin round the ring; the city itself when it is alone. */
  public int next(int city) {
    return next[city];
  }

  public int previous(int city) {
    return previous[city];
  }

  private static int hash(Embedding embedding, int city) {
    long hash = 0;
    for (int axis = 0; axis < embedding.dimensions(); axis++) {
      // Adding zero turns −0 into 0.
      hash = Rng.mix(hash + Double.doubleToRawLongBits(embedding.coordinate(city, axis) + 0.0) + 1);
    }
    return (int) hash;
  }

  private static boolean coincide(Embedding embedding, int a, int b) {
    for (int axis = 0; axis < embedding.dimensions(); axis++) {
      if (embedding.coordinate(a, axis) != embedding.coordinate(b, axis)) {
        return false;
      }
    }
    return true;
  }
}
