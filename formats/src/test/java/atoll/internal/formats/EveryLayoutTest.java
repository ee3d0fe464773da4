package atoll.internal.formats;

import static atoll.internal.formats.Typed.load;
import static atoll.internal.formats.Typed.optimum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * One seeded problem, written in every layout, must read back at the optimum that brute force
 * gives.
 */
class EveryLayoutTest {
  private interface Cell {
    Object at(int row, int column);
  }

  private int size;

  private String row(String gap, IntFunction<Object> cell) {
    return IntStream.range(0, size)
        .mapToObj(cell)
        .filter(Objects::nonNull)
        .map(String::valueOf)
        .collect(Collectors.joining(gap));
  }

  private String grid(String rowGap, String gap, Cell cell) {
    return row(rowGap, a -> row(gap, b -> cell.at(a, b))).strip();
  }

  private String legs(String gap, Cell leg) {
    return grid(gap, gap, leg).replaceAll("(" + gap + ")+$|^(" + gap + ")+", "");
  }

  private String labelled(Cell cell) {
    return ","
        + row(",", b -> name(b))
        + "\n"
        + row("\n", a -> name(a) + "," + row(",", b -> cell.at(a, b)));
  }

  private String arrays(Cell cell) {
    return "[[" + grid("],[", ",", cell) + "]]";
  }

  private static String name(int place) {
    return "Town " + (char) ('A' + place);
  }

  private double bruteForce(Cell cost, int last, int visited) {
    double least =
        visited == (1 << size) - 1
            ? ((Number) cost.at(last, 0)).doubleValue()
            : Double.POSITIVE_INFINITY;
    for (int next = 1; next < size; next++) {
      if ((visited >> next & 1) == 0) {
        least =
            Math.min(
                least,
                ((Number) cost.at(last, next)).doubleValue()
                    + bruteForce(cost, next, visited | 1 << next));
      }
    }
    return least;
  }

  private void assertAllGive(Cell cost, List<String> clean, String workbook) {
    double best = bruteForce(cost, 0, 1);
    for (String text : clean) {
      Loaded loaded = load(text);
      assertThat(optimum(loaded)).as(text).isCloseTo(best, within(1e-9 * best));
      assertThat(loaded.warnings()).as(text).isEmpty();
    }
    assertThat(optimum(load(Workbooks.of(workbook), ReadOptions.AUTO)))
        .isCloseTo(best, within(1e-9 * best));
  }

  static IntStream seeds() {
    return IntStream.range(0, 12);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void directedCosts(int seed) {
    size = 5 + seed % 3;
    int[] drawn = new Random(seed).ints(size * size, 20, 5000).toArray();
    Cell cost = (a, b) -> a == b ? 0 : drawn[a * size + b];
    assertAllGive(
        cost,
        List.of(
            grid("\n", ",", cost),
            labelled(cost),
            arrays(cost),
            "[[" + grid("]\n [", " ", cost) + "]]",
            "array(" + arrays(cost) + ", dtype=int32)",
            grid("\n", " ", (a, b) -> a == b ? a + "e-9" : cost.at(a, b)),
            labelled(
                (a, b) ->
                    "%d:%02d:%02d"
                        .formatted(
                            (int) cost.at(a, b) / 3600,
                            (int) cost.at(a, b) / 60 % 60,
                            (int) cost.at(a, b) % 60)),
            labelled(
                (a, b) ->
                    (int) cost.at(a, b) < 1000 || a + b < 2
                        ? cost.at(a, b) + " m"
                        : (int) cost.at(a, b) / 1000.0 + " km"),
            "origin;destination;metres\n"
                + legs("\n", (a, b) -> name(a) + ";" + name(b) + ";" + cost.at(a, b)),
            "InputID,TargetID,Distance\n"
                + legs("\n", (a, b) -> a == b ? null : 7 * a + "," + 7 * b + "," + cost.at(a, b)),
            "id,source,target,cost,reverse_cost\n"
                + legs(
                    "\n",
                    (a, b) ->
                        a < b
                            ? a * size
                                + b
                                + ","
                                + a
                                + ","
                                + b
                                + ","
                                + cost.at(a, b)
                                + ","
                                + cost.at(b, a)
                            : null),
            legs("\n", (a, b) -> a == b ? null : a + " " + b + " " + cost.at(a, b)),
            "{\"data\": {\"matrix\": " + arrays(cost) + "}, \"depot\": 0}",
            "{"
                + row(
                    ",",
                    a ->
                        '"'
                            + name(a)
                            + "\": {"
                            + row(",", b -> a == b ? null : '"' + name(b) + "\": " + cost.at(a, b))
                            + "}")
                + "}",
            legs(
                "\n",
                (a, b) ->
                    "{\"from\": \"%s\", \"to\": \"%s\", \"cost\": %s}"
                        .formatted(name(a), name(b), cost.at(a, b))),
            "{\"code\": \"Ok\", \"durations\": " + arrays(cost) + "}",
            "{\"sources_to_targets\": {\"durations\": " + arrays(cost) + "}}",
            "{\"sources_to_targets\": "
                + arrays((a, b) -> "{\"distance\": 1, \"time\": " + cost.at(a, b) + "}")
                + "}",
            "{\"origin_addresses\": ["
                + row(",", a -> '"' + name(a) + '"')
                + "], \"rows\": [{\"elements\": ["
                + grid(
                    "]}, {\"elements\": [",
                    ",",
                    (a, b) -> "{\"duration\": {\"value\": " + cost.at(a, b) + "}}")
                + "]}]}",
            "["
                + legs(
                    ",",
                    (b, a) ->
                        "{\"originIndex\": %d, \"destinationIndex\": %d, \"duration\": \"%ss\"}"
                            .formatted(a, b, cost.at(a, b)))
                + "]",
            "{\"vehicles\": [{\"start_index\": 2, \"end_index\": 2}], \"jobs\": ["
                + row(",", a -> a == 2 ? null : "{\"location_index\": " + a + "}")
                + "], \"matrices\": {\"car\": {\"durations\": "
                + arrays(cost)
                + "}}}"),
        labelled(
            (a, b) -> BigDecimal.valueOf((int) cost.at(a, b) / 86_400.0).toPlainString() + "d"));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void symmetricCosts(int seed) {
    size = 5 + seed % 3;
    int[] drawn = new Random(seed).ints(size * size, 20, 5000).toArray();
    Cell cost = (a, b) -> a == b ? 0 : drawn[Math.min(a, b) * size + Math.max(a, b)];
    List<String> texts =
        new ArrayList<>(
            List.of(
                grid("\n", " ", (a, b) -> a < b ? cost.at(a, b) : null),
                grid("\n", " ", (a, b) -> a <= b ? cost.at(a, b) : null),
                size + "\n" + grid("\n", " ", (a, b) -> a > b ? cost.at(a, b) : null),
                ","
                    + row(",", b -> b == size - 1 ? null : name(b))
                    + "\n"
                    + row(
                        "\n",
                        a ->
                            a == 0
                                ? null
                                : name(a) + "," + row(",", b -> b < a ? cost.at(a, b) : null)),
                legs("\n", (a, b) -> a < b ? name(a) + "," + name(b) + "," + cost.at(a, b) : null),
                size
                    + " "
                    + size * (size - 1) / 2
                    + "\n"
                    + legs("\n", (a, b) -> a < b ? a + " " + b + " " + cost.at(a, b) : null)));
    for (String filler : List.of("", "0", "-", "NA", "-1")) {
      texts.add(labelled((a, b) -> a < b ? filler : cost.at(a, b)));
      texts.add(labelled((a, b) -> a > b ? filler : cost.at(a, b)));
    }
    assertAllGive(
        cost,
        texts,
        "from,to,km\n" + legs("\n", (a, b) -> a < b ? a + "," + b + "," + cost.at(a, b) : null));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void placesOnTheGlobe(int seed) {
    size = 5 + seed % 3;
    double[] lat =
        new Random(seed).ints(size, -80 * 64, 80 * 64).mapToDouble(value -> value / 64.0).toArray();
    double[] lon =
        new Random(~seed)
            .ints(size, -179 * 64, 179 * 64)
            .mapToDouble(value -> value / 64.0)
            .toArray();
    Cell cost =
        (a, b) ->
            a == b
                ? 0
                : 6371.0088
                    * Math.acos(
                        Math.sin(Math.toRadians(lat[a])) * Math.sin(Math.toRadians(lat[b]))
                            + Math.cos(Math.toRadians(lat[a]))
                                * Math.cos(Math.toRadians(lat[b]))
                                * Math.cos(Math.toRadians(lon[a] - lon[b])));
    BiFunction<String, String, String> each =
        (gap, form) ->
            row(
                gap,
                a ->
                    form.replace("LAT", "" + lat[a])
                        .replace("LON", "" + lon[a])
                        .replace("NAME", name(a)));
    assertAllGive(
        cost,
        List.of(
            "Name,Longtitude,Lattitude,Altitude\n" + each.apply("\n", "NAME,LON,LAT,900"),
            "name,geom\n" + each.apply("\n", "NAME,SRID=4326;POINT Z (LON LAT 12)"),
            "name,geometry\n" + each.apply("\n", "NAME,\"c(LON, LAT)\""),
            "LatD,Lat Min,NS,lon,Lon Min,EW\n".replace("LatD", "Lat Deg")
                + row(
                    "\n",
                    a ->
                        (int) Math.abs(lat[a])
                            + ","
                            + Math.abs(lat[a]) % 1 * 60
                            + (lat[a] < 0 ? ",S," : ",N,")
                            + (int) Math.abs(lon[a])
                            + ","
                            + Math.abs(lon[a]) % 1 * 60
                            + (lon[a] < 0 ? ",W" : ",E")),
            " name | lat | lon\n------+-----+----\n"
                + each.apply("\n", " NAME | LAT | LON")
                + "\n("
                + size
                + " rows)",
            each.apply("\n", "{\"lng\": LON, \"lat\": LAT}"),
            "{\"stops\": ["
                + each.apply(",", "{\"load\": 3, \"at\": {\"lat\": LAT, \"lng\": LON}}")
                + "]}",
            "{" + each.apply(",", "\"NAME\": {\"lat\": LAT, \"lng\": LON}") + "}",
            "{\"lon\": ["
                + each.apply(",", "LON")
                + "], \"lat\": ["
                + each.apply(",", "LAT")
                + "]}",
            each.apply("\n", "{\"geometry\": {\"type\": \"Point\", \"coordinates\": [LON, LAT]}}"),
            "<gpx><rte>"
                + each.apply("", "<rtept lat='LAT' lon='LON'><ele>9</ele></rtept>")
                + "</rte></gpx>",
            "<?xml version='1.0'?><k:kml><Folder>"
                + each.apply(
                    "",
                    "<Placemark><name>NAME</name><Point><coordinates>LON,LAT,5</coordinates></Point></Placemark>")
                + "</Folder></k:kml>"),
        "name,lat,lon\n" + each.apply("\n", "NAME,LAT,LON"));
  }
}
