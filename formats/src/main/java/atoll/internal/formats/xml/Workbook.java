package atoll.internal.formats.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import atoll.internal.engine.support.InputException;
import atoll.internal.formats.text.Limits;
import atoll.internal.formats.text.Names;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Text;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/**
 * One sheet of a workbook, as text.
 *
 * @param others the other sheets that are shown and have cells
 * @param hiddenRows how many of the sheet's rows a filter or the user has hidden
 */
record Workbook(Text text, String sheet, List<String> others, int hiddenRows) {
  /**
   * Takes the sheet that the user asked for; without one, the first that is shown and has cells.
   */
  static Workbook open(String origin, ZipFile zip, byte[] saved, @Nullable String asked)
      throws IOException {
    boolean styled =
        Collections.list(zip.getEntries()).stream()
            .anyMatch(entry -> Names.key(entry.getName()).matches("(.*/)?styles\\d*\\.xml"));
    try (ReadableWorkbook book =
        new ReadableWorkbook(
            new ByteArrayInputStream(WorkbookDialects.mended(origin, zip, saved)),
            new ReadingOptions(styled, true))) {
      return sheetOf(origin, book, asked);
    }
  }

  /** Tells what was taken, and what was not. */
  void report(Reading reading) {
    if (reading.table() == null && !others.isEmpty()) {
      reading.guess(
          "the sheet " + Text.quote(sheet) + " is read",
          Text.quote(others.get(0)) + " or another is meant",
          "name it with --table");
    }
    reading.tell("sheet " + Text.quote(sheet));
    if (hiddenRows > 0) {
      reading.warn(
          Reading.count(hiddenRows, "hidden row")
              + " of the sheet count like the others; delete them to leave them out");
    }
  }

  private static Workbook sheetOf(String origin, ReadableWorkbook book, @Nullable String asked)
      throws IOException {
    CellText cells = new CellText(book.isDate1904());
    List<Sheet> sheets = new ArrayList<>();
    for (Sheet each : book.getSheets().toList()) {
      if (asked == null
          ? each.getVisibility() == SheetVisibility.VISIBLE && hasCells(each, cells)
          : Names.key(each.getName()).equals(Names.key(asked))) {
        sheets.add(each);
      }
    }
    if (sheets.isEmpty()) {
      throw new InputException(
          origin
              + (asked == null
                  ? ": the workbook is empty"
                  : ": there is no sheet "
                      + Text.quote(asked)
                      + "; the sheets are "
                      + book.getSheets()
                          .map(each -> Text.quote(each.getName()))
                          .collect(Collectors.joining(", "))));
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int lines = 0;
    int hidden = 0;
    try (Stream<Row> rows = sheets.get(0).openStream()) {
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
        Row row = each.next();
        Limits.checkPlaces(origin, row.getRowNum());
        String line = row.stream().map(cells::of).collect(Collectors.joining("\t")).stripTrailing();
        // Blank lines keep a line's number that of its row.
        out.writeBytes(
            ("\n".repeat(Math.max(0, row.getRowNum() - 1 - lines)) + line + "\n").getBytes(UTF_8));
        lines = Math.max(lines + 1, row.getRowNum());
        hidden += row.isHidden() && !line.isEmpty() ? 1 : 0;
        Limits.checkFileSize(origin, out.size());
      }
    }
    return new Workbook(
        new Text(origin, out.toByteArray(), null, false, true),
        sheets.get(0).getName(),
        sheets.stream().skip(1).map(Sheet::getName).toList(),
        hidden);
  }

  private static boolean hasCells(Sheet sheet, CellText cells) throws IOException {
    try (Stream<Row> rows = sheet.openStream()) {
      return rows.anyMatch(row -> row.stream().anyMatch(cell -> !cells.of(cell).isEmpty()));
    }
  }
}
