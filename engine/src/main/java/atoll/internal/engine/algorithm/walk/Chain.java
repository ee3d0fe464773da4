package atoll.internal.engine.algorithm.walk;

import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Survey;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.Trait;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Construction;
import atoll.internal.engine.tour.NeighbourLists;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.engine.tour.Tour;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An island's walking tour, its best tour and its generator. An epoch lies between {@link #resume}
 * and {@link #pause}; outside one, those three values are the whole state.
 */
public final class Chain {
  /** What a search by 2-opt moves can handle. A reversal changes the cost of a directed tour. */
  public static final Set<Trait> HANDLES =
      Set.of(Trait.FIXED_EDGES, Trait.OPEN_PATH, Trait.FORBIDDEN_LEGS, Trait.NO_COORDINATES);

  private static final int GREEDY_NEIGHBOURS = 8;

  private final Setup setup;
  private final ChainParameters parameters;
  private final Rng rng;
  private @Nullable Tour resting;
  private @Nullable Tour best;
  private @Nullable Walk walk;
  private boolean improved;

  public Chain(Setup setup, int island, ChainParameters parameters, @Nullable StateReader saved) {
    this.setup = setup;
    this.parameters = parameters;
    rng = saved == null ? setup.islandRng(island) : new Rng(saved.getLong());
    resting = saved == null ? setup.initial() : Tour.readOptional(saved);
    best = saved == null ? null : Tour.readOptional(saved);
  }

  public Rng rng() {
    return rng;
  }

  /** The most trials that an epoch may have. */
  public long epochTrials() {
    return setup.settings().get(parameters.epochTrials()).count(setup, 1);
  }

  /** Begins an epoch, after any set-up that is still to do. */
  public Walk resume(Cancellation cancellation) {
    Graph graph = setup.graph();
    if (best == null && setup.settings().get(parameters.start()).equals("greedy")) {
      Neighbours near = NeighbourLists.nearest(graph, GREEDY_NEIGHBOURS, cancellation);
      resting =
          setup.initialOr(Tour.of(graph, Construction.greedy(graph, near, rng, cancellation)));
    } else if (resting == null) {
      resting = Tour.of(graph, Construction.random(graph, rng));
    }
    if (walk == null) {
      int neighbours = setup.settings().get(parameters.neighbours());
      walk =
          neighbours == 0
              ? new PairWalk(graph, rng)
              : new NeighbourWalk(
                  graph,
                  rng,
                  NeighbourLists.quadrant(graph, neighbours, cancellation),
                  LengthScales.of(graph, cancellation));
    }
    jumpTo(resting);
    return walk;
  }

  /** Goes on from another tour, and says whether that is the island's best so far. */
  public boolean jumpTo(Tour tour) {
    Walk walking = collect();
    boolean shortest = offer(tour);
    walking.load(tour);
    walking.watch(Objects.requireNonNull(best).length());
    return shortest;
  }

  /** The island's best tour, up to the last trial. */
  public Tour best() {
    collect();
    return Objects.requireNonNull(best);
  }

  /** Ends an epoch of so many trials, in which these tours came. */
  public Report pause(long trials, List<Survey.Receipt> arrivals) {
    resting = collect().current();
    Report report = Report.of(improved ? best : null, trials);
    improved = false;
    return report.surveyed(setup, () -> Survey.of(resting, arrivals));
  }

  public void save(StateWriter out) {
    out.putLong(rng.state());
    Tour.saveOptional(resting, out);
    Tour.saveOptional(best, out);
  }

  private Walk collect() {
    Walk walking = Objects.requireNonNull(walk, "the chain has not been resumed");
    offer(walking.shortest());
    return walking;
  }

  private boolean offer(@Nullable Tour tour) {
    if (tour == null || !tour.beats(best)) {
      return false;
    }
    best = tour;
    improved = true;
    return true;
  }
}
