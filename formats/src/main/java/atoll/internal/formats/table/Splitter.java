package atoll.internal.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import atoll.internal.engine.problem.Limits;
import atoll.internal.formats.json.JsonRows;
import atoll.internal.formats.text.Cursor;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Text;
import atoll.internal.formats.xml.XmlPlaces;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Splits a text into a table, with the separator that it turns out to have. */
final class Splitter {
  private static final int SAMPLE_LINES = 60;
  private static final int SAMPLE_CHARACTERS = 1000;
  private static final int MOST_CELLS = 2 * Limits.MATRIX_PLACES;
  private static final int LONGEST_LINE = 1 << 22;
  private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=.\"?\\s*");

  private static final Pattern RULING =
      Pattern.compile("[-+=]{3,}|\\(\\d+ rows?\\)|\\d+ rows? in set.*");

  private Splitter() {}

  static Table split(Reading reading) {
    Text text = reading.text();
    if (text.cells()) {
      Table table = new Table(text, Separator.WORKBOOK);
      splitRecords(table, 1);
      return table;
    }
    if (PrintedArray.recognises(text)) {
      return PrintedArray.read(text);
    }
    if (text.json()) {
      Table table = new Table(text, Separator.JSON);
      JsonRows.read(reading, Role::nameCoordinates, table::add);
      return table;
    }
    if (XmlPlaces.recognises(text)) {
      XmlPlaces places = XmlPlaces.read(reading);
      Table table = new Table(text, places.gpx() ? Separator.GPX : Separator.KML);
      places.rows(table::add);
      return table;
    }
    return split(text);
  }

  static Table split(Text text) {
    List<String> sample = new ArrayList<>();
    lines(
        text,
        SAMPLE_LINES,
        (line, number) ->
            sample.add(line.substring(0, Math.min(line.length(), SAMPLE_CHARACTERS))));
    Table table = new Table(text, Separator.detect(sample));
    if (table.separator() == Separator.SPACE) {
      splitAtSpaces(table, sample);
    } else {
      // Excel's first line "sep=;" says nothing that the other lines do not.
      splitRecords(table, SEP_LINE.matcher(sample.get(0)).matches() ? 2 : 1);
    }
    return table;
  }

  /** Hands over the first lines that are not blank, each with its number. */
  static void lines(Text text, int most, ObjIntConsumer<String> lines) {
    Cursor cursor = new Cursor(text);
    for (int number = 1, given = 0; cursor.remaining() > 0 && given < most; number++) {
      String line = cursor.nextLine();
      if (!line.isBlank()) {
        lines.accept(line, number);
        given++;
      }
    }
  }

  private static void splitAtSpaces(Table table, List<String> sample) {
    List<List<String>> rows =
        sample.stream().map(Separator.SPACE::split).filter(row -> Cells.count(row) >= 2).toList();
    boolean namesHaveSpaces = rows.stream().map(List::size).distinct().count() > 1;
    lines(
        table.text(),
        Integer.MAX_VALUE,
        (line, number) -> {
          if (line.length() > LONGEST_LINE) {
            throw table.text().errorOnLine(number, tooLong());
          }
          List<String> words = Separator.SPACE.split(line);
          table.add(namesHaveSpaces && Cells.count(words) >= 2 ? joinWords(words) : words, number);
        });
  }

  /** Makes one cell of each run of words, so that "New York" fills one column as "Boston" does. */
  private static List<String> joinWords(List<String> words) {
    List<String> cells = new ArrayList<>();
    for (int from = 0; from < words.size(); ) {
      int to = from + 1;
      while (to < words.size() && isWord(words.get(to - 1)) && isWord(words.get(to))) {
        to++;
      }
      cells.add(String.join(" ", words.subList(from, to)));
      from = to;
    }
    return cells;
  }

  private static boolean isWord(String word) {
    return !Cells.isCoordinate(word) && !MatrixTable.forbids(word);
  }

  private static void splitRecords(Table table, int firstLine) {
    Text text = table.text();
    int line = 0;
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(table.separator().mark())
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(true)
            .build(
                CsvRecordHandler.builder()
                    .maxFields(MOST_CELLS)
                    .maxFieldSize(LONGEST_LINE)
                    .maxRecordSize(LONGEST_LINE)
                    .build(),
                new InputStreamReader(new ByteArrayInputStream(text.bytes()), UTF_8))) {
      for (CsvRecord csv : reader) {
        line = (int) csv.getStartingLineNumber();
        List<String> cells = new ArrayList<>(csv.getFieldCount());
        for (String field : csv.getFields()) {
          refuseSwallowedRows(table, field, line);
          cells.add(field.trim());
        }
        if (line >= firstLine && !isRuling(table, cells)) {
          table.add(cells, line);
        }
      }
    } catch (CsvParseException e) {
      boolean quotes =
          IntStream.range(0, text.bytes().length).anyMatch(i -> text.bytes()[i] == '"');
      throw text.errorOnLine(
          line + 1L,
          quotes
              ? "cannot split this row; quotes must surround a whole cell, and be doubled inside it"
              : tooLong());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Whether a row is a line drawn across a table, or the count that a database prints below one.
   */
  private static boolean isRuling(Table table, List<String> cells) {
    return table.separator() == Separator.BAR
        && cells.size() == 1
        && RULING.matcher(cells.get(0)).matches();
  }

  /** A quote that is never closed takes the rows after it into its cell. */
  private static void refuseSwallowedRows(Table table, String field, int line) {
    if ((field.indexOf('\n') >= 0 || field.indexOf('\r') >= 0)
        && field
            .lines()
            .skip(1)
            .limit(SAMPLE_LINES)
            .map(table.separator()::split)
            .anyMatch(row -> row.size() > 1 && Cells.count(row) >= 2)) {
      throw table
          .text()
          .errorOnLine(
              line, "a quote opens here and is not closed, so it would swallow the rows below");
    }
  }

  private static String tooLong() {
    return "the row is beyond the limit of "
        + MOST_CELLS
        + " cells or "
        + LONGEST_LINE
        + " characters";
  }
}
