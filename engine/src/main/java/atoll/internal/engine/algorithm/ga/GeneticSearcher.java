package atoll.internal.engine.algorithm.ga;

import atoll.internal.engine.algorithm.walk.Acceptance;
import atoll.internal.engine.algorithm.walk.Formula;
import atoll.internal.engine.algorithm.walk.Migration;
import atoll.internal.engine.algorithm.walk.PairWalk;
import atoll.internal.engine.algorithm.walk.Walk;
import atoll.internal.engine.crossover.PathJoinCrossover;
import atoll.internal.engine.island.MigrationSettings;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Survey;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Construction;
import atoll.internal.engine.tour.Tour;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One population. A generation culls, breeds and mutates; work counts 2-opt trials and children.
 */
final class GeneticSearcher implements Searcher {
  private static final Comparator<Tour> SHORTEST_FIRST = Comparator.comparingLong(Tour::length);

  private final Setup setup;
  private final Graph graph;
  private final MigrationSettings migration;
  private final int size;
  private final int culled;
  private final int mutated;
  private final long roundTrials;
  private final Acceptance descent = Acceptance.descent();
  private final Rng rng;
  private final List<Tour> population;
  private long generation;
  private long reported = Long.MAX_VALUE;
  private long work;

  GeneticSearcher(Setup setup, int island, @Nullable StateReader saved) {
    this.setup = setup;
    graph = setup.graph();
    migration = new MigrationSettings(setup);
    Settings settings = setup.settings();
    size = settings.get(Genetic.POPULATION);
    culled = Math.min(size - 2, (int) Math.round(size * settings.get(Genetic.CULL_SHARE)));
    mutated = (int) Math.round(size * settings.get(Genetic.MUTATION_SHARE));
    roundTrials = settings.get(Genetic.ROUND_TRIALS).count(setup, 0);
    rng = saved == null ? setup.islandRng(island) : new Rng(saved.getLong());
    population = saved == null ? new ArrayList<>() : Tour.readAll(saved);
    if (saved != null) {
      generation = saved.getLong();
      reported = saved.getLong();
    } else if (setup.initial() != null) {
      population.add(setup.initial());
    }
  }

  @Override
  public Report epoch(Order order, Cancellation cancellation) {
    work = 0;
    while (population.isEmpty() || (population.size() < size && !cancellation.requested())) {
      population.add(Tour.of(graph, Construction.random(graph, rng)));
    }
    long start = Collections.min(population, SHORTEST_FIRST).length();
    if (order instanceof Order.Migrate migrate) {
      admit(migrate.migrants());
    }
    Walk walk = new PairWalk(graph, rng);
    long budget =
        setup.ownBudget()
            ? setup.settings().get(Genetic.GENERATIONS).count(setup, 1)
            : Formula.NEVER;
    long end =
        Math.min(
            budget, generation + setup.settings().get(Genetic.EPOCH_GENERATIONS).count(setup, 1));
    for (; generation < end && !cancellation.requested(); generation++) {
      // Scaled distances are rounded, so equal lengths may differ by a unit an edge.
      cull(population, culled, graph.scale() == 1 ? 0 : graph.size());
      breed(cancellation);
      mutate(walk, cancellation);
    }
    Tour best = Collections.min(population, SHORTEST_FIRST);
    boolean improved = best.length() < reported;
    reported = Math.min(reported, best.length());
    return Report.of(improved ? best : null, work)
        .withTours(Migration.offered(migration, lengths(), population::get, rng))
        .withFinished(generation >= budget)
        .surveyed(
            setup,
            () ->
                Survey.of(best, Migration.arrivals(order, start))
                    .withDiversityOf(population.size(), index -> population.get(index).cities()));
  }

  /** Unless the user says who gives way, the longest of residents and migrants alike do. */
  private void admit(List<Tour> migrants) {
    if (migration.replaces()) {
      int[] places = migration.replaced(lengths(), migrants.size(), rng);
      for (int at = 0; at < places.length; at++) {
        population.set(places[at], migrants.get(at));
      }
    } else {
      population.addAll(migrants);
      population.sort(SHORTEST_FIRST);
      population.subList(Math.min(size, population.size()), population.size()).clear();
    }
  }

  private long[] lengths() {
    return population.stream().mapToLong(Tour::length).toArray();
  }

  /**
   * Removes each tour that is as long as another, and then the longest until at least {@code count}
   * are gone.
   *
   * @param slack the most by which lengths that count as equal differ
   */
  static void cull(List<Tour> tours, int count, long slack) {
    tours.sort(SHORTEST_FIRST);
    int kept = 1;
    for (int at = 1; at < tours.size() && kept < tours.size() - count; at++) {
      if (tours.get(at).length() - tours.get(kept - 1).length() > slack) {
        tours.set(kept++, tours.get(at));
      }
    }
    tours.subList(kept, tours.size()).clear();
  }

  private void breed(Cancellation cancellation) {
    int parents = population.size();
    while (population.size() < size && !cancellation.requested()) {
      int first = rng.nextInt(parents);
      int second = (first + 1 + rng.nextInt(parents - 1)) % parents;
      population.add(
          PathJoinCrossover.cross(graph, population.get(first), population.get(second), rng));
      work++;
    }
  }

  private void mutate(Walk walk, Cancellation cancellation) {
    int[] chosen = rng.permutation(population.size());
    for (int i = 0; i < mutated && !cancellation.requested(); i++) {
      walk.load(population.get(chosen[i]));
      for (long left = roundTrials; left > 0 && !cancellation.requested(); left -= walk.stride()) {
        int count = (int) Math.min(left, walk.stride());
        walk.run(descent, count);
        work += count;
      }
      population.set(chosen[i], walk.current());
    }
  }

  @Override
  public void save(StateWriter out) {
    out.putLong(rng.state());
    Tour.saveAll(population, out);
    out.putLong(generation);
    out.putLong(reported);
  }
}
