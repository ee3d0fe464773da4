package atoll.internal.formats.table;

import atoll.internal.formats.text.Limits;
import atoll.internal.formats.text.Names;
import atoll.internal.formats.text.Text;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns that hold the rest of a latitude or a longitude; -1 for those that the table lacks.
 *
 * @param hemisphere the column of N and S, or of E and W
 */
record AngleColumns(int minutes, int seconds, int hemisphere) {
  static final AngleColumns NONE = new AngleColumns(-1, -1, -1);

  private static final Set<String> MINUTES = Set.of("min", "mins", "minute", "minutes");
  private static final Set<String> SECONDS = Set.of("sec", "secs", "second", "seconds");
  private static final Map<Role, List<String>> SIDES =
      Map.of(
          Role.LATITUDE,
          List.of("n", "north", "s", "south"),
          Role.LONGITUDE,
          List.of("e", "east", "w", "west"));

  /** Those beside a column of degrees with this role. */
  static AngleColumns beside(Sheet sheet, int degrees, Role role) {
    boolean whole = sheet.sample(degrees).stream().allMatch(cell -> Cells.guess(cell) % 1 == 0);
    int minutes = whole ? part(sheet, degrees + 1, MINUTES) : -1;
    int seconds = minutes >= 0 ? part(sheet, degrees + 2, SECONDS) : -1;
    List<String> sides = SIDES.getOrDefault(role, List.of());
    int after = Math.max(degrees, Math.max(minutes, seconds)) + 1;
    int hemisphere =
        IntStream.concat(
                IntStream.of(after, degrees - 1),
                IntStream.range(0, Math.min(sheet.header().size(), Limits.DIMENSIONS))
                    .filter(column -> Role.of(sheet.heading(column)) == role))
            .filter(
                column ->
                    column >= 0
                        && sheet.sample(column).stream()
                            .allMatch(cell -> sides.contains(Names.key(cell))))
            .findFirst()
            .orElse(-1);
    return new AngleColumns(minutes, seconds, hemisphere);
  }

  /** Whether a title is that of minutes or seconds. */
  static boolean namesAPart(String title) {
    return Role.words(title).stream()
        .anyMatch(word -> MINUTES.contains(word) || SECONDS.contains(word));
  }

  List<Integer> columns() {
    return Stream.of(minutes, seconds, hemisphere).filter(column -> column >= 0).toList();
  }

  /** The whole angle, given its degrees and how they were written. */
  double angle(double degrees, String typed, Sheet sheet, int row, Notation notation) {
    double size =
        Math.abs(degrees)
            + sixtieths(minutes, sheet, row, notation) / 60
            + sixtieths(seconds, sheet, row, notation) / 3600;
    String side = hemisphere < 0 ? "n" : Names.key(sheet.cell(row, hemisphere));
    if (SIDES.values().stream().noneMatch(sides -> sides.contains(side))) {
      throw sheet.error(
          row,
          "in column " + sheet.title(hemisphere) + ", " + Text.quote(side) + " is no hemisphere");
    }
    return side.startsWith("s") || side.startsWith("w") || Cells.clean(typed).startsWith("-")
        ? -size
        : size;
  }

  private static double sixtieths(int column, Sheet sheet, int row, Notation notation) {
    double value = column < 0 ? 0 : notation.read(sheet.cell(row, column), row, column);
    if (value < 0 || value > 60) {
      throw sheet.error(
          row, "in column " + sheet.title(column) + ", minutes and seconds must be from 0 to 60");
    }
    return value;
  }

  private static int part(Sheet sheet, int column, Set<String> words) {
    return Collections.disjoint(Role.words(sheet.heading(column)), words) ? -1 : column;
  }
}
