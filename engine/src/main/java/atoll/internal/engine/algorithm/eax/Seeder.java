package atoll.internal.engine.algorithm.eax;

import atoll.internal.engine.algorithm.tuning.Tuning;
import atoll.internal.engine.bound.AlphaNearness;
import atoll.internal.engine.bound.Candidates;
import atoll.internal.engine.localsearch.LinKernighan;
import atoll.internal.engine.localsearch.Moves;
import atoll.internal.engine.localsearch.TrustedEdges;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.tour.Construction;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.engine.tour.Tour;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Makes a population's first tours. EAX can only recombine their edges, so many are greedy tours on
 * the blurred findings of the ascent, which has the best edges. Tours that are all made one way
 * share its mistakes, above all between clusters, so others start from blurred lengths or at
 * random.
 */
final class Seeder {

  /** The work of a greedy tour on lists that are there already, for each city. */
  private static final int GREEDY_WORK = 16;

  /** Weights are whole numbers, so they are scaled up first. */
  private static final double FINENESS = 16;

  private static final int SAMPLES = 255;

  /** The work of a sweep between two looks at what it has cost. */
  private static final int STINT = 5000;

  private record WeightsKey(int ascent) {}

  private final Graph graph;
  private final Neighbours neighbours;
  private final Seeding seeding;
  private @Nullable LinKernighan plain;
  private @Nullable LinKernighan steered;
  private long work;

  Seeder(Graph graph, Neighbours neighbours, Seeding seeding) {
    this.seeding = seeding;
    this.graph = graph;
    this.neighbours = neighbours;
  }

  /** The work done so far, in units of about one edge tried by local search. */
  long work() {
    return work;
  }

  /** One tour for a population of so many, whose tours so far vouch for some edges. */
  Tour make(int tours, TrustedEdges common, Rng rng, Cancellation cancellation) {
    double smallness = Math.min(1, (double) Tuning.MOST_CITIES_FOR_RANDOM / graph.size());
    double room = Math.min(1, tours / Tuning.FEWEST_TOURS_FOR_SHARES);
    if (rng.nextDouble() < Tuning.RANDOM_SHARE * room * smallness * smallness) {
      // Plain Or-opt keeps these clear of whatever the ascent got wrong.
      return plainly(Construction.random(graph, rng), cancellation);
    }
    Candidates alpha = candidates(graph, seeding, cancellation);
    Tour start = Tour.of(graph, greedy(alpha, room, rng, cancellation));
    if (steered == null) {
      steered =
          new LinKernighan(
              graph, new Moves(alpha.neighbours(), alpha.penalties(), 3, Tuning.SEED_DEPTH), start);
    }
    steered.load(start);
    steered.trust(common);
    return improve(steered, Tuning.SEED_DEPTH, cancellation);
  }

  private Tour plainly(int[] order, Cancellation cancellation) {
    Tour start = Tour.of(graph, order);
    if (plain == null) {
      plain = new LinKernighan(graph, Moves.plain(neighbours, 3, 1), start);
    }
    plain.load(start);
    return improve(plain, 1, cancellation);
  }

  static Candidates candidates(Graph graph, Seeding seeding, Cancellation cancellation) {
    return AlphaNearness.candidates(graph, Tuning.SEED_CANDIDATES, seeding.ascent(), cancellation);
  }

  private int[] greedy(Candidates alpha, double room, Rng rng, Cancellation cancellation) {
    if (rng.nextDouble() < Tuning.LENGTHS_SHARE * room) {
      return Construction.greedy(graph, neighbours, rng, Tuning.MOST_NOISE, cancellation);
    }
    long[] weights =
        graph.shared(new WeightsKey(seeding.ascent()), long[].class, () -> weights(alpha));
    double noise = StrictMath.pow(Tuning.MOST_NOISE, rng.nextDouble());
    return Construction.greedy(graph, alpha.neighbours(), weights, rng, noise, cancellation);
  }

  /**
   * An edge that most of the ascent's trees had comes early however long it is. Were it left for
   * last, its ends would be taken, and the way between two clusters with them.
   */
  private static long[] weights(Candidates alpha) {
    long[] lengths = alpha.neighbours().distances();
    long[] sample = new long[SAMPLES];
    Arrays.setAll(
        sample,
        i -> lengths.length == 0 ? 0 : lengths[(int) ((long) i * lengths.length / SAMPLES)]);
    Arrays.sort(sample);
    double usual = Math.max(1, sample[SAMPLES / 2]);
    long[] weights = new long[lengths.length];
    for (int i = 0; i < weights.length; i++) {
      double doubt = Tuning.DOUBT_WEIGHT * usual * (1 - alpha.shares()[i]);
      double length = Tuning.LENGTH_WEIGHT * Math.min(usual, (double) lengths[i]);
      weights[i] = (long) (FINENESS * (doubt + length + (double) alpha.alphas()[i]));
    }
    return weights;
  }

  /**
   * Its chains are shallow while the sweep is dearer than planned, as it is among clusters. There
   * deep ones would also lead every tour into the same order of the clusters.
   */
  private Tour improve(LinKernighan search, int depth, Cancellation cancellation) {
    long before = search.work();
    for (int city = 0; city < graph.size() && !cancellation.requested(); ) {
      double allowed = Tuning.SWEEP_EFFORT * (city + Tuning.SWEEP_CREDIT * graph.size());
      boolean dear = search.work() - before > allowed;
      search.setDepth(dear ? Math.min(depth, Tuning.SHALLOW_DEPTH) : depth);
      city = search.sweep(city, search.work() + STINT, cancellation);
    }
    work += (long) GREEDY_WORK * graph.size() + search.work() - before;
    return search.tour();
  }
}
