package atoll.internal.formats.table;

import atoll.internal.engine.support.InputException;
import atoll.internal.formats.text.Limits;
import atoll.internal.formats.text.Reading;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds a table's coordinates when the user has not named them, and refuses to guess in doubt. */
final class ColumnGuess {
  private static final String FIX =
      "; choose with --columns, as in --columns 2,3 or --columns lat=2,lon=3";

  private static final List<List<Role>> CHOICES =
      List.of(
          List.of(Role.LATITUDE, Role.LONGITUDE),
          List.of(Role.LATITUDE_LONGITUDE),
          List.of(Role.LONGITUDE_LATITUDE),
          List.of(Role.X, Role.Y, Role.Z),
          List.of(Role.X, Role.Y));

  /** Words in the titles of numbers that say nothing of where a place is. */
  private static final Set<String> NO_COORDINATE =
      Set.of(
          "house",
          "postcode",
          "postal",
          "zip",
          "zipcode",
          "plz",
          "pin",
          "pincode",
          "phone",
          "telephone",
          "population",
          "demand",
          "weight",
          "price",
          "cost",
          "quantity",
          "qty",
          "amount",
          "year",
          "age",
          "time",
          "duration",
          "distance",
          "altitude",
          "elevation",
          "priority",
          "rating",
          "capacity",
          "service",
          "floor");

  private ColumnGuess() {}

  /** With {@code surelyPoints}, the user has ruled out a matrix. */
  static Columns of(Sheet sheet, boolean surelyPoints) {
    List<Integer> titled = byTitle(sheet);
    return Columns.at(sheet, titled.isEmpty() ? byContent(sheet, surelyPoints) : titled);
  }

  /** Whether the titles name one set of coordinates. An edge list may have one for each end. */
  static boolean hasTitledCoordinates(Sheet sheet) {
    return CHOICES.stream()
        .anyMatch(roles -> roles.stream().allMatch(role -> titled(sheet, role).size() == 1));
  }

  private static List<Integer> byTitle(Sheet sheet) {
    for (List<Role> roles : CHOICES) {
      List<List<Integer>> found = roles.stream().map(role -> titled(sheet, role)).toList();
      List<Integer> all = found.stream().flatMap(List::stream).toList();
      if (found.stream().noneMatch(List::isEmpty)) {
        if (all.size() > roles.size()) {
          throw doubt(sheet, all.stream().sorted().toList());
        }
        return all;
      }
    }
    return List.of();
  }

  /** The columns titled for a role; of several, not those with words, such as "long name". */
  private static List<Integer> titled(Sheet sheet, Role role) {
    List<Integer> columns = role.columns(sheet.header());
    return columns.size() < 2 || columns.size() > Limits.DIMENSIONS
        ? columns
        : columns.stream()
            .filter(
                column ->
                    !Columns.holdsWords(sheet.sample(column))
                        && !AngleColumns.namesAPart(sheet.heading(column)))
            .toList();
  }

  private static List<Integer> byContent(Sheet sheet, boolean surelyPoints) {
    if (!surelyPoints && sheet.width() > Limits.DIMENSIONS) {
      throw notSquare(sheet, sheet.width());
    }
    Limits.checkDimensions(sheet.origin(), sheet.width());
    List<Integer> numeric = new ArrayList<>();
    List<Integer> paired = new ArrayList<>();
    boolean worded = false;
    for (int column = 0; column < sheet.width(); column++) {
      List<String> sample = sheet.sample(column);
      if (2 * sample.stream().filter(Cells::isCoordinate).count() >= sample.size()) {
        numeric.add(column);
      } else if (Columns.holdsPairs(sample)) {
        paired.add(column);
      } else {
        worded |= Columns.holdsWords(sample);
      }
    }
    List<Integer> located =
        paired.stream()
            .filter(
                column -> Columns.at(sheet, List.of(column)).meaning() != Columns.Meaning.UNKNOWN)
            .toList();
    if (located.size() == 1) {
      return located;
    }
    if (!surelyPoints && likeBrokenMatrix(sheet, numeric)) {
      throw notSquare(sheet, numeric.size());
    }
    dropIndices(sheet, numeric, paired.isEmpty() ? 2 : 0);
    if (paired.size() == 1 && numeric.size() < 2) {
      return paired;
    }
    if (paired.isEmpty() && numeric.size() < 2) {
      throw sheet.error(
          "a place needs two coordinates, but "
              + (numeric.isEmpty() ? "no column" : "only column " + sheet.title(numeric.get(0)))
              + " holds numbers; name the coordinates with --columns, or give --format matrix");
    }
    boolean bare =
        sheet.header().isEmpty()
            && !worded
            && !numeric.isEmpty()
            && !likeIdentifiers(sheet, numeric);
    for (int column : numeric.size() == 2 && paired.isEmpty() ? numeric : List.<Integer>of()) {
      if (!Collections.disjoint(Role.words(sheet.heading(column)), NO_COORDINATE)) {
        throw sheet.error(
            "there are no coordinates: the only numbers are in columns "
                + Columns.list(sheet, numeric)
                + ". Atoll does not look addresses up, so add columns lat and lon; if these are coordinates after all, give --columns "
                + (numeric.get(0) + 1)
                + ","
                + (numeric.get(1) + 1));
      }
    }
    if (paired.isEmpty() && (numeric.size() == 2 || bare || numbered(sheet, numeric))) {
      return numeric;
    }
    numeric.addAll(paired);
    throw doubt(sheet, numeric.stream().sorted().toList());
  }

  /** Whether there are hardly more rows than numbers in each, which points seldom have. */
  private static boolean likeBrokenMatrix(Sheet sheet, List<Integer> numeric) {
    if (numeric.size() < 3 || sheet.size() > numeric.size() + 2 || numbered(sheet, numeric)) {
      return false;
    }
    return numeric.size() > 3
        || (sheet.size() > 3
            && IntStream.range(0, 9)
                .allMatch(
                    i ->
                        (Cells.guess(sheet.cell(i / 3, numeric.get(i % 3))) == 0)
                            == (i / 3 == i % 3)));
  }

  /** Removes columns titled as identifiers and leading ones that count the rows. */
  private static void dropIndices(Sheet sheet, List<Integer> numeric, int keep) {
    List<String> header = sheet.header();
    numeric.removeIf(
        column ->
            column < header.size()
                && (header.get(column).isEmpty() || Role.of(header.get(column)) == Role.INDEX));
    if (numeric.size() > keep && !numbered(sheet, numeric)) {
      List<String> first = sheet.sample(numeric.get(0));
      if (Cells.countUp(first) && (first.size() != 2 || Cells.guess(first.get(0)) == 1)) {
        numeric.remove(0);
      }
    }
  }

  /** Whether the titles are one stem with counting numbers, as in x1, x2, x3. */
  static boolean numbered(Sheet sheet, List<Integer> columns) {
    if (columns.isEmpty() || columns.get(columns.size() - 1) >= sheet.header().size()) {
      return false;
    }
    List<String> titles = columns.stream().map(sheet.header()::get).toList();
    String stem = titles.get(0).substring(0, Math.max(0, titles.get(0).length() - 1));
    return titles.stream().allMatch(title -> title.startsWith(stem))
        && Cells.countUp(titles.stream().map(title -> title.substring(stem.length())).toList());
  }

  /** Whether the first column could be identifiers that do not simply count the rows. */
  private static boolean likeIdentifiers(Sheet sheet, List<Integer> numeric) {
    List<String> sample = sheet.sample(numeric.get(0));
    double[] first = sample.stream().mapToDouble(Cells::guess).toArray();
    if (first.length < 2 || !whole(sample) || sample.stream().distinct().count() < first.length) {
      return false;
    }
    boolean rising = IntStream.range(1, first.length).allMatch(i -> first[i] > first[i - 1]);
    boolean small =
        sample.stream().mapToDouble(Cells::guess).allMatch(id -> id >= 0 && id <= sheet.size());
    return small
        || (rising && first.length >= 5)
        || numeric.stream().skip(1).noneMatch(column -> whole(sheet.sample(column)));
  }

  private static boolean whole(List<String> sample) {
    return sample.stream().allMatch(cell -> Cells.guess(cell) % 1 == 0);
  }

  private static InputException doubt(Sheet sheet, List<Integer> columns) {
    return sheet.error(
        "cannot tell which of the columns "
            + Columns.list(sheet, columns)
            + " are the coordinates"
            + FIX);
  }

  private static InputException notSquare(Sheet sheet, int columns) {
    return sheet.error(
        "cannot tell what "
            + Reading.count(sheet.size(), "row")
            + " of "
            + columns
            + " numbers are, since a matrix is square with zeros on its diagonal; mend it, or give --format matrix or --format points");
  }
}
