package atoll.internal.engine.island;

import atoll.internal.engine.tour.Tour;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Tours that the coordinator keeps for all the islands, oldest first. The strategy decides what
 * enters.
 */
public final class Archive {
  private final List<Tour> tours = new ArrayList<>();

  /** Adds a tour, dropping the oldest ones to stay within the capacity. */
  public void add(Tour tour, int capacity) {
    tours.add(tour);
    tours.subList(0, Math.max(0, tours.size() - capacity)).clear();
  }

  /** Empties it. */
  public List<Tour> takeAll() {
    List<Tour> taken = List.copyOf(tours);
    tours.clear();
    return taken;
  }

  public List<Tour> tours() {
    return Collections.unmodifiableList(tours);
  }
}
