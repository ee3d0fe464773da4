package atoll.internal.formats.tsplib;

import atoll.internal.formats.text.Cursor;
import atoll.internal.formats.text.Limits;
import atoll.internal.formats.text.Reading;
import java.util.Arrays;

/**
 * A NODE_COORD_SECTION or DISPLAY_DATA_SECTION.
 *
 * @param renumbered whether the node numbers are not 1 to n, so that the file's order stands
 */
record NodeSection(int dimensions, double[] coordinates, boolean renumbered) {
  /**
   * Reads the section at the cursor, a node a line.
   *
   * @param dimensions 0 to go by the first line
   * @param expected the DIMENSION, or 0 if there is none
   */
  static NodeSection read(Cursor cursor, int dimensions, int expected) {
    String origin = cursor.text().origin();
    SectionNumbers numbers = new SectionNumbers(cursor);
    int start = cursor.position();
    int width = dimensions > 0 ? dimensions : Math.max(2, Math.min(3, tokensOnLine(cursor) - 1));
    // A node takes two bytes a number at least, so a false DIMENSION cannot claim much memory.
    int capacity = Math.min(expected, cursor.remaining() / (2 * width + 2) + 1);
    int[] ids = new int[0];
    double[] coordinates = new double[0];
    int count = 0;
    boolean inOrder = true;
    for (; cursor.nextToken() && cursor.atNumber(); count++) {
      int id = numbers.node();
      if (id == -1 && !cursor.nextTokenOnLine()) {
        break;
      }
      if (count == ids.length) {
        Limits.checkPlaces(origin, count + 1L);
        capacity = count < capacity ? capacity : Math.min(Limits.PLACES, 2 * count + 16);
        Limits.checkMemory(origin, (long) capacity * (Double.BYTES * width + Integer.BYTES));
        ids = Arrays.copyOf(ids, capacity);
        coordinates = Arrays.copyOf(coordinates, capacity * width);
      }
      ids[count] = id;
      inOrder &= id == count + 1;
      takeLine(cursor, numbers, coordinates, count * width, width);
    }
    if (cursor.nextToken()
        && !cursor.atNumber()
        && count < expected
        && !TsplibReader.atKeyword(cursor)) {
      numbers.node();
    }
    if (count == 0 || (expected > 0 && count != expected)) {
      throw cursor
          .text()
          .errorAt(
              start,
              (expected > 0 ? "DIMENSION is " + expected + ", but " : "")
                  + "this section has "
                  + Reading.count(count, "node"));
    }
    numbers.finish();
    if (count < ids.length) {
      ids = Arrays.copyOf(ids, count);
      coordinates = Arrays.copyOf(coordinates, count * width);
    }
    return inOrder
        ? new NodeSection(width, coordinates, false)
        : byNumber(cursor, start, ids, width, coordinates);
  }

  int size() {
    return coordinates.length / dimensions;
  }

  private static void takeLine(
      Cursor cursor, SectionNumbers numbers, double[] into, int offset, int width) {
    int axis = 0;
    while (axis < width && cursor.nextTokenOnLine()) {
      into[offset + axis++] = numbers.take();
    }
    if (axis < width || cursor.nextTokenOnLine()) {
      throw cursor.error(
          "expected a node number and "
              + width
              + " coordinates, but the line has "
              + Reading.count(1 + axis + tokensOnLine(cursor), "value"));
    }
  }

  private static int tokensOnLine(Cursor cursor) {
    int start = cursor.position();
    int count = 0;
    for (; cursor.nextTokenOnLine(); count++) {
      cursor.number();
    }
    cursor.moveTo(start);
    return count;
  }

  private static NodeSection byNumber(
      Cursor cursor, int start, int[] ids, int width, double[] coordinates) {
    int[] sorted = ids.clone();
    Arrays.sort(sorted);
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] == sorted[i - 1]) {
        moveToRepeat(cursor, start, ids, sorted[i]);
        throw cursor.error("node " + sorted[i] + " appears twice");
      }
    }
    if (sorted[0] != 1 || sorted[sorted.length - 1] != sorted.length) {
      return new NodeSection(width, coordinates, true);
    }
    double[] ordered = new double[coordinates.length];
    for (int i = 0; i < ids.length; i++) {
      System.arraycopy(coordinates, i * width, ordered, (ids[i] - 1) * width, width);
    }
    return new NodeSection(width, ordered, false);
  }

  private static void moveToRepeat(Cursor cursor, int start, int[] ids, int repeated) {
    cursor.moveTo(start);
    for (int i = 0, seen = 0; seen < 2; i++) {
      cursor.nextToken();
      cursor.skipLine();
      seen += ids[i] == repeated ? 1 : 0;
    }
  }
}
