package atoll.internal.formats.table;

import atoll.internal.formats.text.Names;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a table keeps its places' coordinates.
 *
 * @param paired whether the one column in {@code axes} holds both coordinates in each cell
 * @param name the column of names that the user chose, or -1
 */
record Columns(List<Integer> axes, boolean paired, Meaning meaning, int name) {
  /** How far to the right an untitled column of names is looked for. */
  private static final int NAME_COLUMNS = 30;

  /** How WKT and R's sf begin a point. Both put x, or the longitude, first. */
  private static final Pattern GEOMETRY = Pattern.compile("(?i)\\s*(srid=|point|multipoint|c\\()");

  /** What is known about the first two coordinates. */
  enum Meaning {
    UNKNOWN,
    X_Y,
    LATITUDE_LONGITUDE,
    LONGITUDE_LATITUDE,
    /** Degrees, in an order that nothing declares. */
    LIKELY_LATITUDE_LONGITUDE;

    boolean geographic() {
      return latitudeFirst() || this == LONGITUDE_LATITUDE;
    }

    boolean latitudeFirst() {
      return this == LATITUDE_LONGITUDE || this == LIKELY_LATITUDE_LONGITUDE;
    }
  }

  /** Coordinates in these columns, meaning what their titles or their cells suggest. */
  static Columns at(Sheet sheet, List<Integer> axes) {
    List<Role> roles = axes.stream().map(column -> Role.of(sheet.heading(column))).toList();
    List<String> sample = sheet.sample(axes.get(0));
    boolean angles = sample.stream().anyMatch(cell -> cell.contains("°")) && axes.size() <= 2;
    if (axes.size() == 1) {
      Role role = roles.get(0);
      boolean titled = role == Role.LATITUDE_LONGITUDE || role == Role.LONGITUDE_LATITUDE;
      boolean paired = titled || holdsPairs(sample);
      return new Columns(
          axes, paired, !paired ? Meaning.UNKNOWN : ofPairs(sheet, axes.get(0), role, angles), -1);
    }
    Meaning meaning = Meaning.UNKNOWN;
    if (roles.equals(List.of(Role.LONGITUDE, Role.LATITUDE))) {
      meaning = Meaning.LONGITUDE_LATITUDE;
    } else if (roles.equals(List.of(Role.LATITUDE, Role.LONGITUDE))) {
      meaning = Meaning.LATITUDE_LONGITUDE;
    } else if (roles.get(0) == Role.X) {
      meaning = Meaning.X_Y;
    } else if (angles) {
      boolean eastFirst =
          sample.stream().anyMatch(cell -> cell.contains("E") || cell.contains("W"));
      meaning = eastFirst ? Meaning.LONGITUDE_LATITUDE : Meaning.LATITUDE_LONGITUDE;
    }
    return new Columns(axes, false, meaning, -1);
  }

  /** Whether most cells hold two coordinates. */
  static boolean holdsPairs(List<String> sample) {
    return 2
            * sample.stream()
                .filter(cell -> !Cells.isNumber(cell) && !Cells.pair(cell).isEmpty())
                .count()
        > sample.size();
  }

  Columns withName(int column) {
    return new Columns(axes, paired, meaning, column);
  }

  int dimensions() {
    return paired ? 2 : axes.size();
  }

  /**
   * The column of names: as chosen, or by its title, or the first with words; -1 if none. One whose
   * cells mostly repeat comes last.
   */
  int nameColumn(Sheet sheet) {
    if (name >= 0) {
      return name;
    }
    List<Integer> titled = Names.likelyColumns(sheet.header(), sheet::names);
    Stream<Integer> worded =
        IntStream.range(0, Math.min(sheet.width(), NAME_COLUMNS))
            .filter(column -> holdsNames(sheet.sample(column)))
            .boxed();
    Stream<Integer> telling =
        titled.stream()
            .filter(
                column ->
                    Names.tellApart(sheet.sample(column))
                        || Names.key(sheet.heading(column)).equals("name"));
    return Stream.concat(telling, Stream.concat(worded, titled.stream()))
        .filter(column -> !axes.contains(column))
        .findFirst()
        .orElse(-1);
  }

  /** The columns in a message. */
  String describe(Sheet sheet) {
    return (axes.size() == 1 ? "column " : "columns ") + list(sheet, axes);
  }

  /** The titles or numbers of some columns, or of the first few of many. */
  static String list(Sheet sheet, List<Integer> columns) {
    int last = columns.size() - 1;
    String most =
        columns.subList(0, Math.min(last, 5)).stream()
            .map(sheet::title)
            .collect(Collectors.joining(", "));
    return (last == 0 ? "" : most + (last > 5 ? " ... " : " and "))
        + sheet.title(columns.get(last));
  }

  static boolean holdsWords(List<String> sample) {
    return 2
            * sample.stream()
                .filter(cell -> !cell.isEmpty() && Cells.count(List.of(cell)) == 0)
                .count()
        > sample.size();
  }

  private static boolean holdsNames(List<String> sample) {
    return holdsWords(sample)
        && 2 * sample.stream().distinct().count() > sample.size()
        && !sample.stream().filter(cell -> !cell.isEmpty()).allMatch(WindowTimes::isTime);
  }

  private static Meaning ofPairs(Sheet sheet, int column, Role role, boolean angles) {
    if (role == Role.LONGITUDE_LATITUDE) {
      return Meaning.LONGITUDE_LATITUDE;
    }
    if (role == Role.LATITUDE_LONGITUDE || angles) {
      return Meaning.LATITUDE_LONGITUDE;
    }
    List<String> sample = sheet.sample(column);
    if (GEOMETRY.matcher(sample.get(0)).lookingAt()) {
      return couldBeDegrees(sample, 1) ? Meaning.LONGITUDE_LATITUDE : Meaning.X_Y;
    }
    String title = Names.key(sheet.heading(column));
    boolean mapped = List.of("coord", "location", "gps", "geo").stream().anyMatch(title::contains);
    if (mapped && couldBeDegrees(sample, 0)) {
      return Meaning.LIKELY_LATITUDE_LONGITUDE;
    }
    return mapped && couldBeDegrees(sample, 1) ? Meaning.LONGITUDE_LATITUDE : Meaning.UNKNOWN;
  }

  /** Whether the pairs are in range, with the latitude at an index, and as fine as a map's. */
  private static boolean couldBeDegrees(List<String> sample, int latitude) {
    List<List<String>> pairs =
        sample.stream().map(Cells::pair).filter(pair -> !pair.isEmpty()).toList();
    return pairs.stream()
            .allMatch(
                pair ->
                    Math.abs(Cells.guess(pair.get(latitude))) <= 90
                        && Math.abs(Cells.guess(pair.get(1 - latitude))) <= 180)
        && pairs.stream().anyMatch(pair -> 2 * Cells.guess(pair.get(0)) % 1 != 0);
  }
}
