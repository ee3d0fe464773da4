package atoll.internal.engine.tour;

/**
 * The few cities with the lowest keys among those offered, lowest first; the earlier wins a tie.
 */
public final class Shortlist {
  private final int[] cities;
  private final long[] keys;
  private int size;

  public Shortlist(int capacity) {
    cities = new int[capacity];
    keys = new long[capacity];
  }

  public void clear() {
    size = 0;
  }

  public int size() {
    return size;
  }

  public int city(int index) {
    return cities[index];
  }

  public long key(int index) {
    return keys[index];
  }

  /** The key that an offer must be under. */
  public long limit() {
    return size < keys.length ? Long.MAX_VALUE : size == 0 ? Long.MIN_VALUE : keys[size - 1];
  }

  public boolean contains(int city) {
    for (int i = 0; i < size; i++) {
      if (cities[i] == city) {
        return true;
      }
    }
    return false;
  }

  public void offer(int city, long key) {
    if (key >= limit()) {
      return;
    }
    int at = size < keys.length ? size++ : size - 1;
    for (; at > 0 && keys[at - 1] > key; at--) {
      keys[at] = keys[at - 1];
      cities[at] = cities[at - 1];
    }
    keys[at] = key;
    cities[at] = city;
  }
}
