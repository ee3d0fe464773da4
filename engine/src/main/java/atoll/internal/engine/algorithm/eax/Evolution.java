package atoll.internal.engine.algorithm.eax;

import atoll.internal.engine.crossover.eax.Population;
import atoll.internal.engine.localsearch.LinKernighan;
import atoll.internal.engine.localsearch.Moves;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Construction;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.engine.tour.Tour;
import org.jspecify.annotations.Nullable;

/**
 * One population's round of EAX: it is seeded, cools, and ends with its best tour gathering what
 * the others have.
 */
public final class Evolution {
  /** Seeds are greedy tours on lengths blurred up to this much, then improved by Or-opt. */
  private static final double NOISE = 2;

  private static final int SEED_BASIS = 3;
  private static final int SEED_DEPTH = 1;

  /**
   * Greedy tours of few cities can all share one mistake. Up to this many, half the seeds start at
   * random instead, and fewer beyond.
   */
  private static final int RANDOM_SEEDS_UP_TO = 200;

  /** The work of a greedy tour, for each city. */
  private static final int GREEDY_WORK = 20;

  private final Graph graph;
  private final Neighbours neighbours;
  private final Population population;
  private Thermostat thermostat = new Thermostat(null);
  private StageMix mix = new StageMix(null);
  private @Nullable LinKernighan search;
  private long seedWork;

  public Evolution(Graph graph, Neighbours neighbours, int children) {
    this.graph = graph;
    this.neighbours = neighbours;
    population = new Population(graph, neighbours, children);
  }

  /**
   * A whole round on one population, with a known tour joining at the end. Returns the best tour,
   * which is no longer than that one.
   */
  public Tour run(Effort effort, Tour known, Rng rng, Cancellation cancellation) {
    while (population.size() < effort.tours()) {
      seed(rng, cancellation);
    }
    cool(0, 1, effort.work(graph.size()), rng, cancellation);
    population.add(known);
    gather(rng, cancellation);
    return population.tour(population.shortest());
  }

  /** The work done so far, in units of about one edge tried by local search. */
  public long work() {
    return seedWork + population.work();
  }

  Population population() {
    return population;
  }

  void restart() {
    population.clear();
    thermostat = new Thermostat(null);
    mix = new StageMix(null);
  }

  /** Adds one new tour. */
  void seed(Rng rng, Cancellation cancellation) {
    boolean random = rng.nextBoolean() && rng.nextInt(graph.size()) < RANDOM_SEEDS_UP_TO;
    Tour start =
        Tour.of(
            graph,
            random
                ? Construction.random(graph, rng)
                : Construction.greedy(graph, neighbours, rng, NOISE, cancellation));
    if (search == null) {
      search = new LinKernighan(graph, Moves.plain(neighbours, SEED_BASIS, SEED_DEPTH), start);
    }
    search.load(start);
    long before = search.work();
    search.sweep(0, Long.MAX_VALUE, cancellation);
    seedWork += search.work() - before + (long) GREEDY_WORK * graph.size();
    population.add(search.tour());
  }

  /**
   * Breeds for about this much work, over which the round's progress goes from {@code from} to
   * {@code to}.
   */
  void cool(double from, double to, long work, Rng rng, Cancellation cancellation) {
    long start = population.work();
    for (long done = 0; done < work && !cancellation.requested(); ) {
      double temperature =
          thermostat.temperature(population.entropy(), from + (to - from) * done / work);
      int stage = mix.next();
      int city = (int) (mix.start(stage) * graph.size());
      double freed = population.breed(StageMix.stage(stage), city, temperature, rng, cancellation);
      long now = population.work() - start;
      mix.note(stage, freed, now - done);
      done = now;
    }
  }

  /** Lets the best tour take from the others until nothing more shortens it. */
  void gather(Rng rng, Cancellation cancellation) {
    int best = population.shortest();
    boolean shorter = true;
    while (shorter) {
      shorter = population.gather(best, rng, cancellation);
    }
  }

  void save(StateWriter out) {
    thermostat.save(out);
    mix.save(out);
    out.putInt(population.size());
    for (int i = 0; i < population.size(); i++) {
      population.tour(i).save(out);
    }
  }

  void restore(StateReader in) {
    thermostat = new Thermostat(in);
    mix = new StageMix(in);
    for (int left = in.getInt(); left > 0; left--) {
      population.add(Tour.read(in));
    }
  }
}
