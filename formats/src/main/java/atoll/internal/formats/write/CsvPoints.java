package atoll.internal.formats.write;

import atoll.internal.engine.problem.Points;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Points as a table with a column for each axis. */
final class CsvPoints {
  private CsvPoints() {}

  static void write(Points points, OutputStream out) throws IOException {
    CsvWriter csv = Spreadsheet.writer(out);
    // A lone column would read as a list of numbers, so points on a line get a second.
    boolean line = points.dimensions() == 1;
    csv.writeRecord(line ? List.of("x", "y") : titles(points));
    List<String> row = new ArrayList<>();
    for (int place = 0; place < points.size(); place++) {
      row.clear();
      addCoordinates(points, place, row);
      if (line) {
        row.add("0");
      }
      csv.writeRecord(row);
    }
    csv.flush();
  }

  static List<String> titles(Points points) {
    if (points.metric().spherical()) {
      return List.of("latitude", "longitude");
    }
    if (points.dimensions() <= 3) {
      return List.of("x", "y", "z").subList(0, points.dimensions());
    }
    List<String> titles = new ArrayList<>();
    for (int axis = 1; axis <= points.dimensions(); axis++) {
      titles.add("x" + axis);
    }
    return titles;
  }

  static void addCoordinates(Points points, int place, List<String> row) {
    for (int axis = 0; axis < points.dimensions(); axis++) {
      row.add(Numerals.plain(Globe.degrees(points, place, axis)));
    }
  }
}
