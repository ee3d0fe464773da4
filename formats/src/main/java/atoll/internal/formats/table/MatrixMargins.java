package atoll.internal.formats.table;

import atoll.internal.formats.text.Limits;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds a square of costs that has numbers round it which are no costs: numeric labels, or a known
 * optimum below it.
 */
final class MatrixMargins {
  private static final int FEWEST = 4;
  private static final int CORNER = 12;

  private MatrixMargins() {}

  /**
   * The square inside a first row and column that are alike. They would pass for one more place,
   * but rise steadily, and are too often shorter than the direct leg, or differ by more than it.
   */
  static Optional<MatrixShape> labelled(Sheet sheet, Reading reading) {
    int size = sheet.size();
    if (!sheet.header().isEmpty()
        || size <= FEWEST
        || sheet.width() != size
        || !Cells.isNumber(sheet.cell(0, 0))) {
      return Optional.empty();
    }
    List<String> top = sheet.row(0).stream().limit(size).skip(1).toList();
    List<String> side = sheet.names(0).subList(1, size);
    List<String> above = areLabels(top) ? top : side;
    MatrixShape inner =
        new MatrixShape(sheet, 1, 0, IntStream.range(1, size).boxed().toList(), true);
    // One label may be lost or mistyped.
    if (!areLabels(above)
        || top.size() != side.size()
        || IntStream.range(0, top.size()).filter(at -> !top.get(at).equals(side.get(at))).count()
            > 1
        || !inner.hasBlankDiagonal()) {
      return Optional.empty();
    }
    int corner = Math.min(CORNER, size);
    int unlikely = 0;
    for (int a = 1; a < corner; a++) {
      for (int b = 1; b < a; b++) {
        double one = Cells.guess(above.get(a - 1));
        double other = Cells.guess(above.get(b - 1));
        double leg = Cells.guess(sheet.cell(a, b));
        unlikely += leg > one + other + 1 || leg < one - other - 1 ? 1 : 0;
      }
    }
    boolean mostly = 4 * unlikely > (corner - 1) * (corner - 2);
    if (mostly) {
      reading.guess(
          "the first row and column are read as labels",
          "they are the costs of one more place",
          "give --format matrix");
    } else if (unlikely > 0 && Cells.countUp(above)) {
      reading.guess(
          "the first row and column are read as the costs of a place",
          "they are labels",
          "give --header; --format matrix confirms it");
    }
    return mostly ? Optional.of(inner) : Optional.empty();
  }

  /** The square with a blank diagonal that is left without one row or column. */
  static Optional<MatrixShape> trim(Sheet sheet, Reading reading) {
    int size = Math.min(sheet.size(), sheet.width());
    if (size < FEWEST || size > Limits.MATRIX_PLACES) {
      return Optional.empty();
    }
    int last = sheet.size() - 1;
    if (sheet.widthOf(last) == 1
        && sheet.widthOf(last - 1) >= FEWEST - 1
        && Cells.isNumber(sheet.cell(last, 0))) {
      Optional<MatrixShape> above =
          MatrixShape.fit(sheet.withoutLastRow()).filter(MatrixShape::convincing);
      above.ifPresent(
          shape ->
              reading.guess(
                  "line "
                      + sheet.line(last)
                      + ", "
                      + Text.quote(sheet.cell(last, 0))
                      + ", is left out as a note below the matrix, such as its optimum",
                  "it is what is left of a row",
                  "mend the file"));
      return above;
    }
    boolean top =
        sheet.size() == size + 1
            && sheet.header().isEmpty()
            && areLabels(sheet.row(0).stream().limit(size).toList());
    boolean side = sheet.width() == size + 1 && areLabels(sheet.sample(0));
    MatrixShape shape =
        new MatrixShape(
            sheet,
            top ? 1 : 0,
            side ? 0 : -1,
            IntStream.range(sheet.width() - size, sheet.width()).boxed().toList(),
            false);
    if ((!top && !side) || !shape.hasBlankDiagonal()) {
      return Optional.empty();
    }
    reading.guess(
        "the first "
            + (top ? "row" : "column")
            + " is read as labels, since the rest is a square with zeros on its diagonal",
        "a " + (top ? "column" : "row") + " is missing instead",
        "mend the file" + (top ? "; --header confirms it" : ""));
    return Optional.of(shape);
  }

  /** Whether cells are rising whole numbers. */
  private static boolean areLabels(List<String> cells) {
    double[] values = cells.stream().mapToDouble(Cells::guess).toArray();
    return IntStream.range(0, values.length)
        .allMatch(i -> values[i] % 1 == 0 && (i == 0 || values[i] > values[i - 1]));
  }
}
