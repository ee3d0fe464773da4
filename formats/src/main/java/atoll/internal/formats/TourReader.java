package atoll.internal.formats;

import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.check.Validation;
import atoll.internal.formats.json.JsonTourReader;
import atoll.internal.formats.table.TableTour;
import atoll.internal.formats.text.Inputs;
import atoll.internal.formats.text.Limits;
import atoll.internal.formats.text.Names;
import atoll.internal.formats.text.Stops;
import atoll.internal.formats.text.Text;
import atoll.internal.formats.tsplib.TsplibReader;
import atoll.internal.formats.tsplib.TsplibTour;
import atoll.internal.formats.xml.XmlPlaces;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Reads a tour: TSPLIB, a list of numbers or names, or Atoll's own JSON, CSV, GeoJSON or GPX. */
public final class TourReader {
  private static final int SHARED_NAME = -1;

  private TourReader() {}

  /**
   * The order of places, from 0. It holds each place once, keeps the problem's fixed edges and
   * ends, and begins at the start if time matters. It may take forbidden legs.
   */
  public static int[] read(Path file, Problem problem) {
    return read(file, problem, 1).get(0);
  }

  /** The same for each tour of a file, up to so many. */
  public static List<int[]> read(Path file, Problem problem, int most) {
    return read(file.toString(), () -> Inputs.read(file), problem, most);
  }

  /** The same from a stream, which messages call {@code origin}. */
  public static List<int[]> read(String origin, InputStream in, Problem problem, int most) {
    return read(origin, () -> Inputs.read(origin, in), problem, most);
  }

  /** What messages call one tour of so many in a file, counted from 0. */
  public static String name(String origin, int tour, int tours) {
    return tours == 1 ? origin : origin + ", tour " + (tour + 1);
  }

  private static List<int[]> read(String origin, Supplier<Text> text, Problem problem, int most) {
    List<int[]> orders;
    try {
      orders = parse(text.get(), problem, most);
    } catch (OutOfMemoryError e) {
      throw Limits.outOfMemory(origin);
    }
    return IntStream.range(0, orders.size())
        .mapToObj(tour -> checked(name(origin, tour, orders.size()), orders.get(tour), problem))
        .toList();
  }

  private static int[] checked(String name, int[] typed, Problem problem) {
    boolean fromStart = problem.costs() instanceof TimeBands && !problem.route().open();
    int[] order = fromStart ? from(problem.route().origin(), typed) : typed;
    try {
      Validation.checkOrder(problem, order);
    } catch (InputException e) {
      throw new InputException(name + ": " + e.getMessage(), e);
    }
    return order;
  }

  private static List<int[]> parse(Text text, Problem problem, int most) {
    int size = problem.size();
    if (!text.json() && TsplibReader.recognises(text)) {
      return TsplibTour.read(text, size, most).stream()
          .map(nodes -> byNumber(nodes, size))
          .toList();
    }
    Stops stops =
        XmlPlaces.recognises(text)
            ? XmlPlaces.tour(text)
            : text.json() ? JsonTourReader.read(text) : TableTour.read(text, size);
    int count =
        stops.size() - (stops.size() > 1 && stops.get(stops.size() - 1).equals("-1") ? 1 : 0);
    int[] numbers = IntStream.range(0, count).map(stop -> Stops.whole(stops.get(stop))).toArray();
    List<String> names = problem.places().names();
    boolean numeric =
        Arrays.stream(numbers)
            .allMatch(number -> number >= 0 && (names.isEmpty() || number <= size));
    if (!numeric) {
      return List.of(withoutReturn(byName(stops, numbers, problem), size));
    }
    // Several whole tours may follow one another. Any other count is one tour, or a wrong one.
    boolean several = most > 1 && count > size + 1 && count % size == 0;
    int each = several ? size : count;
    return IntStream.range(0, several ? Math.min(most, count / size) : 1)
        .mapToObj(
            tour -> byNumber(Arrays.copyOfRange(numbers, tour * each, (tour + 1) * each), size))
        .toList();
  }

  /** Numbers count from 1, or from 0 if there is a 0; Concorde puts their count in front. */
  private static int[] byNumber(int[] typed, int size) {
    int[] numbers = withoutReturn(typed, size);
    if (numbers.length == size + 1 && numbers[0] == size) {
      numbers = Arrays.copyOfRange(numbers, 1, numbers.length);
    }
    boolean zero = false;
    boolean last = false;
    for (int number : numbers) {
      zero |= number == 0;
      last |= number == size;
    }
    if (!zero || last) {
      for (int i = 0; i < numbers.length; i++) {
        numbers[i]--;
      }
    }
    return numbers;
  }

  private static int[] byName(Stops stops, int[] numbers, Problem problem) {
    Map<String, Integer> exact = index(problem, Names::tidy);
    Map<String, Integer> anyCase = index(problem, Names::key);
    int[] order = new int[numbers.length];
    for (int stop = 0; stop < order.length; stop++) {
      String name = stops.get(stop);
      Integer place = exact.getOrDefault(Names.tidy(name), anyCase.get(Names.key(name)));
      if (place == null && name.length() > 2 && name.startsWith("\"") && name.endsWith("\"")) {
        place = anyCase.get(Names.key(name.substring(1, name.length() - 1).replace("\"\"", "\"")));
      }
      if (place == null && (numbers[stop] < 1 || numbers[stop] > problem.size())) {
        throw stops.error(
            stop,
            "is not a place's "
                + (exact.isEmpty() ? "" : "name or ")
                + "number from 1 to "
                + problem.size());
      }
      if (place != null && place == SHARED_NAME) {
        throw stops.error(stop, "is the name of several places; use their numbers");
      }
      order[stop] = place == null ? numbers[stop] - 1 : place;
    }
    return order;
  }

  private static Map<String, Integer> index(Problem problem, UnaryOperator<String> key) {
    List<String> names = problem.places().names();
    Map<String, Integer> places = new HashMap<>();
    for (int place = 0; place < names.size(); place++) {
      places.merge(key.apply(names.get(place)), place, (one, other) -> SHARED_NAME);
    }
    return places;
  }

  /** Drops a last stop that repeats the first. */
  private static int[] withoutReturn(int[] stops, int size) {
    return stops.length == size + 1 && stops[0] == stops[size] ? Arrays.copyOf(stops, size) : stops;
  }

  private static int[] from(int start, int[] order) {
    int depot =
        IntStream.range(0, order.length).filter(i -> order[i] == start).findFirst().orElse(0);
    return IntStream.range(0, order.length).map(i -> order[(depot + i) % order.length]).toArray();
  }
}
