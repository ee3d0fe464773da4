package atoll.internal.formats.table;

import atoll.internal.formats.text.Names;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Where the square of costs lies in a sheet.
 *
 * @param top 1 if the sheet's first row numbers the columns, else 0
 * @param label the column of row names, or -1
 * @param columns for each place, the column of the costs to it
 * @param matched whether the columns were found by the rows' names
 */
record MatrixShape(Sheet sheet, int top, int label, List<Integer> columns, boolean matched) {
  /** How many rows and columns are enough to judge a square by. */
  private static final int CORNER = 12;

  /** How many columns may stand beside the square. */
  private static final int MARGIN = 3;

  /** A constant diagonal this large stands for "never", even in a tiny table. */
  private static final double NEVER = 999;

  /** A value on the diagonal is noise below this share of a cost, and this size. */
  private static final double NOISE = 1e-4;

  private static final double LARGEST_NOISE = 0.5;

  /** The square that the sheet has room for, whatever its values. */
  static Optional<MatrixShape> fit(Sheet sheet) {
    // A first row of column numbers makes a labelled sheet look square, so it is tried first.
    for (int top = sheet.header().isEmpty() && sheet.size() > 2 ? 1 : 0; top >= 0; top--) {
      int margin = sheet.width() - (sheet.size() - top);
      if (margin >= 0 && margin <= MARGIN) {
        Optional<MatrixShape> shape = byName(sheet, top, margin);
        shape = shape.isPresent() ? shape : byPosition(sheet, top, margin);
        if (shape.isPresent()) {
          return shape;
        }
      }
    }
    return Optional.empty();
  }

  int size() {
    return columns.size();
  }

  /** The names beside the rows, or none. */
  List<String> rowNames() {
    return label < 0 ? List.of() : sheet.names(label).subList(top, sheet.size());
  }

  /** The names above the columns, or none. */
  List<String> columnNames() {
    List<String> titles = titles(sheet, top);
    return titles.size() < sheet.width()
        ? List.of()
        : columns.stream().map(titles::get).map(Names::tidy).toList();
  }

  /**
   * Whether the values are those of a matrix rather than of points that happen to fill a square.
   */
  boolean convincing() {
    if (matched) {
      return true;
    }
    int corner = Math.min(CORNER, size());
    Set<Double> diagonal = new HashSet<>();
    int words = 0;
    boolean zeros = false;
    boolean symmetric = true;
    for (int a = 0; a < corner; a++) {
      diagonal.add(self(a));
      for (int b = 0; b < corner; b++) {
        String cost = cell(a, b);
        words += a != b && !Cells.isNumber(cost) && !MatrixTable.forbids(cost) ? 1 : 0;
        zeros |= a != b && Cells.guess(cost) <= 0;
        symmetric &= cost.equals(cell(b, a));
      }
    }
    boolean zero = diagonal.equals(Set.of(0.0));
    boolean titled = Role.nameCoordinates(sheet.header());
    if (size() > 3) {
      return words < corner - 1 && (zero || (!titled && (diagonal.size() == 1 || symmetric)));
    }
    boolean never = size() == 3 && diagonal.size() == 1 && diagonal.iterator().next() >= NEVER;
    return (zero || never)
        && !titled
        && words == 0
        && (!zeros || (symmetric && size() == 3))
        && (size() > 1 || label < 0);
  }

  boolean hasBlankDiagonal() {
    return IntStream.range(0, Math.min(CORNER, size())).allMatch(place -> self(place) == 0);
  }

  /**
   * The size of a value on the diagonal; 0 for a mark, or for mere rounding noise beside the next
   * cost.
   */
  private double self(int place) {
    double self = Math.abs(Cells.guess(cell(place, place)));
    double next = Math.abs(Cells.guess(cell(place, (place + 1) % size())));
    return Double.isNaN(self) || (self < NOISE * next && self < LARGEST_NOISE && size() > 3)
        ? 0
        : self;
  }

  private String cell(int from, int to) {
    return sheet.cell(top + from, columns.get(to));
  }

  private static List<String> titles(Sheet sheet, int top) {
    return top == 1 ? sheet.row(0) : sheet.header();
  }

  /** A square whose columns bear the rows' names, in any order, with the names on either side. */
  private static Optional<MatrixShape> byName(Sheet sheet, int top, int margin) {
    List<String> titles = titles(sheet, top);
    int size = sheet.size() - top;
    for (int label = 0; label < sheet.width() && margin > 0 && size > 1; label++) {
      boolean corner =
          label >= titles.size() || !Cells.isNumber(titles.get(label)) || (top == 0 && label == 0);
      if (!corner || (label >= margin && label < size)) {
        continue;
      }
      Map<String, Integer> byTitle = new HashMap<>();
      for (int column = 0; column < Math.min(titles.size(), sheet.width()); column++) {
        if (column != label && !titles.get(column).isEmpty()) {
          byTitle.put(Names.key(titles.get(column)), column);
        }
      }
      List<Integer> columns =
          sheet.names(label).stream()
              .skip(top)
              .map(name -> byTitle.getOrDefault(Names.key(name), -1))
              .toList();
      Set<Integer> used = new HashSet<>(columns);
      if (used.size() == size
          && !used.contains(-1)
          && used.add(label)
          && IntStream.range(0, sheet.width())
              .allMatch(column -> used.contains(column) || holdsLabels(sheet, top, column))) {
        return Optional.of(new MatrixShape(sheet, top, label, columns, true));
      }
    }
    return Optional.empty();
  }

  /** A square at the right, with only labels to its left. */
  private static Optional<MatrixShape> byPosition(Sheet sheet, int top, int margin) {
    MatrixShape shape =
        new MatrixShape(
            sheet, top, margin - 1, IntStream.range(margin, sheet.width()).boxed().toList(), false);
    boolean fits =
        top == 0
            ? IntStream.range(0, margin).allMatch(column -> holdsLabels(sheet, 0, column))
            : margin == 0 && shape.size() > 2 && Cells.countUp(shape.columnNames());
    return fits ? Optional.of(shape) : Optional.empty();
  }

  /** Whether a column holds anything but costs, which could belong to a place whose row is lost. */
  private static boolean holdsLabels(Sheet sheet, int top, int column) {
    List<String> sample = sheet.sample(column);
    List<String> cells = sample.subList(top, sample.size());
    if (column < sheet.header().size()) {
      String title = sheet.header().get(column);
      if (title.isEmpty() || Role.of(title) == Role.INDEX || Sheet.namesTotals(title)) {
        return true;
      }
    }
    return (cells.size() > 2 && Cells.countUp(cells))
        || 2 * cells.stream().filter(Cells::isNumber).count() < cells.size();
  }
}
