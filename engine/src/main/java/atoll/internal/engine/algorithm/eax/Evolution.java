package atoll.internal.engine.algorithm.eax;

import atoll.internal.engine.algorithm.tuning.Tuning;
import atoll.internal.engine.crossover.eax.EaxStage;
import atoll.internal.engine.crossover.eax.Population;
import atoll.internal.engine.localsearch.TrustedEdges;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Neighbours;

/**
 * One population's round of EAX: it is seeded, cools, and ends with its best tour gathering what
 * the others have.
 */
public final class Evolution {

  private final Graph graph;
  private final Seeder seeder;
  private final Population population;
  private Thermostat thermostat = new Thermostat(null);
  private StageMix mix = new StageMix(null);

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

  /** The work done so far, in units of about one edge tried by local search. */
  public long work() {
    return seeder.work() + population.work();
  }

  public Population population() {
    return population;
  }

  /**
   * Adds one new tour, of so many on all the islands. The first trusts the edges that are known.
   */
  public void seed(int tours, TrustedEdges known, Rng rng, Cancellation cancellation) {
    int enough = (int) Math.ceil(Tuning.TRUSTED_SHARE * population.size());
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

  /** The next cooling starts from the entropy that the population has then. */
  public void coolAnew() {
    thermostat = new Thermostat(null);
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

  /** Saves how far the cooling has come, without the tours. */
  public byte[] cooling() {
    return saved(thermostat, mix);
  }

  /** The same before any cooling. */
  public static byte[] beforeCooling() {
    return saved(new Thermostat(null), new StageMix(null));
  }

  /** The same from the start of some longer state. */
  public static byte[] readCooling(StateReader in) {
    return saved(new Thermostat(in), new StageMix(in));
  }

  private static byte[] saved(Thermostat thermostat, StageMix mix) {
    StateWriter out = new StateWriter();
    thermostat.save(out);
    mix.save(out);
    return out.toBytes();
  }

  /** How far a saved cooling had come, from 0 to 1. */
  public static double progressOf(StateReader cooling) {
    return new Thermostat(cooling).progress();
  }

  public void restoreCooling(StateReader in) {
    thermostat = new Thermostat(in);
    mix = new StageMix(in);
  }
}
