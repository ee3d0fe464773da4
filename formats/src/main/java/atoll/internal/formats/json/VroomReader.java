package atoll.internal.formats.json;

import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Objective;
import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Route;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.problem.Windows;
import atoll.internal.formats.costs.FullTables;
import atoll.internal.formats.costs.NoRoad;
import atoll.internal.formats.text.Decimals;
import atoll.internal.formats.text.Limits;
import atoll.internal.formats.text.Names;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Stops;
import atoll.internal.formats.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads VROOM's input for one vehicle. The places are its start, the jobs in their order, and its
 * end if that is elsewhere.
 */
public final class VroomReader {
  /**
   * A place, with its row in the matrices and its coordinates as written; either may be missing.
   *
   * @param services the time spent there, for any vehicle and for each type, by its key
   */
  private record Visit(
      String name,
      @Nullable String index,
      @Nullable String location,
      int line,
      @Nullable String windows,
      Map<String, Double> services) {
    boolean exists() {
      return index != null || location != null;
    }
  }

  private static final String SERVICE = "service";
  private static final String SERVICE_BY_TYPE = "service_per_type.";

  private final Reading reading;
  private final VroomKeys keys = new VroomKeys();
  private final List<Visit> jobs = new ArrayList<>();
  private final List<Map<String, String>> vehicles = new ArrayList<>();

  /** By profile and kind, as in {@code car.durations}. */
  private final Map<String, Matrix> matrices = new HashMap<>();

  private int vehicleLine = 1;

  private VroomReader(Reading reading) {
    this.reading = reading;
  }

  public static Problem read(Reading reading) {
    return JsonInput.read(reading.text(), new VroomReader(reading)::document);
  }

  private Problem document(JsonInput json) throws IOException {
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "jobs", "vehicles", "shipments" -> list(json, key);
        case "matrix" -> matrices.put("car.durations", json.matrix(key));
        case "matrices" -> matrices(json);
        default -> {
          int line = json.line();
          keys.note("input", key, json.string(), line);
        }
      }
    }
    if (vehicles.size() > 1 || jobs.isEmpty()) {
      throw reading
          .text()
          .error(
              "this VROOM input has "
                  + Reading.count(vehicles.size(), "vehicle")
                  + " and "
                  + Reading.count(jobs.size(), "job")
                  + "; Atoll needs jobs, and routes one vehicle");
    }
    keys.report(reading);
    return problem(vehicles.isEmpty() ? Map.of() : vehicles.get(0));
  }

  private void list(JsonInput json, String what) throws IOException {
    json.requireArray(what);
    while (json.nextElement()) {
      int line = json.line();
      if (what.equals("shipments")) {
        throw json.error(
            "shipments need a pickup before its delivery, which Atoll does not keep; give them as jobs if any order will do");
      }
      Map<String, String> members = json.flattened("each of the " + what);
      members.values().removeIf(String::isEmpty);
      String window = members.get("time_window");
      if (what.equals("jobs") && window != null && !members.containsKey("time_windows")) {
        reading.warn(
            "a job's \"time_window\" is read as its window, although VROOM knows only \"time_windows\" there");
        members.put("time_windows", window);
        members.remove("time_window");
      }
      members.forEach((path, value) -> keys.note(what, path, value, line));
      if (what.equals("vehicles")) {
        vehicles.add(members);
        vehicleLine = line;
      } else {
        Limits.checkPlaces(json.origin(), jobs.size() + 1L);
        jobs.add(
            new Visit(
                Names.tidy(
                    members.getOrDefault(
                        "description",
                        "job " + members.getOrDefault("id", Integer.toString(jobs.size() + 1)))),
                members.get("location_index"),
                members.get("location"),
                line,
                members.get("time_windows"),
                services(json, members)));
      }
    }
  }

  private static Map<String, Double> services(JsonInput json, Map<String, String> job) {
    return job.entrySet().stream()
        .filter(
            member ->
                member.getKey().equals(SERVICE) || member.getKey().startsWith(SERVICE_BY_TYPE))
        .collect(
            Collectors.toUnmodifiableMap(
                Map.Entry::getKey, member -> json.number(member.getKey(), member.getValue())));
  }

  private void matrices(JsonInput json) throws IOException {
    json.requireObject("matrices");
    for (String profile = json.nextKey(); profile != null; profile = json.nextKey()) {
      json.requireObject("each profile");
      for (String kind = json.nextKey(); kind != null; kind = json.nextKey()) {
        keys.note("matrices", kind, kind, json.line());
        matrices.put(profile + "." + kind, json.matrix(Text.quote(kind)));
      }
    }
  }

  private Problem problem(Map<String, String> vehicle) {
    Visit start =
        new Visit(
            "start",
            vehicle.get("start_index"),
            vehicle.get("start"),
            vehicleLine,
            vehicle.get("time_window"),
            Map.of());
    Visit end =
        new Visit(
            "end",
            vehicle.get("end_index"),
            vehicle.get("end"),
            vehicleLine,
            vehicle.get("time_window"),
            Map.of());
    boolean round =
        start.exists() == end.exists()
            && (!start.exists()
                || (matrices.isEmpty()
                    ? Arrays.equals(position(start), position(end))
                    : row(start) == row(end)));
    List<Visit> stops = new ArrayList<>(jobs);
    if (start.exists()) {
      stops.add(0, start);
    }
    if (end.exists() && !round) {
      stops.add(end);
    }
    Route route =
        new Route(
            !round,
            start.exists() ? 0 : Route.ANY,
            end.exists() && !round ? stops.size() - 1 : Route.ANY);
    reading.tell("VROOM input");
    reading.tell(Reading.count(stops.size(), "place"));
    reading.tell(round ? "a round trip" : "a path");
    Problem legs = legs(stops, vehicle.getOrDefault("profile", "car") + ".").withRoute(route);
    return start.windows == null && stops.stream().allMatch(stop -> stop.windows == null)
        ? legs
        : withWindows(legs, stops, start, vehicle);
  }

  /** Takes the vehicle's window with its start. */
  private Problem withWindows(
      Problem legs, List<Visit> stops, Visit start, Map<String, String> vehicle) {
    String ownService = SERVICE_BY_TYPE + vehicle.getOrDefault("type", "");
    double[] shift = window(start);
    Windows windows = Windows.open(stops.size(), Objective.COST);
    double[] service = new double[stops.size()];
    for (int place = 0; place < service.length; place++) {
      Visit stop = stops.get(place);
      service[place] =
          stop.services.getOrDefault(ownService, stop.services.getOrDefault(SERVICE, 0.0));
      windows.earliest()[place] = window(stop)[0];
      // With no end, the shift is over when the last job is.
      boolean free = legs.route().open() && legs.route().end() == Route.ANY;
      windows.latest()[place] =
          Math.min(window(stop)[1], free ? shift[1] - service[place] : Double.POSITIVE_INFINITY);
    }
    reading.tell("time windows");
    double depart = Math.max(0, shift[0]);
    Problem timed = legs.withPlaces(legs.places().withTimeUnit("s"));
    Matrix times = matrices.get(vehicle.getOrDefault("profile", "car") + ".durations");
    if (times == null) {
      double pace = reading.pace(3600);
      if (Double.isNaN(pace)) {
        throw reading
            .text()
            .error(
                "time windows need a matrix of durations, or --speed in "
                    + (legs.unit().isEmpty() ? "the costs' units" : legs.unit())
                    + " an hour");
      }
      return FullTables.withWindows(timed, depart, service, windows, pace);
    }
    double[] costs = legs.unit().equals("s") ? new double[0] : ((Matrix) legs.costs()).values();
    return timed.withCosts(
        TimeBands.constant(
            depart,
            service,
            (costs.length == 0 ? (Matrix) legs.costs() : among(stops, times)).values(),
            windows.withLegCosts(costs)));
  }

  private double[] window(Visit stop) {
    String[] typed = values(stop.windows);
    if (typed.length == 1 && typed[0].isEmpty()) {
      return new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
    }
    double[] ends = Arrays.stream(typed).mapToDouble(Decimals::parse).toArray();
    for (int end = 0; end < ends.length; end++) {
      if (!Decimals.usable(ends[end])) {
        throw reading
            .text()
            .errorOnLine(
                stop.line,
                "in the time window of "
                    + Text.quote(stop.name)
                    + ", "
                    + Decimals.complaint(typed[end], ends[end]));
      }
    }
    if (ends.length != 2 || ends[0] > ends[1]) {
      throw reading
          .text()
          .errorOnLine(
              stop.line,
              Text.quote(stop.name)
                  + " may have one time window, as [earliest, latest]; Atoll does not choose among several");
    }
    return ends;
  }

  /** The values of an array as it is written, whatever its nesting and quotes. */
  private static String[] values(@Nullable String array) {
    return Objects.toString(array, "").replaceAll("[\\[\\]\\s\"]", "").split(",", -1);
  }

  private Problem legs(List<Visit> stops, String profile) {
    List<String> names = stops.stream().map(Visit::name).toList();
    if (matrices.isEmpty()) {
      reading.refuseColumns("VROOM input with no matrix");
      if (reading.metric() == null) {
        reading.warn("there are no matrices, so the distances are straight lines and not roads");
      }
      Points points = reading.points(2, positions(stops), Metric.GREAT_CIRCLE);
      reading.tell(Reading.distances(points.metric()));
      return Problem.of(reading.name(), points).withPlaces(Places.named(names));
    }
    String kind =
        Reply.wantsDistances(reading)
            ? "distances"
            : reading.columns() == null && matrices.containsKey(profile + "costs")
                ? "costs"
                : "durations";
    Matrix whole = matrices.get(profile + kind);
    if (whole == null) {
      throw reading.text().error("there is no matrix " + Text.quote(profile + kind));
    }
    Matrix matrix = among(stops, whole);
    NoRoad.settle(matrix, reading);
    reading.tell(kind + " of the legs");
    reading.describe(matrix);
    Points display =
        stops.stream().allMatch(stop -> stop.location != null)
            ? new Points(2, positions(stops), Metric.GREAT_CIRCLE)
            : null;
    return Problem.of(reading.name(), matrix)
        .withPlaces(
            new Places(names, display, List.of(), List.of())
                .withUnit(Map.of("durations", "s", "distances", "m").getOrDefault(kind, "")));
  }

  private Matrix among(List<Visit> stops, Matrix whole) {
    int size = stops.size();
    Limits.checkMatrix(reading.text().origin(), size);
    Limits.checkMemory(reading.text().origin(), (long) Double.BYTES * size * size);
    int[] rows = stops.stream().mapToInt(this::row).toArray();
    for (int place = 0; place < size; place++) {
      if (rows[place] >= whole.size()) {
        throw reading
            .text()
            .errorOnLine(
                stops.get(place).line,
                "the index "
                    + rows[place]
                    + " is beyond the matrix, which has "
                    + Reading.count(whole.size(), "row"));
      }
    }
    double[] values = new double[size * size];
    Arrays.setAll(values, leg -> whole.cost(rows[leg / size], rows[leg % size]));
    return new Matrix(size, values);
  }

  private int row(Visit stop) {
    int row = Stops.whole(Objects.requireNonNullElse(stop.index, ""));
    if (row < 0) {
      throw reading
          .text()
          .errorOnLine(
              stop.line, Text.quote(stop.name) + " needs the index of its row in the matrix");
    }
    return row;
  }

  private double[] positions(List<Visit> stops) {
    return stops.stream().flatMapToDouble(stop -> Arrays.stream(position(stop))).toArray();
  }

  /** The latitude and the longitude, which VROOM writes the other way round. */
  private double[] position(Visit stop) {
    double[] pair = Arrays.stream(values(stop.location)).mapToDouble(Decimals::parse).toArray();
    if (pair.length != 2 || !Decimals.usable(pair[0]) || !Decimals.usable(pair[1])) {
      throw reading
          .text()
          .errorOnLine(
              stop.line, Text.quote(stop.name) + " needs a location, as [longitude, latitude]");
    }
    return new double[] {pair[1], pair[0]};
  }
}
