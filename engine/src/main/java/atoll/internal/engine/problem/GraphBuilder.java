package atoll.internal.engine.problem;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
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
    double scale = scale(metric.spherical() ? 20_100 : span(points), metric.rounded(), size);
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

  Graph from(Matrix matrix) {
    traits.add(Trait.NO_COORDINATES);
    int places = matrix.size();
    double least = 0;
    double most = 0;
    boolean whole = true;
    for (int a = 0; a < places; a++) {
      for (int b = 0; b < places; b++) {
        double cost = matrix.cost(a, b);
        if (cost == Matrix.FORBIDDEN) {
          traits.add(Trait.FORBIDDEN_LEGS);
        } else {
          least = Math.min(least, cost);
          most = Math.max(most, cost);
          whole &= cost == Math.rint(cost);
        }
      }
    }
    boolean gaps = traits.contains(Trait.FORBIDDEN_LEGS);
    double scale = scale(most - least, whole, gaps ? (size + 1.0) * size : size);
    long penalty = (Math.round((most - least) * scale) + 1) * size;
    // Every tour has the same number of legs, so lifting negative costs to 0 keeps the ranking.
    long[] table = new long[size * size];
    for (int a = 0; a < places; a++) {
      for (int b = 0; b < places; b++) {
        double cost = matrix.cost(a, b);
        table[a * size + b] =
            cost == Matrix.FORBIDDEN ? penalty : a == b ? 0 : Math.round((cost - least) * scale);
      }
    }
    return matrix.symmetric()
        ? undirected(new TableDistances(size, table, null), scale)
        : directed(table, scale);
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

  private Graph directed(long[] table, double scale) {
    traits.add(Trait.ASYMMETRIC);
    int[] nodes = IntStream.range(0, 2 * size).toArray();
    int[] legs = fixedLegs();
    int[] pairs = Arrays.copyOf(nodes, nodes.length + legs.length);
    for (int i = 0; i < legs.length; i++) {
      pairs[nodes.length + i] = 2 * legs[i] + (i % 2 == 0 ? 1 : 0);
    }
    return new Graph(
        2 * size, new DirectedDistances(size, table, nodes), pairs, Graph.NONE, scale, traits);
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
