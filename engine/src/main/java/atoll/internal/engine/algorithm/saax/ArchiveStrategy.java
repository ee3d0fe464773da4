package atoll.internal.engine.algorithm.saax;

import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the archive, and draws from it a partner for each crossing of an island's next epoch. An
 * island may get its own entries and those of its sources: on a star, everyone's.
 */
final class ArchiveStrategy implements Strategy {
  /** The archive's tours have at most this many cities in all: 128 MB. */
  private static final int MOST_CITIES = 1 << 25;

  private final Topology topology;
  private final ArchiveTiming timeline;
  private int capacity;
  private final Rng rng;

  /** For each island, the trials that it has reported and the crossings ordered so far. */
  private long[] trials;

  private long[] crossings;

  /** The island that each tour of the archive came from. */
  private final List<Integer> owners = new ArrayList<>();

  ArchiveStrategy(Setup setup, @Nullable StateReader saved) {
    topology = setup.topology();
    timeline = ArchiveTiming.of(setup);
    capacity = capacity(setup);
    rng = saved == null ? setup.strategyRng() : new Rng(saved.getLong());
    trials = saved == null ? new long[setup.islands()] : saved.getLongs();
    crossings = saved == null ? new long[setup.islands()] : saved.getLongs();
    if (saved != null) {
      Arrays.stream(saved.getInts()).forEach(owners::add);
    }
  }

  /** Room for every entry of the paper's budget, as far as memory allows. */
  static int capacity(Setup setup) {
    return (int)
        Math.min(
            ArchiveTiming.of(setup).entries() * setup.islands(),
            Math.max(2, MOST_CITIES / setup.instance().size()));
  }

  @Override
  public Order next(int island, Board board) {
    int due = 0;
    for (; timeline.crossingAt(crossings[island]) <= trials[island] + timeline.epoch(); due++) {
      crossings[island]++;
    }
    int[] eligible = due == 0 ? new int[0] : entriesFor(island);
    if (eligible.length == 0) {
      return Order.CONTINUE;
    }
    List<Tour> archive = board.archive().tours();
    List<Tour> partners = new ArrayList<>();
    int[] senders = new int[due];
    while (partners.size() < due) {
      int entry = eligible[rng.nextInt(eligible.length)];
      senders[partners.size()] = owners.get(entry);
      partners.add(archive.get(entry));
    }
    board.noteSenders(island, senders);
    return new Order.Job(List.copyOf(partners), new int[0]);
  }

  private int[] entriesFor(int island) {
    boolean[] heard = new boolean[trials.length];
    heard[island] = true;
    for (int source : topology.sources(island, trials.length, rng)) {
      heard[source] = true;
    }
    return IntStream.range(0, owners.size()).filter(entry -> heard[owners.get(entry)]).toArray();
  }

  @Override
  public void absorb(int island, Report report, Board board) {
    trials[island] += report.work();
    for (Tour tour : report.tours()) {
      board.archive().add(tour, capacity);
      owners.add(island);
    }
    owners.subList(0, owners.size() - board.archive().tours().size()).clear();
  }

  /** The entries of islands that go pass to those that stay. */
  @Override
  public boolean resize(Setup setup, Map<Integer, Searcher> retired) {
    capacity = Math.max(capacity(setup), owners.size());
    trials = Arrays.copyOf(trials, setup.islands());
    crossings = Arrays.copyOf(crossings, setup.islands());
    owners.replaceAll(owner -> owner % setup.islands());
    return true;
  }

  @Override
  public void save(StateWriter out) {
    out.putLong(rng.state());
    out.putLongs(trials);
    out.putLongs(crossings);
    out.putInts(owners.stream().mapToInt(Integer::intValue).toArray());
  }
}
