package atoll.internal.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What stands between the cells of a row. Of two that fit a text equally, the earlier wins. */
enum Separator {
  TAB('\t', "tab-separated"),
  SEMICOLON(';', "semicolon-separated"),
  BAR('|', "bar-separated"),
  COMMA(',', "comma-separated"),
  SPACE(' ', "space-separated"),
  /** The rows come from a JSON array, already split. */
  JSON('\0', "JSON array"),
  /** The rows are the innermost lists of a printed array. */
  BRACKETS('\0', "printed array"),
  /** The text was made from a sheet of a workbook. */
  WORKBOOK('\t', "workbook"),
  NETWORKX('\0', "NetworkX"),
  GPX('\0', "GPX"),
  KML('\0', "KML");

  /** PostGIS writes this before a point. Its semicolon separates no cells. */
  private static final Pattern SRID = Pattern.compile("(?i)SRID=\\d+;");

  private final char mark;
  private final String description;

  Separator(char mark, String description) {
    this.mark = mark;
    this.description = description;
  }

  /** The separator that splits most of the lines with digits and frees the most numbers. */
  static Separator detect(List<String> sample) {
    List<String> withDigits =
        sample.stream()
            .filter(line -> line.chars().anyMatch(Character::isDigit))
            .map(line -> SRID.matcher(line).replaceAll(""))
            .toList();
    List<String> lines = withDigits.isEmpty() ? sample : withDigits;
    Separator best = SPACE;
    int most = -1;
    for (Separator candidate : List.of(TAB, SEMICOLON, BAR, COMMA)) {
      List<List<String>> rows =
          lines.stream().map(candidate::split).filter(row -> row.size() > 1).toList();
      int numbers =
          Cells.count(rows.stream().flatMap(List::stream).filter(Separator::undivided).toList());
      if (!rows.isEmpty() && 2 * rows.size() >= lines.size() && numbers > most) {
        best = candidate;
        most = numbers;
      }
    }
    Separator found = best;
    return 2 * lines.stream().filter(found::losesToSpaces).count() > lines.size() ? SPACE : best;
  }

  char mark() {
    return mark;
  }

  String description() {
    return description;
  }

  /** Splits one line outside double quotes, and drops the quotes. A run of spaces counts as one. */
  List<String> split(String line) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    boolean begun = false;
    for (int i = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : mark;
      if (i == line.length() || (!quoted && (this == SPACE ? c <= ' ' : c == mark))) {
        if (begun || this != SPACE) {
          cells.add(cell.toString().strip());
        }
        cell.setLength(0);
        begun = false;
      } else if (c == '"' && (quoted || !begun)) {
        quoted = !quoted;
        begun = true;
      } else {
        cell.append(c);
        begun |= c > ' ';
      }
    }
    return cells;
  }

  /** Whether a cell has no separator inside that would beat the comma. */
  private static boolean undivided(String cell) {
    return cell.indexOf(TAB.mark) < 0 && cell.indexOf(SEMICOLON.mark) < 0;
  }

  /** Whether a line's commas are all inside numbers, or its tabs are only some of its gaps. */
  private boolean losesToSpaces(String line) {
    List<String> words = SPACE.split(line);
    long numbers = words.stream().filter(Cells::isNumber).count();
    return switch (this) {
      case COMMA ->
          numbers >= 2
              && line.indexOf('"') < 0
              && words.stream().allMatch(word -> word.indexOf(',') < 0 || Cells.isNumber(word));
      case TAB ->
          numbers == words.size() && numbers > split(line).stream().filter(Cells::isNumber).count();
      default -> false;
    };
  }
}
