package atoll.internal.engine.crossover.eax;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.tour.ArrayTour;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.engine.tour.Tour;

/**
 * A tour from outside a population that takes whatever shortens it from other tours, and gives
 * nothing. Its graph has their cities, but may have other fixed edges.
 */
public final class Visitor {
  private static final int CHILDREN = 30;

  private final EdgeAssembly assembly;
  private final ArrayTour tour;
  private long length;

  public Visitor(Graph graph, Graph donors, Neighbours neighbours, Tour start) {
    assembly = new EdgeAssembly(graph, neighbours, Diversity.FREE, new AbCycles(graph, donors));
    tour = new ArrayTour(start.cities());
    length = start.length();
  }

  public Tour tour() {
    return new Tour(tour.toOrder(), length);
  }

  /** In units of about one edge tried by local search. */
  public long work() {
    return assembly.work();
  }

  /** Takes from random members for about this much work. */
  public void takeFrom(Population population, long work, Rng rng, Cancellation cancellation) {
    for (long limit = work() + work; work() < limit && !cancellation.requested(); ) {
      take(population.structure(rng.nextInt(population.size())), rng);
    }
  }

  /** Takes from each member in turn, until nothing more shortens it. */
  public void exhaust(Population population, Rng rng, Cancellation cancellation) {
    for (long before = Long.MAX_VALUE; length < before; ) {
      before = length;
      for (int member = 0; member < population.size() && !cancellation.requested(); member++) {
        take(population.structure(member), rng);
      }
    }
  }

  /** Takes from one tour, until a few tries in a row have failed. */
  public void exhaust(Tour donor, Rng rng, Cancellation cancellation) {
    ArrayTour other = new ArrayTour(donor.cities());
    for (int failures = 0; failures < 3 + tour.size() / 2000 && !cancellation.requested(); ) {
      long before = length;
      take(other, rng);
      failures = length < before ? 0 : failures + 1;
    }
  }

  private void take(ArrayTour donor, Rng rng) {
    assembly.cross(tour, donor, rng.nextInt(tour.size()), EaxStage.BLOCKS, CHILDREN, rng);
    length -= assembly.shortened();
    assembly.cross(tour, donor, rng.nextInt(tour.size()), EaxStage.CYCLES, CHILDREN, rng);
    length -= assembly.shortened();
  }
}
