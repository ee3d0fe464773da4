package atoll.internal.formats.write;

import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;

/** TSPLIB tours and problems. */
final class TsplibWriter {
  private static final int BATCH = 16_384;
  private static final int LONGEST_LINE = 11;

  private TsplibWriter() {}

  static void tour(Solution solution, OutputStream out) throws IOException {
    Writer text = Utf8.over(out);
    String shape = solution.problem().route().open() ? "Open path, length " : "Length ";
    text.write("NAME : " + oneLine(solution.problem().name()) + ".tour\n");
    text.write(
        "COMMENT : "
            + shape
            + Numerals.plain(solution.length())
            + (solution.warning() == null ? "" : "; " + solution.warning())
            + "\n");
    text.write("TYPE : TOUR\nDIMENSION : " + solution.order().length + "\nTOUR_SECTION\n");
    text.flush();
    numbers(solution.order(), out);
    text.write("-1\nEOF\n");
    text.flush();
  }

  /** A place a line. Digits go straight to bytes, since millions may be due at a time limit. */
  private static void numbers(int[] order, OutputStream out) throws IOException {
    byte[] lines = new byte[BATCH * LONGEST_LINE];
    for (int first = 0; first < order.length; first += BATCH) {
      int start = lines.length;
      for (int at = Math.min(order.length, first + BATCH) - 1; at >= first; at--) {
        lines[--start] = '\n';
        for (int rest = order[at] + 1; rest > 0; rest /= 10) {
          lines[--start] = (byte) ('0' + rest % 10);
        }
      }
      out.write(lines, start, lines.length - start);
    }
  }

  /** Takes a matrix, or points in two or three dimensions with rounded distances. */
  static void problem(Problem problem, OutputStream out) throws IOException {
    Writer text = Utf8.over(out);
    text.write("NAME : " + oneLine(problem.name()) + "\n");
    if (problem.costs() instanceof Matrix matrix) {
      weights(matrix, text);
    } else {
      coordinates((Points) problem.costs(), text);
    }
    text.write("EOF\n");
    text.flush();
  }

  private static void coordinates(Points points, Writer text) throws IOException {
    text.write("TYPE : TSP\nDIMENSION : " + points.size());
    text.write("\nEDGE_WEIGHT_TYPE : EUC_" + points.dimensions() + "D\nNODE_COORD_SECTION\n");
    for (int place = 0; place < points.size(); place++) {
      text.write(Integer.toString(place + 1));
      for (int axis = 0; axis < points.dimensions(); axis++) {
        text.write(" " + Numerals.plain(points.coordinate(place, axis)));
      }
      text.write('\n');
    }
  }

  private static void weights(Matrix matrix, Writer text) throws IOException {
    boolean symmetric = matrix.symmetric();
    text.write("TYPE : " + (symmetric ? "TSP" : "ATSP") + "\nDIMENSION : " + matrix.size());
    text.write("\nEDGE_WEIGHT_TYPE : EXPLICIT\nEDGE_WEIGHT_FORMAT : ");
    text.write((symmetric ? "LOWER_DIAG_ROW" : "FULL_MATRIX") + "\nEDGE_WEIGHT_SECTION\n");
    for (int from = 0; from < matrix.size(); from++) {
      int last = symmetric ? from : matrix.size() - 1;
      for (int to = 0; to <= last; to++) {
        text.write(Numerals.plain(matrix.cost(from, to)));
        text.write(to < last ? ' ' : '\n');
      }
    }
  }

  private static String oneLine(String name) {
    StringBuilder line = new StringBuilder(name);
    for (int i = 0; i < line.length(); i++) {
      if (Character.isISOControl(line.charAt(i))) {
        line.setCharAt(i, ' ');
      }
    }
    return line.toString();
  }
}
