package atoll.internal.engine.algorithm.eax;

import atoll.internal.engine.localsearch.LinKernighan;
import atoll.internal.engine.localsearch.Moves;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.tour.Construction;
import atoll.internal.engine.tour.NeighbourLists;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.engine.tour.Tour;
import org.jspecify.annotations.Nullable;

/**
 * Makes a population's first tours. EAX can only recombine their edges, and tours that are all made
 * one way share its mistakes, above all between clusters. So they start in three ways, and Or-opt
 * then improves each.
 */
final class Seeder {
  /** Two kinds are greedy tours, on lengths blurred up to this many times. */
  private static final double LIGHT_NOISE = 2;

  private static final double HEAVY_NOISE = 8;

  /** The neighbours that the heavily blurred kind draws on. */
  private static final int WIDE = 12;

  /**
   * The third kind starts at random. That is dear on many cities, so beyond this many it gets
   * rarer.
   */
  private static final int MOST_FOR_RANDOM = 6000;

  /** The work of a start, for each city. */
  private static final int START_WORK = 40;

  private final Graph graph;
  private final Neighbours neighbours;
  private @Nullable LinKernighan search;
  private long starts;

  Seeder(Graph graph, Neighbours neighbours) {
    this.graph = graph;
    this.neighbours = neighbours;
  }

  /** The work done so far, in units of about one edge tried by local search. */
  long work() {
    return starts * START_WORK * graph.size() + (search == null ? 0 : search.work());
  }

  Tour make(Rng rng, Cancellation cancellation) {
    Tour start = Tour.of(graph, start(rng, cancellation));
    starts++;
    if (search == null) {
      search = new LinKernighan(graph, Moves.plain(neighbours, 3, 1), start);
    }
    search.load(start);
    search.sweep(0, Long.MAX_VALUE, cancellation);
    return search.tour();
  }

  private int[] start(Rng rng, Cancellation cancellation) {
    int kind = rng.nextInt(3);
    double share = (double) MOST_FOR_RANDOM / graph.size();
    if (kind == 0 && rng.nextDouble() < share * share) {
      return Construction.random(graph, rng);
    }
    return kind == 1
        ? Construction.greedy(
            graph,
            NeighbourLists.quadrant(graph, WIDE, cancellation),
            rng,
            HEAVY_NOISE,
            cancellation)
        : Construction.greedy(graph, neighbours, rng, LIGHT_NOISE, cancellation);
  }
}
