package atoll.internal.engine.problem;

import atoll.internal.engine.support.Permutations;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;

/** Turns a problem's points or matrix into a {@link Graph} with whole-number distances. */
final class GraphBuilder {
  /** A matrix of more places is not copied into search units, which would take seconds. */
  private static final int COPY_LIMIT = 8192;

  /** Up to this many cities, a slow formula is tabulated. */
  private static final int TABLE_LIMIT = 1200;

  private final Problem problem;
  private final int[] placeOf;
  private final int size;
  private final Precision precision;
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);

  /** Takes each city's place; a path's hub is the place after the last. */
  GraphBuilder(Problem problem, int[] placeOf, Precision precision) {
    this.precision = precision;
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

  Reduction from(Points given) {
    PointUnits units = PointUnits.of(given, placeOf, size, precision);
    Points points = units.points();
    Metric metric = points.metric();
    int dimensions = points.dimensions();
    double[] xs = PointDistances.pick(points.coordinates(), dimensions, placeOf);
    double scale = units.scale();
    Distances distances;
    if (metric == Metric.GREAT_CIRCLE) {
      double radius = Metric.EARTH_RADIUS * scale;
      distances = new PointDistances.Sphere(PointDistances.onSphere(xs, metric, radius), radius);
    } else if (dimensions == 2 && metric == Metric.EUCLIDEAN) {
      distances = new PointDistances.Plane(scaled(xs, points, scale), false);
    } else if (precision == Precision.FITTED && 1 / scale < Points.TINY) {
      distances = new PointDistances.General(dimensions, scaled(xs, points, scale), metric, 1);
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
    return new Reduction(
        problem, undirected(distances, scale), placeOf, precision, units.keptUpTo());
  }

  /** Moves coordinates, in place, to search units from the first point. */
  private static double[] scaled(double[] xs, Points points, double scale) {
    int dimensions = points.dimensions();
    for (int at = 0; at < xs.length; at += dimensions) {
      for (int axis = 0; axis < dimensions; axis++) {
        xs[at + axis] = (xs[at + axis] - points.coordinate(0, axis)) * scale;
      }
    }
    return xs;
  }

  Reduction from(LegCosts costs) {
    traits.add(Trait.NO_COORDINATES);
    LegCosts.CostRange legs = costs.summary();
    if (legs.forbidden() > 0) {
      traits.add(Trait.FORBIDDEN_LEGS);
    }
    LegUnits units = LegUnits.of(costs, legs, size, precision);
    double scale = units.scale();
    boolean symmetric = costs.symmetric();
    int[] nodes = IntStream.range(0, symmetric ? size : 2 * size).toArray();
    Distances distances;
    if (costs instanceof SparseCosts || size > COPY_LIMIT) {
      distances = StatedDistances.of(costs, units, nodes, !symmetric);
    } else {
      long[] table = new long[size * size];
      for (int a = 0; a < costs.size(); a++) {
        for (int b = 0; b < costs.size(); b++) {
          table[a * size + b] = a == b ? 0 : units.length(costs.cost(a, b));
        }
      }
      distances =
          symmetric
              ? new TableDistances(size, table, null)
              : new DirectedDistances(size, table, nodes);
    }
    Graph graph = symmetric ? undirected(distances, scale) : directed(distances, nodes, scale);
    return new Reduction(problem, graph, placeOf, precision, units.keptUpTo());
  }

  private Graph undirected(Distances distances, double scale) {
    int[] pairs = fixedLegs();
    if (pairs.length > 0) {
      int[] cityOf = Permutations.inverse(placeOf);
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
}
