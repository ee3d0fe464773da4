package atoll.internal.formats.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import atoll.internal.engine.problem.Limits;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.text.Inputs;
import atoll.internal.formats.text.Names;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Text;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/**
 * What a zip file holds, as text: a sheet of a workbook, or the KML of a KMZ.
 *
 * @param sheet the name of the sheet, if it is one
 * @param others the other sheets that are shown and have cells
 * @param hiddenRows how many of the sheet's rows a filter or the user has hidden
 */
public record Zipped(Text text, @Nullable String sheet, List<String> others, int hiddenRows) {
  /** Ordinary XML packs about tenfold, and a sheet of zeros about a hundredfold. */
  private static final int MOST_PACKING = 1000;

  private static final int SMALL = 1 << 24;
  private static final Pattern DURATION_FORMAT = Pattern.compile("(?i)\\[?h+]?:mm.*|\\[?m+]?:ss.*");

  /**
   * Takes the sheet that the user asked for; without one, the first that is shown and has cells.
   */
  public static Zipped open(String origin, byte[] saved, @Nullable String asked) {
    try {
      boolean workbook = false;
      // The sizes that an archive states may be false, so its parts are unpacked to measure them.
      try (ZipFile zip =
          ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(saved)).get()) {
        long unpacked = 0;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
          unpacked = measure(origin, zip.getInputStream(entry), unpacked, saved.length);
          workbook |= entry.getName().endsWith("workbook.xml");
        }
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
          if (!workbook && entry.getName().endsWith(".kml")) {
            return new Zipped(Inputs.read(origin, zip.getInputStream(entry)), null, List.of(), 0);
          }
        }
      }
      if (!workbook) {
        throw new InputException(
            origin
                + ": is an archive, but no .xlsx workbook or KMZ; unpack it, or save the sheet as .xlsx or CSV");
      }
      try (ReadableWorkbook book =
          new ReadableWorkbook(new ByteArrayInputStream(saved), new ReadingOptions(true, true))) {
        return sheetOf(origin, book, asked);
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          origin + ": the workbook or archive is damaged; save it again, or save the sheet as CSV",
          e);
    }
  }

  /** Tells what was taken, and what was not. */
  public void report(Reading reading) {
    if (sheet != null) {
      if (reading.table() == null && !others.isEmpty()) {
        reading.guess(
            "the sheet " + Text.quote(sheet) + " is read",
            Text.quote(others.get(0)) + " or another is meant",
            "name it with --table");
      }
      reading.tell("sheet " + Text.quote(sheet));
    }
    if (hiddenRows > 0) {
      reading.warn(
          Reading.count(hiddenRows, "hidden row")
              + " of the sheet count like the others; delete them to leave them out");
    }
  }

  private static long measure(String origin, InputStream part, long before, int packed)
      throws IOException {
    byte[] buffer = new byte[1 << 16];
    long total = before;
    try (part) {
      for (int count = part.read(buffer); count >= 0; count = part.read(buffer)) {
        total += count;
        Limits.checkFileSize(origin, total);
        if (total > SMALL && total > (long) MOST_PACKING * packed) {
          throw new InputException(
              origin
                  + ": unpacks to over "
                  + MOST_PACKING
                  + " times its size, which no workbook does");
        }
      }
    }
    return total;
  }

  private static Zipped sheetOf(String origin, ReadableWorkbook book, @Nullable String asked)
      throws IOException {
    List<Sheet> sheets = new ArrayList<>();
    for (Sheet each : book.getSheets().toList()) {
      if (asked == null
          ? each.getVisibility() == SheetVisibility.VISIBLE && hasCells(each)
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
        String line =
            row.stream().map(Zipped::field).collect(Collectors.joining("\t")).stripTrailing();
        // Blank lines keep a line's number that of its row.
        out.writeBytes(
            ("\n".repeat(Math.max(0, row.getRowNum() - 1 - lines)) + line + "\n").getBytes(UTF_8));
        lines = Math.max(lines + 1, row.getRowNum());
        hidden += row.isHidden() && !line.isEmpty() ? 1 : 0;
        Limits.checkFileSize(origin, out.size());
      }
    }
    return new Zipped(
        new Text(origin, out.toByteArray(), null, false, true),
        sheets.get(0).getName(),
        sheets.stream().skip(1).map(Sheet::getName).toList(),
        hidden);
  }

  private static boolean hasCells(Sheet sheet) throws IOException {
    try (Stream<Row> rows = sheet.openStream()) {
      return rows.anyMatch(row -> row.stream().anyMatch(cell -> !field(cell).isEmpty()));
    }
  }

  /** A cell as it stands between tabs. A time is saved as a share of a day. */
  private static String field(@Nullable Cell cell) {
    if (cell == null || cell.getType() == CellType.EMPTY) {
      return "";
    }
    if (cell.getValue() instanceof BigDecimal number) {
      if (DURATION_FORMAT
          .matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
          .matches()) {
        long seconds = Math.round(number.doubleValue() * 86_400);
        return String.format(
            Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
      }
      // The shortest digits that give the same number, as the spreadsheet shows it.
      return Double.isFinite(number.doubleValue())
          ? BigDecimal.valueOf(number.doubleValue()).stripTrailingZeros().toPlainString()
          : "#NUM!";
    }
    // A formula that was saved with no value must not pass for an empty cell.
    boolean unevaluated = cell.getType() == CellType.FORMULA && cell.getValue() == null;
    String text =
        unevaluated
            ? "=" + cell.getFormula()
            : Names.tidy(
                cell.getType() == CellType.ERROR
                    ? String.valueOf(cell.getRawValue())
                    : cell.getText());
    return text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
