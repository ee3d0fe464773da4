package atoll.internal.engine.algorithm.som;

import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Survey;
import atoll.internal.engine.problem.Embedding;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Construction;
import atoll.internal.engine.tour.Tour;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One island of {@link SelfOrganisingMap}: it trains rings one after another, and reads a tour
 * after each sweep.
 */
final class RingSearcher implements Searcher {
  private static final long EPOCH_WORK = 2_000_000;

  /** An epoch lays the ring out anew, so a large ring needs a longer one. */
  private static final long EPOCH_WORK_PER_CITY = 40;

  private final Setup setup;
  private final Embedding space;
  private final Rng rng;
  private @Nullable Training training;
  private @Nullable Tour best;
  private long stalled;

  RingSearcher(Setup setup, int island, @Nullable StateReader saved) {
    this.setup = setup;
    space = Objects.requireNonNull(setup.graph().embedding());
    rng = saved == null ? setup.islandRng(island) : new Rng(saved.getLong());
    if (saved != null) {
      best = Tour.readOptional(saved);
      stalled = saved.getLong();
      training = saved.getBoolean() ? new Training(space, setup.settings(), saved) : null;
    }
  }

  @Override
  public Report epoch(Order order, Cancellation cancellation) {
    if (training == null || training.settled()) {
      Tour initial = training == null ? setup.initial() : null;
      // A ring along a poor tour stays tangled. Any tour worth having beats the cities' own order.
      RingNodes start =
          initial != null
                  && initial.length() < setup.instance().length(Construction.quick(setup.graph()))
              ? RingNodes.along(initial.cities(), space)
              : RingNodes.start(setup.settings().get(SelfOrganisingMap.START), space, rng);
      training = new Training(space, setup.settings(), start, rng);
    }
    long budget = Math.max(EPOCH_WORK, EPOCH_WORK_PER_CITY * space.size());
    long work = 0;
    Tour found = null;
    Tour latest = null;
    do {
      work += training.advance(budget - work, cancellation);
      if (training.betweenSweeps() || best == null) {
        Tour tour = Tour.of(setup.instance(), training.order());
        latest = tour;
        stalled++;
        if (tour.beats(best)) {
          best = tour;
          found = tour;
          stalled = 0;
        }
      }
    } while (work < budget && !training.settled() && !cancellation.requested());
    Tour current = latest;
    return Report.of(found, work)
        .surveyed(setup, () -> Survey.of(current, List.of()))
        .withStalled(stalled)
        .withFinished(setup.ownBudget() && training.settled());
  }

  @Override
  public void save(StateWriter out) {
    out.putLong(rng.state());
    Tour.saveOptional(best, out);
    out.putLong(stalled);
    out.putBoolean(training != null);
    if (training != null) {
      training.save(out);
    }
  }
}
