package atoll.internal.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Rows of text cells in one byte array, so that a table takes about as much memory as its file. */
public final class PackedRows {
  /** Ends each cell; UTF-8 never uses it. */
  private static final byte END = (byte) 0xff;

  private final String origin;
  private byte[] bytes;
  private int[] starts = new int[16];
  private int size;

  /** Starts with room for {@code capacity} bytes. */
  public PackedRows(String origin, int capacity) {
    Limits.checkMemory(origin, capacity);
    this.origin = origin;
    this.bytes = new byte[capacity];
  }

  /** A read-only list that makes each element when it is asked for. */
  public static <T> List<T> view(int size, IntFunction<T> element) {
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        if (index < 0 || index >= size) {
          throw new IndexOutOfBoundsException(index);
        }
        return element.apply(index);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  public void add(List<String> cells) {
    int end = starts[size];
    for (String cell : cells) {
      byte[] encoded = cell.getBytes(UTF_8);
      long needed = (long) end + encoded.length + 1;
      if (needed > bytes.length) {
        Limits.checkFileSize(origin, needed);
        long capacity = Math.min(Limits.FILE_BYTES, needed + needed / 2);
        Limits.checkMemory(origin, capacity);
        bytes = Arrays.copyOf(bytes, (int) capacity);
      }
      System.arraycopy(encoded, 0, bytes, end, encoded.length);
      end += encoded.length;
      bytes[end++] = END;
    }
    if (size + 1 == starts.length) {
      Limits.checkMemory(origin, 2L * Integer.BYTES * starts.length);
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    starts[++size] = end;
  }

  public int size() {
    return size;
  }

  /** A row's cells as they were added. */
  public List<String> row(int row) {
    List<String> cells = new ArrayList<>();
    for (int from = starts[row]; from < starts[row + 1]; ) {
      int to = endOfCell(from);
      cells.add(new String(bytes, from, to - from, UTF_8));
      from = to + 1;
    }
    return cells;
  }

  /** A row cut or padded to a number of cells. */
  public List<String> row(int row, int width) {
    List<String> cells = row(row);
    while (cells.size() < width) {
      cells.add("");
    }
    return cells.subList(0, width);
  }

  /** One cell; empty beyond the row's end. */
  public String cell(int row, int column) {
    int from = startOfCell(row, column);
    return from < starts[row + 1] ? new String(bytes, from, endOfCell(from) - from, UTF_8) : "";
  }

  /** A cell's value if it is a bare number with no comma, and otherwise NaN. It makes no text. */
  public double number(int row, int column) {
    int from = startOfCell(row, column);
    return from < starts[row + 1] ? Decimals.parse(bytes, from, endOfCell(from), '.') : Double.NaN;
  }

  private int startOfCell(int row, int column) {
    int from = starts[row];
    for (int skipped = 0; skipped < column && from < starts[row + 1]; skipped++) {
      from = endOfCell(from) + 1;
    }
    return from;
  }

  private int endOfCell(int from) {
    int to = from;
    while (bytes[to] != END) {
      to++;
    }
    return to;
  }
}
