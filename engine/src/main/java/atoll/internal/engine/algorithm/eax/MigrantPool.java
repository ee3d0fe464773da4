package atoll.internal.engine.algorithm.eax;

import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where emigrants wait for an island to take them. Tours move and are never copied, and an island
 * sends only as many as it took, so the islands act as one population at any speed.
 */
final class MigrantPool {
  private final Topology topology;
  private final Rng rng;
  private final List<List<Tour>> waiting = new ArrayList<>();

  MigrantPool(Setup setup, @Nullable StateReader saved) {
    topology = setup.topology();
    rng = saved == null ? setup.strategyRng() : new Rng(saved.getLong());
    for (int island = 0; island < setup.islands(); island++) {
      waiting.add(saved == null ? new ArrayList<>() : Tour.readAll(saved));
    }
  }

  void arrive(int island, List<Tour> emigrants) {
    waiting.get(island).addAll(emigrants);
  }

  /** Up to so many tours from the island's sources, those that have waited longest first. */
  List<Tour> depart(int island, int most) {
    int[] sources = topology.sources(island, waiting.size(), rng);
    rng.shuffle(sources);
    List<Tour> taken = new ArrayList<>();
    for (int source : sources) {
      List<Tour> first =
          waiting.get(source).subList(0, Math.min(most - taken.size(), waiting.get(source).size()));
      taken.addAll(first);
      first.clear();
    }
    return taken;
  }

  /** For an island that has no sources: the tours that islands which went have left it. */
  List<Tour> takeBack(int island) {
    return waiting.set(island, new ArrayList<>());
  }

  /** What waited from islands that go now waits at those that stay. */
  void resize(int islands) {
    while (waiting.size() < islands) {
      waiting.add(new ArrayList<>());
    }
    while (waiting.size() > islands) {
      arrive((waiting.size() - 1) % islands, waiting.remove(waiting.size() - 1));
    }
  }

  void clear() {
    waiting.forEach(List::clear);
  }

  void save(StateWriter out) {
    out.putLong(rng.state());
    waiting.forEach(tours -> Tour.saveAll(tours, out));
  }
}
