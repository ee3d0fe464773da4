package atoll.internal.formats.table;

import atoll.internal.formats.text.Names;
import atoll.internal.formats.text.Stops;
import atoll.internal.formats.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the stops of a tour from a table with a {@code place} column, or from a plain list. */
public final class TableTour {
  private static final int HEADER_LINES = 10;
  private static final int HEADER_CELLS = 1000;
  private static final Pattern BETWEEN_NUMBERS = Pattern.compile("->|[\\s,;\\[\\]()\"→]+");
  private static final List<String> BETWEEN_NAMES = List.of("->", "→", "\t", ";", ",");

  private TableTour() {}

  /** Reads the stops; {@code places} tells a line with one name from a line with the whole tour. */
  public static Stops read(Text text, int places) {
    List<String> start = new ArrayList<>();
    Lines.first(text, HEADER_LINES, (line, number) -> start.add(line));
    boolean tabular =
        start.stream()
            .anyMatch(
                line ->
                    isHeader(Arrays.asList(line.replace("\"", "").split("[,;\t|]", HEADER_CELLS))));
    if (tabular) {
      return column(Tables.ofLines(text, () -> {}));
    }
    Stops stops = new Stops(text);
    Lines.first(
        text,
        Integer.MAX_VALUE,
        (line, number) -> {
          if (!line.startsWith("# ")) {
            items(line, start.size() == 1 && places > 1).forEach(item -> stops.add(item, number));
          }
        });
    return stops;
  }

  private static boolean isHeader(List<String> cells) {
    return Names.find(cells, "stop") >= 0 && Names.find(cells, "place") >= 0;
  }

  private static Stops column(Table table) {
    int header = 0;
    while (header < table.size() && !isHeader(table.row(header))) {
      header++;
    }
    if (header >= table.size() - 1) {
      throw table.text().error("there are no rows under the columns \"stop\" and \"place\"");
    }
    int stop = Names.find(table.row(header), "stop");
    int place = Names.find(table.row(header), "place");
    int first = header + 1;
    Stops stops = new Stops(table.text());
    for (int row = first; row < table.size(); row++) {
      stops.add(table.rows().cell(row, place), table.line(row));
    }
    return stops.sortedBy(row -> table.rows().cell(first + row, stop));
  }

  private static List<String> items(String line, boolean wholeTour) {
    List<String> numbers =
        BETWEEN_NUMBERS.splitAsStream(Text.plain(line)).filter(item -> !item.isEmpty()).toList();
    if (numbers.stream().allMatch(Cells::isNumber)) {
      return numbers;
    }
    if (!wholeTour) {
      return List.of(line.strip());
    }
    String separator = BETWEEN_NAMES.stream().filter(line::contains).findFirst().orElse(" ");
    return Pattern.compile(separator, Pattern.LITERAL)
        .splitAsStream(line)
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }
}
