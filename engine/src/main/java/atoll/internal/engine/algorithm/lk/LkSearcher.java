package atoll.internal.engine.algorithm.lk;

import atoll.internal.engine.crossover.PartitionCrossover;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Survey;
import atoll.internal.engine.localsearch.FirstTour;
import atoll.internal.engine.localsearch.Kicker;
import atoll.internal.engine.localsearch.LinKernighan;
import atoll.internal.engine.localsearch.Moves;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.engine.tour.Tour;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One chain of Lin-Kernighan: the shorter of a greedy tour and a given one, two sweeps over all the
 * cities, and then kicks. An island that stalls starts afresh, and until it has caught up its gains
 * reach the best tour by crossover alone.
 */
final class LkSearcher implements Searcher {
  /** Kicks move along the cities in steps of about this many, which keeps them in cache. */
  private static final int KICK_STEP = 5;

  private static final int SMOOTHING_DEPTH = 5;

  /** One epoch in this many kicks with the wide moves. */
  private static final int WIDE_EVERY = 3;

  private final Setup setup;
  private final Graph graph;
  private final Rng rng;
  private @Nullable Tour current;
  private @Nullable Tour best;
  private boolean smoothed;
  private int swept;
  private int kickAt;
  private long stalled;
  private boolean catchingUp;
  private @Nullable LinKernighan search;
  private @Nullable LinKernighan wideSearch;

  LkSearcher(Setup setup, int island, @Nullable StateReader saved) {
    this.setup = setup;
    graph = setup.graph();
    rng = saved == null ? setup.islandRng(island) : new Rng(saved.getLong());
    kickAt = (int) ((long) graph.size() * island / setup.islands());
    if (saved != null) {
      current = Tour.readOptional(saved);
      best = Tour.readOptional(saved);
      smoothed = saved.getBoolean();
      swept = saved.getInt();
      kickAt = saved.getInt();
      stalled = saved.getLong();
      catchingUp = saved.getBoolean();
    }
  }

  @Override
  public Report epoch(Order order, Cancellation cancellation) {
    if (current == null || best == null) {
      Tour given = order instanceof Order.Cross cross ? cross.partner() : setup.initial();
      Tour built = FirstTour.varied(graph, rng, cancellation);
      current =
          given == null || built.beats(given)
              ? built
              : FirstTour.mended(graph, given, cancellation);

      best = current;
      return Report.of(best, (long) FirstTour.WORK_PER_CITY * graph.size())
          .surveyed(
              setup,
              () ->
                  survey(
                      order, Math.max(0, built.length() - (given == null ? 0 : given.length()))));
    }
    Tour before = best;
    Tour merged = before;
    long crossGain = 0;
    if (order instanceof Order.Cross cross) {
      merged = PartitionCrossover.cross(graph, before, cross.partner(), cancellation);
      crossGain = Math.min(before.length(), cross.partner().length()) - merged.length();
    }
    long gain = before.length() - merged.length();
    Tour from = catchingUp ? current : merged;
    if (stalled > (long) setup.settings().get(Lk.PATIENCE) * graph.size()) {
      from = FirstTour.varied(graph, rng, cancellation);
      smoothed = false;
      swept = 0;
      stalled = 0;
      catchingUp = true;
    } else if (from.beats(current)) {
      stalled = 0;
    }
    LinKernighan lk = searchFrom(from, cancellation);
    long work = improve(lk, cancellation);
    current = lk.tour();
    catchingUp &= merged.beats(current);
    best =
        !catchingUp
            ? current
            : cancellation.requested() ? merged : PartitionCrossover.cross(graph, merged, current);
    return Report.of(best.beats(before) ? best : null, work)
        .withStalled(stalled)
        .withCrossovers(
            order instanceof Order.Cross ? 1 : 0, crossGain > merged.length() - best.length())
        .surveyed(setup, () -> survey(order, gain));
  }

  private Survey survey(Order order, long gain) {
    return Survey.of(
        current,
        order instanceof Order.Cross cross
            ? List.of(new Survey.Receipt(Survey.ArrivalKind.CROSSOVER, cross.partner(), gain))
            : List.of());
  }

  /** A shallow sweep comes first: deep chains are dear on a rough tour, and it needs no ascent. */
  private LinKernighan searchFrom(Tour from, Cancellation cancellation) {
    if (!smoothed) {
      return new LinKernighan(
          graph, Moves.plain(FirstTour.neighbours(graph, cancellation), 3, SMOOTHING_DEPTH), from);
    }
    if (swept == graph.size()
        && Lk.mixesMoves(graph, setup.settings())
        && rng.nextInt(WIDE_EVERY) == 0) {
      wideSearch =
          loaded(wideSearch, () -> Lk.wideMoves(graph, setup.settings(), cancellation), from);
      return wideSearch;
    }
    search = loaded(search, () -> Lk.moves(graph, setup.settings(), cancellation), from);
    return search;
  }

  /** The search of an earlier epoch, or else a new one, at this tour. */
  private LinKernighan loaded(@Nullable LinKernighan earlier, Supplier<Moves> moves, Tour from) {
    if (earlier == null) {
      return new LinKernighan(graph, moves.get(), from);
    }
    earlier.load(from);
    return earlier;
  }

  private long improve(LinKernighan lk, Cancellation cancellation) {
    Neighbours lists = FirstTour.neighbours(graph, cancellation);
    Kicker kicker = new Kicker(graph, lists, lk, setup.settings().get(Lk.WALK));
    int size = graph.size();
    long start = kicker.work();
    long limit = start + Math.min(4000L * size, Math.max(2_000_000, 60L * size));
    swept = lk.sweep(swept, limit, cancellation);
    if (!smoothed) {
      smoothed = swept == size;
      swept %= size;
      return kicker.work() - start;
    }
    while (kicker.work() < limit && !cancellation.requested()) {
      long before = lk.length();
      kickAt = (kickAt + 1 + rng.nextInt(2 * KICK_STEP)) % size;
      kicker.kick(kickAt, rng, cancellation);
      stalled = lk.length() < before ? 0 : stalled + 1;
    }
    return kicker.work() - start;
  }

  @Override
  public void save(StateWriter out) {
    out.putLong(rng.state());
    Tour.saveOptional(current, out);
    Tour.saveOptional(best, out);
    out.putBoolean(smoothed);
    out.putInt(swept);
    out.putInt(kickAt);
    out.putLong(stalled);
    out.putBoolean(catchingUp);
  }
}
