package atoll.internal.engine.tour;

/**
 * For each city, the few cities worth joining it to, nearest first unless their source says
 * otherwise. City c's entries are {@code start[c]} up to {@code start[c + 1]} in {@code cities} and
 * {@code distances}. No entry is the city itself, a fixed partner or an illegal pair.
 */
public record Neighbours(int[] start, int[] cities, long[] distances) {
  public int count(int city) {
    return start[city + 1] - start[city];
  }

  public int get(int city, int rank) {
    return cities[start[city] + rank];
  }

  /** Whether a city is in the owner's list. */
  public boolean lists(int owner, int entry) {
    for (int at = start[owner]; at < start[owner + 1]; at++) {
      if (cities[at] == entry) {
        return true;
      }
    }
    return false;
  }
}
