package atoll.internal.formats.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The columns of a table that is lined up with spaces: the stretches between the positions that are
 * blank on every line. Titles and cells may then have several words, and cells may be empty. Every
 * line is observed before any is cut.
 */
final class AlignedColumns {
  /** From one position on a line to before another. */
  private record Span(int from, int to) {}

  private final BitSet filled = new BitSet();
  private final BitSet coordinates = new BitSet();
  private final List<Span> spans = new ArrayList<>();
  private String header = "";
  private boolean commented;
  private boolean held = true;

  void title(String line) {
    commented = line.startsWith("# ");
    header = commented ? " " + line.substring(1) : line;
    held &= line.indexOf('\t') < 0 && line.indexOf('"') < 0;
  }

  void observe(String line) {
    held &= line.indexOf('\t') < 0 && line.indexOf('"') < 0;
    for (int at = 0; held && at < line.length(); at++) {
      if (line.charAt(at) > ' ') {
        filled.set(at);
      }
    }
  }

  /** Finds the columns, and says whether each but the first has one title. */
  boolean settle() {
    BitSet used = (BitSet) filled.clone();
    for (int at = 0; at < header.length(); at++) {
      used.set(at, used.get(at) || header.charAt(at) > ' ');
    }
    for (int from = used.nextSetBit(0); from >= 0 && held; ) {
      Span span = new Span(from, used.nextClearBit(from));
      int last = spans.size() - 1;
      if (last >= 0 && belongTogether(spans.get(last), span)) {
        spans.set(last, new Span(spans.get(last).from, span.to));
      } else {
        spans.add(span);
      }
      from = used.nextSetBit(span.to);
    }
    for (int column = 0; column < spans.size(); column++) {
      coordinates.set(column, Role.of(title(spans.get(column))).isCoordinate());
    }
    return held
        && spans.size() > 1
        && spans.stream().skip(1).noneMatch(span -> title(span).isEmpty())
        && spans.stream().map(this::title).allMatch(SpacedTitles::couldBeOne);
  }

  List<String> titles() {
    List<String> titles = new ArrayList<>(commented ? List.of("#") : List.of());
    spans.forEach(span -> titles.add(title(span).replaceAll(" +", " ")));
    return titles;
  }

  List<String> cut(String line) {
    List<String> cells = new ArrayList<>(spans.size());
    for (Span span : spans) {
      String cell = part(line, span);
      held =
          held
              && (coordinates.get(cells.size()) ? couldBeCoordinate(cell) : couldBeOne(cell, span));
      cells.add(cell);
    }
    return cells;
  }

  /** Whether no cell that was cut looked like two. */
  boolean held() {
    return held;
  }

  private static boolean couldBeCoordinate(String cell) {
    return cell.isEmpty()
        || (cell.indexOf(' ') < 0 && !Character.isLetter(cell.charAt(0)))
        || Cells.count(List.of(cell)) == 1;
  }

  /** Whether a cell could be one value, such as a name, an angle or a date. */
  private boolean couldBeOne(String cell, Span span) {
    return cell.indexOf(' ') < 0
        || (!cell.contains("  ")
            && !title(span).contains("  ")
            && Separator.SPACE.split(cell).stream().filter(Cells::isNumber).count() < 2)
        || Cells.isCoordinate(cell)
        || Dates.isDate(cell);
  }

  /** Whether two neighbours are one column, whose title or cells have a space in the same place. */
  private boolean belongTogether(Span left, Span right) {
    boolean close = right.from == left.to + 1;
    String before = title(left);
    String after = title(right);
    if (after.isEmpty() || before.isEmpty()) {
      return close && after.isEmpty();
    }
    boolean adjacent = header.contains(before + " " + after);
    if (!hasCells(right)) {
      // In "Stop Y size", with nothing under the Y, it may end one title or begin the next.
      held &=
          !(adjacent
              && beginsNextTitle(right)
              && Role.of(after).isCoordinate()
              && !SpacedTitles.continues(after, header.substring(right.to + 1).split(" ", 2)[0]));
      return SpacedTitles.continues(before, after)
          || (adjacent && !beginsNextTitle(right) && !Role.of(before).isCoordinate());
    }
    return adjacent && !hasCells(left);
  }

  /** Whether another word follows a span's title after one space. */
  private boolean beginsNextTitle(Span span) {
    return span.to + 1 < header.length() && header.charAt(span.to + 1) > ' ';
  }

  private boolean hasCells(Span span) {
    int first = filled.nextSetBit(span.from);
    return first >= 0 && first < span.to;
  }

  private String title(Span span) {
    return part(header, span);
  }

  private static String part(String line, Span span) {
    return line.substring(Math.min(span.from, line.length()), Math.min(span.to, line.length()))
        .strip();
  }
}
