package atoll.internal.engine.problem;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.DoubleToLongFunction;
import java.util.stream.IntStream;

/** Turns a problem's points or matrix into a {@link Graph} with whole-number distances. */
final class GraphBuilder {
  /** No tour may be longer, which leaves room for sums of gains and penalties. */
  private static final double LONGEST_TOUR = 0x1p55;

  /** Fractions are scaled until the longest leg is about this long. */
  private static final double FINE_LEG = 0x1p40;

  /** Up to this many cities, a slow formula is tabulated. */
  private static final int TABLE_LIMIT = 1200;

  private final Problem problem;
  private final int[] placeOf;
  private final int size;
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);

  /** Takes each city's place; a path's hub is the place after the last. */
  GraphBuilder(Problem problem, int[] placeOf) {
    this.problem = problem;
    this.placeOf = placeOf;
    size = placeOf.length;
    if (problem.route().open()) {
      traits.add(Trait.OPEN_PATH);
    }
    if (problem.fixedEdges().length > 0) {
      traits.add(Trait.FIXED_EDGES);
    }
  }

  Graph from(Points points) {
    Metric metric = points.metric();
    int dimensions = points.dimensions();
    double[] xs = PointDistances.pick(points.coordinates(), dimensions, placeOf);
    double halfTheGlobe = metric == Metric.GEOM ? 20_100_000 : 20_100;
    double scale = scale(metric.spherical() ? halfTheGlobe : span(points), metric.rounded(), size);
    Distances distances;
    if (metric == Metric.GREAT_CIRCLE) {
      double radius = Metric.EARTH_RADIUS * scale;
      distances = new PointDistances.Sphere(PointDistances.onSphere(xs, metric, radius), radius);
    } else if (dimensions == 2 && metric == Metric.EUCLIDEAN) {
      for (int i = 0; i < xs.length; i++) {
        xs[i] = (xs[i] - points.coordinate(0, i & 1)) * scale;
      }
      distances = new PointDistances.Plane(xs, false);
    } else if (dimensions == 2
        && scale == 1
        && (metric == Metric.ROUNDED_EUCLIDEAN || metric == Metric.CEILED_EUCLIDEAN)) {
      distances = new PointDistances.Plane(xs, metric == Metric.CEILED_EUCLIDEAN);
    } else {
      distances = new PointDistances.General(dimensions, xs, metric, scale);
    }
    if (size <= TABLE_LIMIT && !(distances instanceof PointDistances.Plane)) {
      distances = TableDistances.of(size, distances);
    }
    return undirected(distances, scale);
  }

  Graph from(LegCosts costs) {
    traits.add(Trait.NO_COORDINATES);
    LegCosts.CostRange legs = costs.summary();
    if (legs.forbidden() > 0) {
      traits.add(Trait.FORBIDDEN_LEGS);
    }
    double range = legs.most() - legs.least();
    double scale = scale(range, legs.whole(), legs.forbidden() > 0 ? (size + 1.0) * size : size);
    long penalty = (Math.round(range * scale) + 1) * size;
    // Every tour has the same number of legs, so lifting negative costs to 0 keeps the ranking.
    DoubleToLongFunction length =
        cost -> cost == Matrix.FORBIDDEN ? penalty : Math.round((cost - legs.least()) * scale);
    boolean symmetric = costs.symmetric();
    int[] nodes = IntStream.range(0, symmetric ? size : 2 * size).toArray();
    Distances distances;
    if (costs instanceof SparseCosts sparse) {
      distances = new SparseDistances(sparse, length, nodes, !symmetric);
    } else {
      long[] table = new long[size * size];
      for (int a = 0; a < costs.size(); a++) {
        for (int b = 0; b < costs.size(); b++) {
          table[a * size + b] = a == b ? 0 : length.applyAsLong(costs.cost(a, b));
        }
      }
      distances =
          symmetric
              ? new TableDistances(size, table, null)
              : new DirectedDistances(size, table, nodes);
    }
    return symmetric ? undirected(distances, scale) : directed(distances, nodes, scale);
  }

  private Graph undirected(Distances distances, double scale) {
    int[] pairs = fixedLegs();
    if (pairs.length > 0) {
      int[] cityOf = Reduction.inverse(placeOf);
      Arrays.setAll(pairs, i -> cityOf[pairs[i]]);
    }
    return new Graph(
        size, distances, pairs, problem.route().open() ? size - 1 : Graph.NONE, scale, traits);
  }

  private Graph directed(Distances distances, int[] nodes, double scale) {
    traits.add(Trait.ASYMMETRIC);
    int[] legs = fixedLegs();
    int[] pairs = Arrays.copyOf(nodes, nodes.length + legs.length);
    for (int i = 0; i < legs.length; i++) {
      pairs[nodes.length + i] = 2 * legs[i] + (i % 2 == 0 ? 1 : 0);
    }
    return new Graph(2 * size, distances, pairs, Graph.NONE, scale, traits);
  }

  /** The user's fixed edges and those that tie the hub to a path's ends, as pairs of places. */
  private int[] fixedLegs() {
    Route route = problem.route();
    IntStream.Builder legs = IntStream.builder();
    Arrays.stream(problem.fixedEdges()).forEach(legs);
    if (route.open() && route.start() != Route.ANY) {
      legs.add(size - 1).add(route.start());
    }
    if (route.end() != Route.ANY) {
      legs.add(route.end()).add(size - 1);
    }
    return legs.build().toArray();
  }

  /** A power of two, so that scaling is exact; 1 for whole numbers that fit. */
  private static double scale(double longestLeg, boolean whole, double legs) {
    double room = LONGEST_TOUR / legs;
    if (longestLeg == 0 || (whole && longestLeg <= room)) {
      return 1;
    }
    return Math.scalb(
        1.0,
        Math.min(1000, Math.getExponent((whole ? room : Math.min(room, FINE_LEG)) / longestLeg)));
  }

  /** An upper bound on any distance: the sum of the bounding box's sides. */
  private static double span(Points points) {
    double total = points.metric().rounded() ? 1 : 0;
    for (int axis = 0; axis < points.dimensions(); axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < points.size(); i++) {
        low = Math.min(low, points.coordinate(i, axis));
        high = Math.max(high, points.coordinate(i, axis));
      }
      total += high - low;
    }
    return total;
  }
}
