package atoll.internal.engine.algorithm.eax;

import atoll.internal.engine.crossover.PartitionCrossover;
import atoll.internal.engine.crossover.eax.Population;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.NeighbourLists;
import atoll.internal.engine.tour.Tour;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * One island's share of the population. A report's data is the round and one of the three states
 * below.
 */
final class EaxSearcher implements Searcher {
  static final int SEEDING = 0;
  static final int COOLING = 1;
  static final int DONE = 2;

  /** The work spent on a guest, as a share of its epoch. */
  private static final double GUEST_SHARE = 0.2;

  /**
   * On fewer cities {@code auto} has no opening, so an island's first tour must come before the
   * ascent.
   */
  private static final int FEWEST_TO_WAIT_FOR_ASCENT = 2000;

  private final Setup setup;
  private final Rng rng;
  private int round = -1;
  private boolean seeded;
  private long reported = Long.MAX_VALUE;
  private @Nullable Evolution evolution;

  /** The saved evolution, until the first epoch builds it. */
  private byte[] dormant = {};

  EaxSearcher(Setup setup, int island, @Nullable StateReader saved) {
    this.setup = setup;
    rng = saved == null ? setup.islandRng(island) : new Rng(saved.getLong());
    if (saved != null) {
      round = saved.getInt();
      seeded = saved.getBoolean();
      reported = saved.getLong();
      dormant = saved.getBytes();
    }
  }

  @Override
  public Report epoch(Order order, Cancellation cancellation) {
    EaxJob job = EaxJob.from(order);
    Evolution current = awake(cancellation);
    if (job.round() != round) {
      current.restart();
      round = job.round();
      seeded = false;
    }
    long before = current.work();
    job.immigrants().forEach(current.population()::add);
    int state = advance(current, job, cancellation);
    Tour best = newBest(current.population());
    Tour guest = job.guest();
    if (guest != null) {
      Tour hosted = current.host(guest, (long) (GUEST_SHARE * job.work()), rng, cancellation);
      best = hosted.beats(guest) && hosted.beats(best) ? hosted : best;
    }
    Tour partner = job.partner();
    if (partner != null && !cancellation.requested()) {
      Population population = current.population();
      Tour child =
          PartitionCrossover.cross(
              setup.graph(), partner, best == null ? population.tour(population.shortest()) : best);
      best = child.beats(partner) ? child : best;
    }
    List<Tour> emigrants = new ArrayList<>();
    while (state == COOLING
        && current.population().size() > job.residents()
        && !cancellation.requested()) {
      emigrants.add(current.population().remove(rng.nextInt(current.population().size())));
    }
    return Report.of(best, current.work() - before)
        .withTours(emigrants)
        .withData(round, state)
        .withCrossovers(job.immigrants().size(), !job.immigrants().isEmpty());
  }

  private int advance(Evolution current, EaxJob job, Cancellation cancellation) {
    if (!seeded) {
      seed(current, job, cancellation);
      return seeded ? COOLING : SEEDING;
    }
    if (job.from() < 1) {
      current.cool(job.from(), job.to(), job.work(), rng, cancellation);
      return COOLING;
    }
    current.gather(rng, cancellation);
    return DONE;
  }

  private void seed(Evolution current, EaxJob job, Cancellation cancellation) {
    // The very first tour is reported at once.
    long limit = current.work() + (reported == Long.MAX_VALUE ? 1 : job.work());
    try {
      if (reported == Long.MAX_VALUE && setup.graph().size() < FEWEST_TO_WAIT_FOR_ASCENT) {
        current.seedQuickly(rng, cancellation);
      }
      while (current.population().size() < job.seeds() && current.work() < limit) {
        current.seed(job.seeds() * setup.islands(), rng, cancellation);
      }
    } catch (CancellationException cancelled) {
      if (current.population().size() == 0) {
        throw cancelled;
      }
    }
    seeded = current.population().size() >= job.seeds();
  }

  private @Nullable Tour newBest(Population population) {
    int shortest = population.shortest();
    if (population.length(shortest) >= reported) {
      return null;
    }
    reported = population.length(shortest);
    return population.tour(shortest);
  }

  @Override
  public void checkRestored() {
    savedTours(round).forEach(tour -> setup.instance().verify(tour.cities(), tour.length()));
  }

  /**
   * The tours of a searcher that has had no order since it was restored, if they are of this round.
   */
  List<Tour> savedTours(int wantedRound) {
    return round != wantedRound || dormant.length == 0
        ? List.of()
        : Evolution.toursIn(new StateReader(dormant));
  }

  private Evolution awake(Cancellation cancellation) {
    if (evolution == null) {
      evolution =
          new Evolution(
              setup.graph(),
              NeighbourLists.quadrant(
                  setup.graph(), setup.settings().get(Eax.NEIGHBOURS), cancellation),
              setup.settings().get(Eax.CHILDREN));
      if (dormant.length > 0) {
        evolution.restore(new StateReader(dormant));
        dormant = new byte[0];
      }
    }
    return evolution;
  }

  @Override
  public void save(StateWriter out) {
    out.putLong(rng.state());
    out.putInt(round);
    out.putBoolean(seeded);
    out.putLong(reported);
    if (evolution == null) {
      out.putBytes(dormant);
    } else {
      StateWriter inner = new StateWriter();
      evolution.save(inner);
      out.putBytes(inner.toBytes());
    }
  }
}
