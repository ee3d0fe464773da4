package atoll.internal.engine.bound;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.Trait;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.tour.Construction;
import atoll.internal.engine.tour.Neighbours;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Held and Karp's ascent. An edge weighs its length plus a penalty π at each end. That adds 2Σπ to
 * every tour, so the lightest 1-tree less 2Σπ is a lower bound; raising π where the 1-tree's degree
 * is over two, and lowering it at leaves, raises the bound.
 *
 * <p>Steps follow a running average of the excess degrees and shrink on a fixed schedule. Regions
 * of a large instance converge independently, so the total says little about the right step.
 */
final class Ascent {
  /** With fewer cities there is only one tour. */
  static final int FEWEST_CITIES = 4;

  /** The share of the running average that each iteration keeps. */
  private static final double MEMORY = 0.8;

  /** The latest excess's extra share in a step, which damps the swings that memory brings. */
  private static final double URGENCY = 0.2;

  /** A leg is huge if it weighs this many times all the lighter ones of a tour together. */
  private static final double HUGE = 64;

  /** The trees of this first share of a climb are too far from a tour to be counted. */
  private static final double UNSETTLED = 0.2;

  private static final int ASSIGNMENT_NEIGHBOURS = 10;

  private final Cancellation cancel;
  private final EdgePool pool;
  private final Apex apex;
  private final SparseTree tree;
  private final StepScales scales;
  private final ExactTree exact;
  private final double[] penalties;
  private final double[] average;
  private final double[] direction;
  private final int[] excess;

  /** The trees counted, and how many of them had each edge of the pool. */
  private int trees;

  private int[] uses = {};
  private double proven;
  private double[] best = {};

  Ascent(Graph graph, Neighbours lists, Cancellation cancel) {
    this.cancel = cancel;
    int[] tour = Construction.greedy(graph, lists, null, cancel);
    pool = new EdgePool(graph, lists, tour, cancel);
    apex = new Apex(graph);
    cancel.check();
    tree = new SparseTree(pool);
    exact = new ExactTree(graph, apex, cancel);
    double extra = 0;
    if (graph.traits().contains(Trait.ASYMMETRIC)) {
      penalties = Assignment.penalties(graph, cancel);
      pool.addLightest(ASSIGNMENT_NEIGHBOURS, penalties, cancel);
      extra = 2 * meanWeight(graph, tour, penalties);
    } else {
      penalties = new double[graph.size()];
    }
    average = new double[pool.cities()];
    direction = new double[pool.cities()];
    excess = new int[pool.cities()];
    double[] cityScales = CityScales.of(pool, penalties, extra, cancel);
    scales = new StepScales(pool, tree.span(penalties, cancel), penalties, cityScales, cancel);
  }

  /**
   * A tour's excess over the assignment, for each city. Prices leave many edges at weight 0, so
   * this is the better guide to how far penalties must move. Forbidden legs would swamp it, so
   * where they exist the heaviest quarter of the legs is left out. So are huge ones.
   */
  private static double meanWeight(Graph graph, int[] tour, double[] penalties) {
    double[] weights = new double[tour.length];
    for (int i = 0; i < tour.length; i++) {
      int a = tour[i];
      int b = tour[(i + 1) % tour.length];
      weights[i] =
          graph.isFixed(a, b) ? 0 : Math.max(0, graph.distance(a, b) + penalties[a] + penalties[b]);
    }
    Arrays.sort(weights);
    int kept = tour.length - (graph.traits().contains(Trait.FORBIDDEN_LEGS) ? tour.length / 8 : 0);
    double usual =
        IntStream.range(0, tour.length)
            .mapToLong(i -> graph.distance(tour[i], tour[(i + 1) % tour.length]))
            .filter(length -> length > 0)
            .sorted()
            .skip(tour.length / 8)
            .findFirst()
            .orElse(Graph.ILLEGAL);
    double sum = 0;
    for (int i = 0; i < kept && (weights[i] <= HUGE * Math.max(sum, usual)); i++) {
      sum += weights[i];
    }
    return sum / tour.length;
  }

  EdgePool pool() {
    return pool;
  }

  double[] penalties() {
    return penalties;
  }

  /**
   * Takes steps that shrink by a constant factor from the first size to the last, in equal phases
   * with a proof between them. A step of 1 moves a leaf's penalty by about a short edge's length.
   */
  void climb(int iterations, int phases, double firstStep, double lastStep) {
    double shrink = StrictMath.pow(lastStep / firstStep, 1.0 / Math.max(1, iterations));
    int phase = (iterations + phases - 1) / phases;
    double step = firstStep;
    for (int i = 0; i < iterations; i++, step *= shrink) {
      if (i > 0 && i % phase == 0) {
        prove();
      }
      int[] edges = buildTree(cancel);
      if (i >= UNSETTLED * iterations) {
        count(edges);
      }
      cancel.check();
      steer();
      scales.move(penalties, direction, step);
    }
  }

  private void count(int[] edges) {
    uses = uses.length < pool.size() ? Arrays.copyOf(uses, pool.size()) : uses;
    for (int edge : edges) {
      uses[edge]++;
    }
    trees++;
  }

  /** The share of the climb's trees that had an edge. */
  float share(int edge) {
    return edge < uses.length ? (float) uses[edge] / trees : 0;
  }

  private void steer() {
    for (int city = 0; city < direction.length; city++) {
      average[city] = MEMORY * average[city] + (1 - MEMORY) * excess[city];
      direction[city] = (1 - URGENCY) * average[city] + URGENCY * excess[city];
    }
  }

  /** Proves the bound of the present penalties. Edges that the pool lacked for it join the pool. */
  void prove() {
    double bound = exact.bound(penalties, pool);
    if (bound > proven) {
      proven = bound;
      best = penalties.clone();
    }
  }

  /** The best bound proven, in search units. It starts at 0, since no distance is negative. */
  double proven() {
    return proven;
  }

  /** Goes back to the penalties of the best proof. */
  void retreat() {
    System.arraycopy(best, 0, penalties, 0, best.length);
  }

  double alpha(int edge) {
    return tree.alpha(edge, penalties);
  }

  Apex apex() {
    return apex;
  }

  /** Builds the sparse 1-tree, which {@link #alpha} and {@link #apex} then describe. */
  int[] buildTree(Cancellation polled) {
    Arrays.fill(excess, -2);
    int[] edges = tree.span(penalties, polled);
    for (int edge : edges) {
      excess[pool.from(edge)]++;
      excess[pool.to(edge)]++;
    }
    apex.attach(penalties);
    excess[apex.first()]++;
    excess[apex.second()]++;
    return edges;
  }
}
