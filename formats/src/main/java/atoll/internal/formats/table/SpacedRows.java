package atoll.internal.formats.table;

import atoll.internal.formats.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Splits a table whose cells have spaces between them, and perhaps inside them too: by position if
 * its columns {@linkplain AlignedColumns line up}, and otherwise into words.
 */
final class SpacedRows {
  private final Text text;
  private final List<String> sample;
  private final List<List<String>> words;

  /** The header's index among the lines that are not blank, or -1. */
  private final int header;

  private SpacedRows(Text text, List<String> sample) {
    this.text = text;
    this.sample = sample;
    words = sample.stream().map(Separator.SPACE::split).toList();
    header = header();
  }

  /** Runs {@code inDoubt} if some cells may have come to stand under the wrong titles. */
  static Table read(Text text, List<String> sample, Runnable inDoubt) {
    SpacedRows rows = new SpacedRows(text, sample);
    AlignedColumns columns = rows.header < 0 ? null : rows.alignment();
    Table table = columns == null ? null : rows.byPosition(columns);
    return table == null ? rows.byWords(inDoubt) : table;
  }

  /** The line that titles coordinates or legs, or else the one above the longest run of data. */
  private int header() {
    int[] numbers = words.stream().mapToInt(Cells::count).toArray();
    int best = -1;
    int longest = 0;
    for (int line = 0; line < numbers.length; line++) {
      List<String> titles = words.get(line);
      if (numbers[line] < 2
          && titles.size() > 1
          && !titles.get(0).equals("#")
          && (Role.nameCoordinates(titles) || EdgeColumns.areTitled(titles))
          && line + 1 < numbers.length
          && (numbers[line + 1] > 0 || Preamble.units(words.get(line + 1)))) {
        return line;
      }
      int end = line + 1;
      while (end < numbers.length && (numbers[end] > 0 || isAside(end))) {
        end++;
      }
      if (numbers[line] == 0
          && titles.size() > 1
          && !Preamble.units(titles)
          && end - line - 1 >= Math.max(1, longest + (Preamble.comment(titles) ? 0 : 1))) {
        best = line;
        longest = end - line - 1;
      }
    }
    return best;
  }

  /** Whether a sampled line is a row of units or a ruling. */
  private boolean isAside(int line) {
    return line < words.size() && Preamble.units(words.get(line));
  }

  private @Nullable AlignedColumns alignment() {
    List<String> lines = sample.subList(header, sample.size());
    if (lines.stream().noneMatch(line -> line.stripTrailing().contains("  "))) {
      return null;
    }
    AlignedColumns columns = new AlignedColumns();
    walk(
        (line, number) -> columns.title(line),
        (line, number) -> columns.observe(line),
        (line, number) -> {});
    return columns.settle() ? columns : null;
  }

  private @Nullable Table byPosition(AlignedColumns columns) {
    Table table = new Table(text, Separator.SPACE);
    walk(
        (line, number) -> table.add(columns.titles(), number),
        (line, number) -> table.add(columns.cut(line), number),
        (line, number) -> table.add(Separator.SPACE.split(line), number));
    return columns.held() ? table : null;
  }

  private Table byWords(Runnable inDoubt) {
    boolean namesHaveSpaces =
        words.stream().filter(row -> Cells.count(row) >= 2).map(List::size).distinct().count() > 1;
    int width =
        words.stream()
            .skip(header + 1L)
            .filter(row -> Cells.count(row) > 0 && !Preamble.comment(row))
            .mapToInt(row -> cells(row, namesHaveSpaces).size())
            .max()
            .orElse(0);
    Table table = new Table(text, Separator.SPACE);
    ObjIntConsumer<String> row =
        (line, number) -> table.add(cells(Separator.SPACE.split(line), namesHaveSpaces), number);
    walk((line, number) -> table.add(SpacedTitles.of(line, width), number), row, row);
    if (header >= 0 && mayBeShifted(table, width)) {
      inDoubt.run();
    }
    return table;
  }

  /** Whether titled coordinates follow titles of several words, or rows that differ in numbers. */
  private boolean mayBeShifted(Table table, int width) {
    List<String> titles = words.get(header);
    if (!Role.nameCoordinates(titles)
        || Role.nameCoordinates(titles.subList(0, 2))
        || Preamble.comment(titles)) {
      return false;
    }
    Map<Integer, Integer> numbersByWidth = new HashMap<>();
    for (int row = header + 1; row < table.size(); row++) {
      if (!numbersByWidth.containsKey(table.widthOf(row))) {
        List<String> cells = table.row(row);
        if (Cells.count(cells) >= 2 && !Preamble.comment(cells)) {
          numbersByWidth.put(cells.size(), Cells.count(cells));
        }
      }
    }
    return Set.copyOf(numbersByWidth.values()).size() > 1
        || (titles.size() > width && SpacedTitles.phrases(sample.get(header)).size() != width);
  }

  /** Hands each line to the one of three that is for its kind. */
  private void walk(
      ObjIntConsumer<String> titles, ObjIntConsumer<String> data, ObjIntConsumer<String> other) {
    int[] next = {0};
    Lines.rows(
        text,
        (line, number) -> {
          int index = next[0]++;
          boolean aside =
              index < header
                  || (index == header + 1 && isAside(index))
                  || (line.startsWith("#") && Preamble.comment(Separator.SPACE.split(line)));
          (index == header ? titles : aside ? other : data).accept(line, number);
        });
  }

  private static List<String> cells(List<String> words, boolean namesHaveSpaces) {
    return namesHaveSpaces && Cells.count(words) >= 2 ? joinWords(words) : words;
  }

  /** Makes one cell of each run of words, so that "New York" fills one column as "Boston" does. */
  private static List<String> joinWords(List<String> words) {
    List<String> cells = new ArrayList<>();
    for (int from = 0; from < words.size(); ) {
      int to = from + 1;
      while (to < words.size() && isWord(words.get(to - 1)) && isWord(words.get(to))) {
        to++;
      }
      cells.add(String.join(" ", words.subList(from, to)));
      from = to;
    }
    return cells;
  }

  private static boolean isWord(String word) {
    return !Cells.isCoordinate(word)
        && !MatrixTable.forbids(word)
        && Double.isNaN(Moments.clock(word));
  }
}
