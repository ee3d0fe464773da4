package atoll.api;

import atoll.internal.coordinator.instances.DataFolder;
import atoll.internal.coordinator.instances.TsplibInstance;
import atoll.internal.engine.problem.Costs;
import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Objective;
import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Route;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.problem.Windows;
import atoll.internal.formats.Loaded;
import atoll.internal.formats.ProblemSource;
import atoll.internal.formats.ReadOptions;
import atoll.internal.formats.TourReader;
import atoll.internal.formats.check.Validation;
import atoll.internal.formats.costs.FullTables;
import atoll.internal.formats.generate.Generators;
import atoll.internal.formats.text.Limits;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;

/**
 * Places, the costs between them, and the shape of the answer: a round trip unless asked otherwise.
 *
 * <pre>{@code
 * Problem problem = Problem.ofPoints(new double[][] {{0, 0}, {3, 0}, {3, 4}}).withStart(0).withEnd(2);
 * }</pre>
 *
 * <p>Places are numbered from 0 in the order given. A problem is immutable, and copies the arrays
 * that it is made from. Bad arguments throw {@link InvalidInputException}: a wrong shape at once,
 * and bad numbers or an impossible route when the problem is solved.
 */
public final class Problem {
  /** The cost of a leg that no tour may take. */
  public static final double FORBIDDEN = Double.POSITIVE_INFINITY;

  final atoll.internal.engine.problem.Problem model;
  private final List<String> warnings;

  Problem(atoll.internal.engine.problem.Problem model, List<String> warnings) {
    this.model = model;
    this.warnings = warnings;
  }

  /** Points in any number of dimensions, one to a row, with unrounded Euclidean distances. */
  public static Problem ofPoints(double[][] points) {
    int dimensions = points.length == 0 ? 1 : Math.max(1, points[0].length);
    return of(new Points(dimensions, flatten(points, dimensions), Metric.EUCLIDEAN));
  }

  /** Rows of latitude and longitude in degrees, with great-circle distances in kilometres. */
  public static Problem ofLatLon(double[][] places) {
    return of(new Points(2, flatten(places, 2), Metric.GREAT_CIRCLE));
  }

  /**
   * A square table in which {@code costs[from][to]} is the cost of a leg or {@link #FORBIDDEN}. It
   * need not be symmetric, and its diagonal is ignored.
   */
  public static Problem ofMatrix(double[][] costs) {
    return of(new Matrix(costs.length, flatten(costs, costs.length)));
  }

  /** A file in any format that the command line reads, recognised by its content. */
  public static Problem read(Path file) {
    return read(file, Map.of());
  }

  /**
   * A file whose reading is settled by options.
   *
   * @param options any of {@code format}, {@code columns}, {@code metric}, {@code table}, {@code
   *     no-road}, {@code speed}, {@code depart} and {@code objective}, with the values that the
   *     command line takes; and {@code header} and {@code pass-through}, with {@code true} or
   *     {@code false}
   */
  public static Problem read(Path file, Map<String, String> options) {
    for (String key : options.keySet()) {
      if (!ReadOptions.NAMES.contains(key)) {
        throw new InvalidInputException(
            "unknown option '" + key + "'; use " + String.join(", ", ReadOptions.NAMES));
      }
    }
    Loaded loaded =
        InvalidInputException.translating(
            () -> ProblemSource.read(file, ReadOptions.of(options::get)));
    return new Problem(loaded.problem(), List.copyOf(loaded.warnings()));
  }

  /**
   * A generated or public instance, as the command line names it: {@code uniform:1000}, {@code
   * dimacs:E1M.0}, or {@code tsplib:eil51} once {@code atoll fetch} has got it.
   */
  public static Problem named(String name) {
    return InvalidInputException.translating(
        () ->
            new Problem(
                TsplibInstance.isNamed(name)
                    ? TsplibInstance.named(name).load(DataFolder.here(), ReadOptions.AUTO).problem()
                    : Generators.generate(name),
                List.of()));
  }

  /** This problem with a name for each place, which messages then use. */
  public Problem withNames(List<String> names) {
    if (names.size() != size()) {
      throw new InvalidInputException(
          "there are " + names.size() + " names for " + size() + " places");
    }
    return new Problem(model.withPlaces(model.places().withNames(List.copyOf(names))), warnings);
  }

  /** This problem with a first place. On a round trip it only rotates the tour. */
  public Problem withStart(int place) {
    return with(Route.of(isPath(), checked(place), model.route().end()));
  }

  /** This problem as a path to a last place; if that is the start, as a round trip. */
  public Problem withEnd(int place) {
    return with(Route.of(isPath(), model.route().start(), checked(place)));
  }

  /** This problem as a path, which does not return. An end that was not chosen is free. */
  public Problem asPath() {
    return with(Route.of(true, model.route().start(), model.route().end()));
  }

  /**
   * This problem with a leg that every tour must take; in this direction if costs are asymmetric.
   */
  public Problem withFixedEdge(int from, int to) {
    int[] pairs = Arrays.copyOf(model.fixedEdges(), model.fixedEdges().length + 2);
    pairs[pairs.length - 2] = checked(from);
    pairs[pairs.length - 1] = checked(to);
    return new Problem(model.withFixedEdges(pairs), warnings);
  }

  /**
   * This problem with time windows. Arriving early means waiting, and no result is late. The first
   * place is the start unless another is chosen, and its window is the day's: the tour leaves when
   * it opens, or at 0, and is back before it closes.
   *
   * @param windows a row for each place: the earliest and the latest start of service, either of
   *     which may be infinite, and the time that the service takes
   * @param speed the cost, such as a distance, that is covered in one unit of time; 1 if the costs
   *     are times, as time-dependent ones are
   */
  public Problem withWindows(double[][] windows, double speed) {
    double[] values = flatten(windows, 3);
    if (windows.length != size()) {
      throw new InvalidInputException(
          "there are " + windows.length + " windows for " + size() + " places");
    }
    if (!(speed > 0 && Double.isFinite(speed))
        || (speed != 1 && model.costs() instanceof TimeBands)) {
      throw new InvalidInputException(
          "the speed must be above 0, and 1 if the problem has times already");
    }
    Windows limits = Windows.open(size(), Objective.COST);
    double[] service = new double[size()];
    Arrays.setAll(limits.earliest(), place -> values[3 * place]);
    Arrays.setAll(limits.latest(), place -> values[3 * place + 1]);
    Arrays.setAll(service, place -> values[3 * place + 2]);
    if (model.costs() instanceof TimeBands bands) {
      Windows before = bands.windowsOrOpen();
      return new Problem(
          model.withCosts(
              new TimeBands(
                  bands.depart(),
                  service,
                  bands.starts(),
                  bands.times(),
                  limits.withObjective(before.objective()).withLegCosts(before.legCosts()))),
          warnings);
    }
    return InvalidInputException.translating(
        () -> new Problem(FullTables.withWindows(model, 0, service, limits, 1 / speed), warnings));
  }

  /** This problem, which has times, with a window for the return in place of the start's own. */
  public Problem withReturn(double earliest, double latest) {
    if (!(model.costs() instanceof TimeBands bands)) {
      throw new InvalidInputException("a window for the return needs withWindows first");
    }
    return new Problem(
        model.withCosts(bands.withWindows(bands.windowsOrOpen().withBack(earliest, latest))),
        warnings);
  }

  /**
   * This problem, whose lengths are the sums of their legs. That is the default, unless costs
   * change with time.
   */
  public Problem minimisingCost() {
    return new Problem(model.withObjective(Objective.COST), warnings);
  }

  /** This problem, which has times, with the time from the departure until the end for a length. */
  public Problem minimisingTime() {
    return InvalidInputException.translating(
        () -> new Problem(model.withObjective(Objective.TIME), warnings));
  }

  /** The number of places. */
  public int size() {
    return model.size();
  }

  /** A name for each place, or an empty list. */
  public List<String> names() {
    List<String> names = model.places().names();
    return names instanceof Indices ? List.of() : List.copyOf(names);
  }

  /**
   * The cost of one leg, or {@link #FORBIDDEN}. Where costs change with time, this is the leg's
   * cost at the time of departure, and only {@link #tour} gives true lengths.
   */
  public double cost(int from, int to) {
    return model.costs().advance(0, checked(from), checked(to));
  }

  /** The unit of a length, such as {@code km}, or an empty text if it is not known. */
  public String unit() {
    return model.unit();
  }

  /** Whether the answer is a path rather than a round trip. */
  public boolean isPath() {
    return model.route().open();
  }

  /** The first place, if one was chosen. */
  public OptionalInt start() {
    return chosen(model.route().start());
  }

  /** The last place of a path, if one was chosen. */
  public OptionalInt end() {
    return chosen(model.route().end());
  }

  /** The legs that every tour must take, each as a row of two places. */
  public int[][] fixedEdges() {
    int[][] edges = new int[model.fixedEdges().length / 2][];
    Arrays.setAll(edges, edge -> Arrays.copyOfRange(model.fixedEdges(), 2 * edge, 2 * edge + 2));
    return edges;
  }

  /** Doubts about the file that this problem was read from. Results repeat them. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Checks and measures an order of the places.
   *
   * @throws InvalidInputException unless it has each place once, and keeps the fixed edges and the
   *     ends of a path
   */
  public Tour tour(int... order) {
    int[] copy = order.clone();
    Arrays.stream(copy).forEach(this::checked);
    return InvalidInputException.translating(
        () -> {
          Validation.checkOrder(model, copy);
          return new Tour(this, copy);
        });
  }

  /** Reads and checks a tour in any format that {@code atoll check} reads. */
  public Tour readTour(Path file) {
    return InvalidInputException.translating(
        () -> new Tour(this, TourReader.read(file, withoutStandInNames())));
  }

  /** The same for each tour of a file that may hold several. */
  public List<Tour> readTours(Path file) {
    return InvalidInputException.translating(
        () ->
            TourReader.read(file, withoutStandInNames(), Integer.MAX_VALUE).stream()
                .map(order -> new Tour(this, order))
                .toList());
  }

  @Override
  public String toString() {
    return (isPath() ? "A path" : "A round trip") + " through " + size() + " places";
  }

  atoll.internal.engine.problem.Problem withoutStandInNames() {
    return model.places().names() instanceof Indices
        ? model.withPlaces(model.places().withNames(List.of()))
        : model;
  }

  private Problem with(Route route) {
    return new Problem(model.withRoute(route), warnings);
  }

  private int checked(int place) {
    if (place < 0 || place >= size()) {
      throw new InvalidInputException(
          "there is no place " + place + "; they are numbered 0 to " + (size() - 1));
    }
    return place;
  }

  private static OptionalInt chosen(int place) {
    return place == Route.ANY ? OptionalInt.empty() : OptionalInt.of(place);
  }

  private static Problem of(Costs costs) {
    return new Problem(
        atoll.internal.engine.problem.Problem.of("problem", costs)
            .withPlaces(Places.named(new Indices(costs.size()))),
        List.of());
  }

  private static double[] flatten(double[][] rows, int width) {
    if (rows.length == 0) {
      throw new InvalidInputException("the problem has no places");
    }
    for (int row = 0; row < rows.length; row++) {
      if (rows[row].length != width) {
        throw new InvalidInputException(
            "row " + row + " has " + rows[row].length + " values, but each row needs " + width);
      }
    }
    long most = (long) Limits.MATRIX_PLACES * Limits.MATRIX_PLACES;
    if (rows.length > Limits.PLACES || (long) rows.length * width > most) {
      throw new InvalidInputException(
          rows.length
              + " rows of "
              + width
              + " values pass the limit of "
              + Limits.PLACES
              + " rows and "
              + most
              + " values");
    }
    double[] values = new double[rows.length * width];
    for (int row = 0; row < rows.length; row++) {
      System.arraycopy(rows[row], 0, values, row * width, width);
    }
    return values;
  }

  /**
   * Stand-in names, so that messages give the caller's indices and not positions counted from 1.
   */
  private static final class Indices extends AbstractList<String> {
    private final int size;

    Indices(int size) {
      this.size = size;
    }

    @Override
    public String get(int place) {
      return "index " + Objects.checkIndex(place, size);
    }

    @Override
    public int size() {
      return size;
    }
  }
}
