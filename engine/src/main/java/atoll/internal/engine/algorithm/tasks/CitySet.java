package atoll.internal.engine.algorithm.tasks;

import java.util.Arrays;

/**
 * A region's cities, as ranges of their numbers. Near cities have near numbers, so the ranges are
 * few. Within the region a city is known by its <em>index</em> among them.
 *
 * @param bounds each range's first city and the one after its last, rising
 */
public record CitySet(int[] bounds) {
  public static CitySet all(int cities) {
    return new CitySet(new int[] {0, cities});
  }

  /** Takes blocks of so many consecutive cities, by their rising numbers. */
  public static CitySet ofBlocks(int[] blocks, int blockSize, int cities) {
    int[] bounds = new int[2 * blocks.length];
    int count = 0;
    for (int block : blocks) {
      if (count == 0 || bounds[count - 1] != block * blockSize) {
        bounds[count] = block * blockSize;
        count += 2;
      }
      bounds[count - 1] = Math.min(cities, (block + 1) * blockSize);
    }
    return new CitySet(Arrays.copyOf(bounds, count));
  }

  /** With one more city, whose number is above all the others. */
  public CitySet plus(int city) {
    int[] more = Arrays.copyOf(bounds, bounds.length + 2);
    more[bounds.length] = city;
    more[bounds.length + 1] = city + 1;
    return new CitySet(more);
  }

  public boolean contains(int city) {
    for (int i = 0; i < bounds.length; i += 2) {
      if (city >= bounds[i] && city < bounds[i + 1]) {
        return true;
      }
    }
    return false;
  }

  public boolean overlaps(CitySet other) {
    for (int mine = 0, theirs = 0; mine < bounds.length && theirs < other.bounds.length; ) {
      if (bounds[mine + 1] <= other.bounds[theirs]) {
        mine += 2;
      } else if (other.bounds[theirs + 1] <= bounds[mine]) {
        theirs += 2;
      } else {
        return true;
      }
    }
    return false;
  }

  public int size() {
    int size = 0;
    for (int i = 0; i < bounds.length; i += 2) {
      size += bounds[i + 1] - bounds[i];
    }
    return size;
  }

  /** The city of each index. */
  public int[] toArray() {
    int[] cities = new int[size()];
    int count = 0;
    for (int i = 0; i < bounds.length; i += 2) {
      for (int city = bounds[i]; city < bounds[i + 1]; city++) {
        cities[count++] = city;
      }
    }
    return cities;
  }
}
