package atoll.internal.formats.table;

import atoll.internal.formats.text.Limits;
import atoll.internal.formats.text.PackedRows;
import atoll.internal.formats.text.Text;
import java.util.Arrays;
import java.util.List;

/** Every row of a file that is not blank, split into cells but not yet understood. */
final class Table {
  private final Text text;
  private final Separator separator;
  private final PackedRows rows;
  private int[] lines = new int[0];
  private int[] widths = new int[0];

  Table(Text text, Separator separator) {
    this.text = text;
    this.separator = separator;
    this.rows = new PackedRows(text.origin(), text.bytes().length + 1);
  }

  /** The number of cells up to the last one that is not blank. */
  private static int width(List<String> cells) {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isBlank()) {
      width--;
    }
    return width;
  }

  void add(List<String> cells, int line) {
    int width = width(cells);
    if (width == 0) {
      return;
    }
    int size = rows.size();
    if (size == lines.length) {
      Limits.checkPlaces(text.origin(), size);
      Limits.checkMemory(text.origin(), 4L * Integer.BYTES * size);
      lines = Arrays.copyOf(lines, 2 * size + 16);
      widths = Arrays.copyOf(widths, lines.length);
    }
    lines[size] = line;
    widths[size] = width;
    rows.add(cells);
  }

  Text text() {
    return text;
  }

  Separator separator() {
    return separator;
  }

  PackedRows rows() {
    return rows;
  }

  int size() {
    return rows.size();
  }

  List<String> row(int row) {
    return rows.row(row);
  }

  int line(int row) {
    return lines[row];
  }

  int widthOf(int row) {
    return widths[row];
  }
}
