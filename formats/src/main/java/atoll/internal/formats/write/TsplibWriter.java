package atoll.internal.formats.write;

import atoll.internal.engine.problem.Points;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;

/** TSPLIB tours and problems. */
final class TsplibWriter {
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
    for (int place : solution.order()) {
      text.write(Integer.toString(place + 1));
      text.write('\n');
    }
    text.write("-1\nEOF\n");
    text.flush();
  }

  static void problem(String name, Points points, OutputStream out) throws IOException {
    Writer text = Utf8.over(out);
    text.write("NAME : " + oneLine(name) + "\nTYPE : TSP\nDIMENSION : " + points.size());
    text.write("\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n");
    for (int place = 0; place < points.size(); place++) {
      text.write(
          (place + 1)
              + " "
              + Numerals.plain(points.coordinate(place, 0))
              + " "
              + Numerals.plain(points.coordinate(place, 1))
              + "\n");
    }
    text.write("EOF\n");
    text.flush();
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
