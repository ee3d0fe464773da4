package atoll.internal.formats.write;

import atoll.internal.engine.problem.Itinerary;
import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Points;
import atoll.internal.formats.text.TimeText;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A tour as a table with one row for each place. A row's {@code leg} leads to the next row, or from
 * the last row of a round trip back to the first, and its {@code total} includes that leg.
 */
final class CsvTour {
  private static final List<String> OWN_TITLES = List.of("stop", "place", "leg", "total");

  private static final List<String> TIME_TITLES = List.of("arrival", "wait", "departure");

  private CsvTour() {}

  static void write(Solution solution, OutputStream out) throws IOException {
    Places places = solution.problem().places();
    Points points = solution.problem().drawing();
    List<String> titles =
        places.rows().isEmpty()
            ? describingTitles(places, points)
            : userTitles(places, solution.problem().hasWindows());
    if (!ascii(titles)
        || !ascii(places.names())
        || !places.rows().stream().allMatch(CsvTour::ascii)) {
      // Without this mark, Excel reads the file in the system's code page.
      out.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
    }
    CsvWriter csv = Spreadsheet.writer(out);
    List<String> row = new ArrayList<>(OWN_TITLES);
    row.addAll(2, titles);
    Itinerary day = solution.problem().hasWindows() ? solution.day() : null;
    if (day != null) {
      row.addAll(TIME_TITLES);
    }
    if (solution.hasDetours()) {
      row.add("via");
    }
    if (solution.warning() != null) {
      row.add("warning");
    }
    csv.writeRecord(row);
    for (int stop = 0; stop < solution.order().length; stop++) {
      int place = solution.place(stop);
      row.clear();
      row.add(Integer.toString(stop + 1));
      row.add(Integer.toString(place + 1));
      if (!places.rows().isEmpty()) {
        List<String> cells = places.rows().get(place);
        for (int column = 0; column < titles.size(); column++) {
          row.add(column < cells.size() ? Spreadsheet.inert(cells.get(column)) : "");
        }
      } else {
        if (!places.names().isEmpty()) {
          row.add(Spreadsheet.inert(places.names().get(place)));
        }
        if (points != null) {
          CsvPoints.addCoordinates(points, place, row);
        }
      }
      boolean onward = stop < solution.legs();
      row.add(Numerals.plain(onward ? solution.leg(stop) : 0));
      row.add(Numerals.plain(solution.totals()[onward ? stop + 1 : stop]));
      if (day != null) {
        row.add(TimeText.moment(places, day.arrivals()[stop]));
        row.add(Numerals.plain(Math.rint(1e4 * day.waiting(stop)) / 1e4));
        row.add(TimeText.moment(places, day.departures()[stop]));
      }
      if (solution.hasDetours()) {
        row.add(Spreadsheet.inert(solution.viaLabels(stop)));
      }
      if (solution.warning() != null) {
        row.add(stop == 0 ? solution.warning() : "");
      }
      csv.writeRecord(row);
    }
    csv.flush();
  }

  private static List<String> describingTitles(Places places, @Nullable Points points) {
    List<String> titles = new ArrayList<>();
    if (!places.names().isEmpty()) {
      titles.add("name");
    }
    if (points != null) {
      titles.addAll(CsvPoints.titles(points));
    }
    return titles;
  }

  /** A title for each of the user's columns, none of which is one of the table's own. */
  private static List<String> userTitles(Places places, boolean timed) {
    int width = places.header().size();
    for (List<String> cells : places.rows()) {
      width = Math.max(width, cells.size());
    }
    List<String> titles = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      String title =
          column < places.header().size() ? places.header().get(column) : "column " + (column + 1);
      String key = title.strip().toLowerCase(Locale.ROOT);
      boolean taken = OWN_TITLES.contains(key) || (timed && TIME_TITLES.contains(key));
      titles.add(taken ? title + " (input)" : Spreadsheet.inert(title));
    }
    return titles;
  }

  private static boolean ascii(List<String> texts) {
    for (String text : texts) {
      for (int i = 0; i < text.length(); i++) {
        if (text.charAt(i) > 127) {
          return false;
        }
      }
    }
    return true;
  }
}
