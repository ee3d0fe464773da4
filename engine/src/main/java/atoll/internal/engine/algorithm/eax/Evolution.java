package atoll.internal.engine.algorithm.eax;

import atoll.internal.engine.crossover.eax.EaxStage;
import atoll.internal.engine.crossover.eax.Population;
import atoll.internal.engine.localsearch.TrustedEdges;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.engine.tour.Tour;
import java.util.List;

/**
 * One population's round of EAX: it is seeded, cools, and ends with its best tour gathering what
 * the others have.
 */
public final class Evolution {

  /**
   * An edge that this share of the tours have is taken to be right in a new one, which halves its
   * local search.
   */
  private static final double TRUSTED_SHARE = 0.25;

  private final Graph graph;
  private final Seeder seeder;
  private final Population population;
  private Thermostat thermostat = new Thermostat(null);
  private StageMix mix = new StageMix(null);

  public Evolution(Graph graph, Neighbours neighbours, int children) {
    this(graph, neighbours, children, Seeding.THOROUGH);
  }

  public Evolution(Graph graph, Neighbours neighbours, int children, Seeding seeding) {
    this.graph = graph;
    seeder = new Seeder(graph, neighbours, seeding);
    population = new Population(graph, neighbours, children);
  }

  /**
   * Does the ascent of this seeding now, for the populations that this process will have on the
   * graph.
   */
  public static void prepare(Graph graph, Seeding seeding, Cancellation cancellation) {
    Seeder.candidates(graph, seeding, cancellation);
  }

  /**
   * A whole round on one population, with a known tour joining at the end. Returns the best tour,
   * which is no longer than that one.
   */
  public Tour run(Effort effort, Tour known, Rng rng, Cancellation cancellation) {
    while (population.size() < effort.tours()) {
      seed(effort.tours(), rng, cancellation);
    }
    cool(0, 1, effort.cooling(graph.size(), effort.tours()), rng, cancellation);
    population.add(known);
    gather(rng, cancellation);
    return population.tour(population.shortest());
  }

  /** The work done so far, in units of about one edge tried by local search. */
  public long work() {
    return seeder.work() + population.work();
  }

  public Population population() {
    return population;
  }

  void restart() {
    population.clear();
    thermostat = new Thermostat(null);
    mix = new StageMix(null);
  }

  /** Adds one new tour, of so many on all the islands. */
  public void seed(int tours, Rng rng, Cancellation cancellation) {
    seed(tours, TrustedEdges.NONE, rng, cancellation);
  }

  /** Adds a fair tour at once. */
  void seedQuickly(Rng rng, Cancellation cancellation) {
    population.add(seeder.quick(rng, cancellation));
  }

  /** The same, with the edges of a good tour to trust while the population is empty. */
  public void seed(int tours, TrustedEdges known, Rng rng, Cancellation cancellation) {
    int enough = (int) Math.ceil(TRUSTED_SHARE * population.size());
    population.add(
        seeder.make(
            tours,
            enough == 0 ? known : (a, b) -> population.holders(a, b) >= enough,
            rng,
            cancellation));
  }

  /**
   * Breeds for about this much work, over which the round's progress goes from {@code from} to
   * {@code to}.
   */
  public void cool(double from, double to, long work, Rng rng, Cancellation cancellation) {
    long start = population.work();
    for (long done = 0; done < work && !cancellation.requested(); ) {
      double temperature =
          thermostat.temperature(population.entropy(), from + (to - from) * done / work);
      EaxStage stage = mix.next();
      int city = (int) (mix.start(stage) * graph.size());
      double freed = population.breed(stage, city, temperature, rng, cancellation);
      long now = population.work() - start;
      mix.note(stage, freed, now - done);
      done = now;
    }
  }

  /** Lets the best tour take from the others until nothing more shortens it. */
  public void gather(Rng rng, Cancellation cancellation) {
    int best = population.shortest();
    for (long before = Long.MAX_VALUE; population.length(best) < before; ) {
      before = population.length(best);
      for (int other = 0; other < population.size() && !cancellation.requested(); other++) {
        population.take(best, other, rng);
      }
    }
  }

  /**
   * Returns a tour from outside after it has taken from the population for about this much work.
   */
  Tour host(Tour guest, long work, Rng rng, Cancellation cancellation) {
    int index = population.size();
    population.add(guest);
    long limit = population.work() + work;
    while (population.work() < limit && !cancellation.requested()) {
      population.take(index, rng.nextInt(index), rng);
    }
    return population.remove(index);
  }

  /** Saves how far the cooling has come, without the tours. */
  public void saveCooling(StateWriter out) {
    thermostat.save(out);
    mix.save(out);
  }

  public void restoreCooling(StateReader in) {
    thermostat = new Thermostat(in);
    mix = new StageMix(in);
  }

  void save(StateWriter out) {
    saveCooling(out);
    out.putInt(population.size());
    for (int i = 0; i < population.size(); i++) {
      population.tour(i).save(out);
    }
  }

  private record Saved(Thermostat thermostat, StageMix mix, List<Tour> tours) {
    static Saved read(StateReader in) {
      return new Saved(new Thermostat(in), new StageMix(in), Tour.readAll(in));
    }
  }

  /** The tours that {@link #save} wrote. */
  static List<Tour> toursIn(StateReader in) {
    return Saved.read(in).tours();
  }

  void restore(StateReader in) {
    Saved saved = Saved.read(in);
    thermostat = saved.thermostat();
    mix = saved.mix();
    saved.tours().forEach(population::add);
  }
}
