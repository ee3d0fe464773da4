package atoll.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the least that makes an .xlsx file. */
final class Workbooks {
  private Workbooks() {}

  /**
   * Sheets of comma-separated cells, named S1, S2 and so on. A number that ends in d is a time in
   * days.
   */
  static byte[] of(String... sheets) {
    return zip(parts(sheets));
  }

  /** The files of such a workbook, by path. */
  static Map<String, String> parts(String... sheets) {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder listed = new StringBuilder();
    StringBuilder related = new StringBuilder();
    for (int number = 1; number <= sheets.length; number++) {
      listed.append("<sheet name='S%d' sheetId='%1$d' r:id='r%1$d'/>".formatted(number));
      related.append("<Relationship Id='r%d' Target='worksheets/s%1$d.xml'/>".formatted(number));
      parts.put(
          "xl/worksheets/s" + number + ".xml",
          sheets[number - 1].startsWith("<") ? sheets[number - 1] : sheet(sheets[number - 1]));
    }
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='46'/></cellXfs></styleSheet>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
            + listed
            + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + related + "</Relationships>");
    return parts;
  }

  static byte[] zip(Map<String, String> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static String sheet(String table) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    List<String> lines = table.lines().toList();
    for (int row = 1; row <= lines.size(); row++) {
      xml.append("<row r='").append(row).append("'>");
      String[] cells = lines.get(row - 1).split(",", -1);
      for (int column = 0; column < cells.length; column++) {
        String cell = cells[column];
        String form =
            cell.isEmpty()
                ? ""
                : cell.matches("-?[\\d.]+")
                    ? "<c r='%s'><v>%s</v></c>"
                    : cell.matches("[\\d.]+d")
                        ? "<c r='%s' s='1'><v>%s</v></c>"
                        : "<c r='%s' t='inlineStr'><is><t>%s</t></is></c>";
        xml.append(
            form.formatted((char) ('A' + column) + "" + row, cell.replaceFirst("(?<=\\d)d$", "")));
      }
      xml.append("</row>");
    }
    return xml + "</sheetData></worksheet>";
  }
}
