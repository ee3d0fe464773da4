package atoll.internal.formats.table;

import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Points;
import atoll.internal.formats.text.Limits;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Stops;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks at a table that has been read as points for signs that it means something else, and warns
 * of each.
 */
final class PointDoubts {
  /** In kilometres: no city is this near to 0° N, 0° E. */
  private static final double FAR_FROM_NULL = 550;

  /** Titles that could well be coordinates, although they name no axis. */
  private static final Set<String> AXIS_WORDS =
      Set.of(
          "east",
          "north",
          "row",
          "col",
          "column",
          "u",
          "v",
          "left",
          "top",
          "rechtswert",
          "hochwert");

  private final Sheet sheet;
  private final Columns columns;
  private final Points points;
  private final Reading reading;

  PointDoubts(Sheet sheet, Columns columns, Points points, Reading reading) {
    this.sheet = sheet;
    this.columns = columns;
    this.points = points;
    this.reading = reading;
  }

  /**
   * Raises them.
   *
   * @param named whether the places have names
   * @param surelyPoints whether the user has said that every row is a place
   */
  void raise(boolean named, boolean surelyPoints) {
    if (sheet.header().isEmpty() && !surelyPoints) {
      firstRow();
    }
    if (!surelyPoints && reading.columns() == null) {
      edges();
    }
    if (points.metric().spherical()) {
      order();
      nullIsland();
    } else if (reading.metric() == null && points.dimensions() <= 3 && points.dimensions() > 1) {
      degrees(named);
    }
    if (reading.columns() == null
        && columns.meaning() == Columns.Meaning.UNKNOWN
        && !columns.paired()) {
      choiceOfColumns(surelyPoints);
    }
  }

  private void firstRow() {
    List<String> first = sheet.row(0);
    if (sheet.size() < 5 || !first.stream().allMatch(cell -> Stops.whole(cell) >= 0)) {
      return;
    }
    boolean othersHaveFractions =
        IntStream.range(1, 5).allMatch(row -> sheet.cell(row, columns.axes().get(0)).contains("."))
            && !first.get(0).contains(".");
    String rival = null;
    if (first.get(0).equals("0") && Cells.countUp(first) && first.size() > 1) {
      rival = "it only numbers the columns";
    } else if (columns.axes().contains(0)
        && Stops.whole(first.get(0)) == sheet.size() - 1
        && (othersHaveFractions || Stops.whole(sheet.cell(0, 1)) <= 3)) {
      rival = "it counts the " + (sheet.size() - 1) + " places below";
    } else if (columns.axes().equals(List.of(0, 1))
        && enclosesTheRest()
        && (othersHaveFractions || first.stream().allMatch(cell -> cell.endsWith("00")))) {
      rival = "it is the width and height of a picture";
    }
    if (rival != null) {
      reading.guess(
          "line " + sheet.line(0) + " is read as a place",
          rival,
          "give --header; --format points confirms it");
    }
  }

  /** Two columns that number the same places, each at least twice, and no pair twice. */
  private void edges() {
    if (sheet.width() != 2
        || points.dimensions() != 2
        || columns.meaning() != Columns.Meaning.UNKNOWN) {
      return;
    }
    int first = points.coordinate(0, 1) == points.size() - 1 && points.size() > 4 ? 1 : 0;
    if (areEdges(0) || (first == 1 && areEdges(1))) {
      reading.guess(
          "the rows are read as points",
          "they are edges with no costs",
          "give --format edges"
              + (areEdges(0) ? "" : " --header")
              + "; --format points confirms it");
    }
  }

  private boolean areEdges(int first) {
    int[] degrees = new int[Limits.MATRIX_PLACES + 1];
    Set<Integer> legs = new HashSet<>();
    for (int row = first; row < points.size(); row++) {
      int from = (int) points.coordinate(row, 0);
      int to = (int) points.coordinate(row, 1);
      if (from != points.coordinate(row, 0)
          || to != points.coordinate(row, 1)
          || from == to
          || Math.min(from, to) < 0
          || Math.max(from, to) >= degrees.length
          || !legs.add(from * degrees.length + to)) {
        return false;
      }
      degrees[from]++;
      degrees[to]++;
    }
    long places = Arrays.stream(degrees).filter(degree -> degree > 0).count();
    return places > 3
        && Arrays.stream(degrees)
            .skip(degrees[0] == 0 ? 1 : 0)
            .limit(places)
            .allMatch(degree -> degree > 1);
  }

  private boolean enclosesTheRest() {
    return IntStream.range(1, points.size())
        .allMatch(
            place ->
                points.coordinate(place, 0) < points.coordinate(0, 0)
                    && points.coordinate(place, 1) < points.coordinate(0, 1));
  }

  /** On a sphere: nothing says which coordinate is the latitude, and either could be. */
  private void order() {
    boolean unsaid =
        columns.meaning() == Columns.Meaning.LIKELY_LATITUDE_LONGITUDE
            || (columns.meaning() == Columns.Meaning.UNKNOWN
                && (reading.columns() == null || columns.paired()));
    if (unsaid && largest(1) <= 90) {
      boolean bracketed = sheet.cell(0, columns.axes().get(0)).startsWith("[");
      reading.guess(
          "the latitude is taken to come first",
          "the longitude does" + (bracketed ? ", as is usual in bracketed pairs" : ""),
          "give " + option(1) + "; " + option(0) + " confirms it");
    }
  }

  private void nullIsland() {
    int zero =
        IntStream.range(0, points.size())
            .filter(place -> points.coordinate(place, 0) == 0 && points.coordinate(place, 1) == 0)
            .findFirst()
            .orElse(-1);
    Points globe = new Points(2, points.coordinates(), Metric.GREAT_CIRCLE);
    if (zero >= 0
        && points.size() > 3
        && IntStream.range(0, points.size())
            .mapToDouble(place -> globe.distance(zero, place))
            .allMatch(km -> km == 0 || km > FAR_FROM_NULL)) {
      reading.guess(
          "line "
              + sheet.line(zero)
              + " is read as a place at 0, 0, in the Atlantic and far from the rest",
          "that stands for missing coordinates",
          "mend or remove the row");
    }
  }

  /** On a plane: the coordinates are in the range of degrees, and lie as places on a map do. */
  private void degrees(boolean named) {
    List<Integer> latitudes =
        Stream.of(
                columns.meaning() == Columns.Meaning.X_Y ? 1 : 0,
                columns.meaning() == Columns.Meaning.X_Y ? 0 : 1)
            .filter(axis -> largest(axis) <= 90 && largest(1 - axis) <= 180)
            .toList();
    boolean titled = columns.meaning() == Columns.Meaning.X_Y;
    if (latitudes.isEmpty()
        || IntStream.range(0, points.size())
            .allMatch(
                place ->
                    Math.abs(Math.IEEEremainder((titled ? 10 : 2) * points.coordinate(place, 0), 1))
                        < 1e-9)) {
      return;
    }
    boolean worldwide =
        Math.max(largest(0), largest(1)) > 100
            && Arrays.stream(points.coordinates()).anyMatch(value -> value < 0);
    boolean mapped = named && (!titled || Math.max(largest(0), largest(1)) > 10);
    if (mapped || worldwide || (points.size() > 2 && latitudes.stream().anyMatch(this::huddles))) {
      reading.guess(
          "the coordinates are read as "
              + (points.dimensions() == 2 ? "x and y on a plane" : "x, y and z in space"),
          "they are latitude and longitude in degrees"
              + (points.dimensions() == 2 ? "" : ", with an altitude"),
          "give "
              + option(latitudes.get(0))
              + (latitudes.size() == 1
                  ? ""
                  : ", or " + option(latitudes.get(1)) + " if they are the other way round")
              + "; --metric euclidean confirms it");
    }
  }

  private void choiceOfColumns(boolean surelyPoints) {
    List<Integer> axes = columns.axes();
    reading.evident();
    if (surelyPoints || ColumnGuess.numbered(sheet, axes)) {
      return;
    }
    if (axes.size() > 2) {
      reading.guess(
          "all of columns " + Columns.list(sheet, axes) + " are read as coordinates",
          "column " + sheet.title(axes.get(2)) + " is a demand, an altitude or the like",
          "give --columns "
              + (axes.get(0) + 1)
              + ","
              + (axes.get(1) + 1)
              + "; --format points confirms it");
    } else if (scattered(axes)
        || axes.stream()
            .map(sheet::heading)
            .map(Role::words)
            .anyMatch(words -> !words.isEmpty() && Collections.disjoint(words, AXIS_WORDS))) {
      reading.guess(
          "columns "
              + Columns.list(sheet, axes)
              + " are read as the coordinates, being the only two of numbers",
          "they are something else",
          "add columns lat and lon, or x and y; --columns "
              + (axes.get(0) + 1)
              + ","
              + (axes.get(1) + 1)
              + " confirms it");
    }
  }

  /**
   * Whether two untitled columns look less like a pair than like a row's number, or the numbers of
   * an address.
   */
  private boolean scattered(List<Integer> axes) {
    if (axes.size() != 2 || !sheet.header().isEmpty()) {
      return false;
    }
    boolean whole =
        axes.stream()
            .flatMap(axis -> sheet.sample(axis).stream())
            .allMatch(cell -> Stops.whole(cell) >= 0);
    return axes.get(1) != axes.get(0) + 1
        || (sheet.size() > 5 && Cells.countUp(sheet.sample(axes.get(0))))
        || (whole
            && IntStream.range(0, sheet.width())
                    .filter(column -> Columns.holdsWords(sheet.sample(column)))
                    .count()
                > 1);
  }

  /** The option that makes the first (0) or the second coordinate the latitude. */
  private String option(int latitude) {
    List<Integer> axes = columns.axes();
    return columns.paired()
        ? "--columns " + (latitude == 0 ? "latlon=" : "lonlat=") + (axes.get(0) + 1)
        : "--columns lat=" + (axes.get(latitude) + 1) + ",lon=" + (axes.get(1 - latitude) + 1);
  }

  private boolean huddles(int axis) {
    DoubleSummaryStatistics sizes = sizes(axis);
    return 2 * sizes.getMin() > sizes.getMax();
  }

  private double largest(int axis) {
    return sizes(axis).getMax();
  }

  private DoubleSummaryStatistics sizes(int axis) {
    return IntStream.range(0, points.size())
        .mapToDouble(place -> Math.abs(points.coordinate(place, axis)))
        .summaryStatistics();
  }
}
