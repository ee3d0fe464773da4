package atoll.internal.engine.algorithm.ordinal;

import atoll.internal.engine.algorithm.walk.Migration;
import atoll.internal.engine.island.MigrationSettings;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Survey;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One island of {@link OrdinalGenetic}. When a population ends and the run does not, a new one
 * begins.
 */
final class OrdinalSearcher implements Searcher {
  /**
   * On a large instance an epoch has fewer generations, so that it decodes about this many cities.
   */
  private static final long EPOCH_CITIES = 2_000_000;

  private final Setup setup;
  private final Rng rng;
  private final MigrationSettings migration;
  private final OrdinalPopulation population;
  private long bestLength = Long.MAX_VALUE;

  /** The generations of the present population; 0 when the next epoch begins a new one. */
  private int generation;

  private long stalled;

  OrdinalSearcher(Setup setup, int island, @Nullable StateReader saved) {
    this.setup = setup;
    migration = new MigrationSettings(setup);
    rng = saved == null ? setup.islandRng(island) : new Rng(saved.getLong());
    population = new OrdinalPopulation(setup.instance(), setup.settings(), rng);
    if (saved != null) {
      bestLength = saved.getLong();
      generation = saved.getInt();
      stalled = saved.getLong();
      population.restore(saved);
    }
  }

  @Override
  public Report epoch(Order order, Cancellation cancellation) {
    Settings settings = setup.settings();
    if (generation == 0) {
      population.scatter(cancellation);
    }
    if (bestLength == Long.MAX_VALUE && setup.initial() != null) {
      population.admit(List.of(setup.initial()), last(1));
    }
    long start = population.bestLength();
    if (order instanceof Order.Migrate migrate) {
      int count = migrate.migrants().size();
      population.admit(
          migrate.migrants(),
          migration.replaces()
              ? migration.replaced(population.lengths(), count, rng)
              : last(count));
    }
    long affordable =
        EPOCH_CITIES / settings.get(OrdinalGenetic.POPULATION) / setup.instance().size();
    long left = Math.min(settings.get(OrdinalGenetic.EPOCH_GENERATIONS), affordable);
    Tour found = improvement(null);
    do {
      population.breed(cancellation);
      stalled++;
      found = improvement(found);
      generation++;
      if (generation >= settings.get(OrdinalGenetic.GENERATIONS)
          || population.bestShare() >= settings.get(OrdinalGenetic.TAKEOVER)) {
        generation = 0;
      }
    } while (--left > 0 && generation > 0 && !cancellation.requested());
    return Report.of(found, population.takeEvaluations())
        .withStalled(stalled)
        .withTours(Migration.offered(migration, population.lengths(), population::tour, rng))
        .withFinished(setup.ownBudget() && generation == 0)
        .surveyed(
            setup,
            () ->
                Survey.of(population.tour(0), Migration.arrivals(order, start))
                    .withDiversityOf(
                        population.lengths().length, index -> population.tour(index).cities()));
  }

  /** The indexes of the longest tours. */
  private int[] last(int count) {
    int size = population.lengths().length;
    return IntStream.range(Math.max(0, size - count), size).toArray();
  }

  @Override
  public void save(StateWriter out) {
    out.putLong(rng.state());
    out.putLong(bestLength);
    out.putInt(generation);
    out.putLong(stalled);
    population.save(out);
  }

  /** The population's best tour if it is the island's best so far, and otherwise the one given. */
  private @Nullable Tour improvement(@Nullable Tour otherwise) {
    if (population.bestLength() >= bestLength) {
      return otherwise;
    }
    bestLength = population.bestLength();
    stalled = 0;
    return population.tour(0);
  }
}
