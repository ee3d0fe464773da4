package atoll.internal.engine.problem;

import atoll.internal.engine.support.Permutations;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A problem, the {@link Instance} that stands for it, and the way between orders of places and
 * orders of cities. Every machine derives the same instance from the same problem.
 */
public final class Reduction {
  private final Problem problem;
  private final Instance instance;
  private final int[] placeOf;
  private final boolean doubled;
  private final Precision precision;
  private final double keptUpTo;

  Reduction(
      Problem problem, Instance instance, int[] placeOf, Precision precision, double keptUpTo) {
    this.precision = precision;
    this.keptUpTo = keptUpTo;
    this.problem = problem;
    this.instance = instance;
    this.placeOf = placeOf;
    doubled = instance.size() != placeOf.length;
    instance.shared(Reduction.class, Reduction.class, () -> this);
  }

  /** Reduces a problem whose fixed edges and route can be kept. */
  public static Reduction of(Problem problem) {
    return of(problem, Precision.FITTED);
  }

  /** The same, in the search units that a checkpoint or a coordinator has. */
  public static Reduction of(Problem problem, Precision precision) {
    int places = problem.size();
    int[] placeOf =
        problem.costs() instanceof Points points
            ? HilbertOrder.of(points, precision)
            : IntStream.range(0, places).toArray();
    if (problem.costs() instanceof TimeBands bands) {
      Timetable timetable = new Timetable(bands, problem.route(), precision);
      return new Reduction(problem, timetable, placeOf, precision, timetable.keptUpTo());
    }
    if (problem.route().open()) {
      placeOf = Arrays.copyOf(placeOf, places + 1);
      placeOf[places] = places;
    }
    GraphBuilder builder = new GraphBuilder(problem, placeOf, precision);
    return problem.costs() instanceof Points points
        ? builder.from(points)
        : builder.from((LegCosts) problem.costs());
  }

  /** The reduction that made an instance, for users' own searchers, which work on places. */
  public static Reduction behind(Instance instance) {
    return instance.shared(
        Reduction.class,
        Reduction.class,
        () -> {
          throw new IllegalArgumentException("a part of an instance has no problem");
        });
  }

  public Problem problem() {
    return problem;
  }

  public Instance instance() {
    return instance;
  }

  public Precision precision() {
    return precision;
  }

  /**
   * Lengths up to this size, in the input's units, are in proportion to their search units. Greater
   * ones were shrunk towards 0. It is infinite if none was.
   */
  public double keptUpTo() {
    return keptUpTo;
  }

  /** The order of cities for an order of places. */
  public int[] toCities(int[] places) {
    if (instance instanceof Timetable timetable) {
      return timetable.route.toCities(places);
    }
    int[] cityOf = Permutations.inverse(placeOf);
    int[] cities = new int[placeOf.length];
    Arrays.setAll(cities, i -> cityOf[i < places.length ? places[i] : i]);

    return doubled
        ? IntStream.range(0, 2 * cities.length).map(i -> 2 * cities[i / 2] + i % 2).toArray()
        : cities;
  }

  /**
   * The order of places for a tour of the instance. A round trip begins at the route's start or at
   * place 0. Where the direction is free, the lower-numbered choice comes first.
   */
  public int[] toPlaces(int[] cities) {
    if (instance instanceof Timetable timetable) {
      return timetable.route.toPlaces(cities);
    }
    int[] cycle = new int[placeOf.length];
    if (doubled) {
      int[] forward = Permutations.rotated(cities, 0, 1);
      int[] nodes = forward[1] == 1 ? forward : Permutations.rotated(cities, 0, -1);
      Arrays.setAll(cycle, i -> nodes[2 * i] / 2);
    } else {
      Arrays.setAll(cycle, i -> placeOf[cities[i]]);
    }
    Route route = problem.route();
    int first = route.open() ? problem.size() : Math.max(0, route.start());
    int[] places = Permutations.rotated(cycle, first, 1);
    if (!doubled && places.length > 2 && backwards(places[1], places[places.length - 1])) {
      places = Permutations.rotated(cycle, first, -1);
    }
    return route.open() ? Arrays.copyOfRange(places, 1, places.length) : places;
  }

  private boolean backwards(int second, int last) {
    Route route = problem.route();
    if (route.open() && route.start() != Route.ANY) {
      return second != route.start();
    }
    return route.end() != Route.ANY ? last != route.end() : second > last;
  }
}
