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

  /**
   * Takes from each member in turn, until as many tries in a row as it has residents have given
   * nothing, or this much work is done.
   */
  public void takeFrom(Population population, long work, Rng rng, Cancellation cancellation) {
    int enough = Math.max(population.residents(), patience());
    int size = population.size();
    for (int turn = 0, failures = 0;
        failures < enough && work() < work && !cancellation.requested();
        turn++) {
      failures = take(population.structure(size - 1 - turn % size), rng) ? 0 : failures + 1;
    }
  }

  /** Takes from one tour, until a few tries in a row have failed. */
  public void exhaust(Tour donor, Rng rng, Cancellation cancellation) {
    ArrayTour other = new ArrayTour(donor.cities());
    for (int failures = 0; failures < patience() && !cancellation.requested(); ) {
      failures = take(other, rng) ? 0 : failures + 1;
    }
  }

  /** One try looks at a part of a large tour only. */
  private int patience() {
    return 2 + tour.size() / 4000;
  }

  /** Says whether it gained. */
  private boolean take(ArrayTour donor, Rng rng) {
    long before = length;
    assembly.cross(tour, donor, rng.nextInt(tour.size()), EaxStage.BLOCKS, CHILDREN, rng);
    length -= assembly.shortened(0);
    assembly.cross(tour, donor, rng.nextInt(tour.size()), EaxStage.CYCLES, CHILDREN, rng);
    length -= assembly.shortened(0);
    return length < before;
  }
}
