package atoll.internal.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import atoll.internal.formats.text.Cursor;
import atoll.internal.formats.text.Text;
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
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Splits CSV and its kin, whose cells have one mark between them and may be quoted. */
final class DelimitedRows {
  private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=.\"?\\s*");

  private static final Pattern RULING =
      Pattern.compile("[-+=]{3,}|\\(\\d+ rows?\\)|\\d+ rows? in set.*");

  private DelimitedRows() {}

  static Table read(Text text, Separator separator) {
    Table table = new Table(text, separator);
    // Excel's first line "sep=;" says nothing that the other lines do not.
    int firstLine = SEP_LINE.matcher(new Cursor(text).nextLine()).matches() ? 2 : 1;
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
                    .maxFields(Lines.MOST_CELLS)
                    .maxFieldSize(Lines.LONGEST)
                    .maxRecordSize(Lines.LONGEST)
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
              : Lines.TOO_LONG);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return table;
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
            .limit(Lines.SAMPLE)
            .map(table.separator()::split)
            .anyMatch(row -> row.size() > 1 && Cells.count(row) >= 2)) {
      throw table
          .text()
          .errorOnLine(
              line, "a quote opens here and is not closed, so it would swallow the rows below");
    }
  }
}
