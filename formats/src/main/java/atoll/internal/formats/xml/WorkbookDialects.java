package atoll.internal.formats.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import atoll.internal.formats.text.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Rewrites what is valid in a workbook, but that fastexcel refuses or misreads: the strict
 * namespace, dates saved as text, and phonetic guides to inline strings.
 */
final class WorkbookDialects {
  private static final String STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships";
  private static final String USUAL =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final List<String> SIGNS = List.of(STRICT, " t=\"d\"", " t='d'", "rPh ", "rPh>");
  private static final Pattern DATE_TYPE =
      Pattern.compile("(<(?:\\w+:)?c\\b[^<>]*? t=.)d(?=[\"'])");
  private static final Pattern PHONETIC =
      Pattern.compile(
          "<(?:\\w+:)?rPh\\b[^<>]*+>\\s*+<[^<>]*+>[^<]*+(?:<[^<>]*+>\\s*+)??</(?:\\w+:)?rPh>");

  private WorkbookDialects() {}

  /** The workbook as it was saved, or a copy if some part has to change. */
  static byte[] mended(String origin, ZipFile zip, byte[] saved) throws IOException {
    List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
    Set<String> odd = new HashSet<>();
    for (ZipArchiveEntry entry : entries) {
      if (entry.getName().endsWith(".xml") && hasSign(zip.getInputStream(entry))) {
        odd.add(entry.getName());
      }
    }
    if (odd.isEmpty()) {
      return saved;
    }
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(copy)) {
      out.setLevel(Deflater.BEST_SPEED);
      for (ZipArchiveEntry entry : entries) {
        out.putArchiveEntry(new ZipArchiveEntry(entry.getName()));
        try (InputStream part = zip.getInputStream(entry)) {
          if (odd.contains(entry.getName())) {
            Limits.checkMemory(origin, 4 * entry.getSize());
            // Latin-1 gives every byte back as it was, and what changes is ASCII.
            out.write(mended(new String(part.readAllBytes(), ISO_8859_1)).getBytes(ISO_8859_1));
          } else {
            part.transferTo(out);
          }
        }
        out.closeArchiveEntry();
      }
    }
    return copy.toByteArray();
  }

  private static String mended(String xml) {
    String spoken = PHONETIC.matcher(xml.replace(STRICT, USUAL)).replaceAll("");
    return DATE_TYPE.matcher(spoken).replaceAll("$1str");
  }

  private static boolean hasSign(InputStream part) throws IOException {
    try (part) {
      String seen = "";
      for (byte[] next = part.readNBytes(1 << 16);
          next.length > 0;
          next = part.readNBytes(1 << 16)) {
        seen =
            seen.substring(Math.max(0, seen.length() - STRICT.length()))
                + new String(next, ISO_8859_1);
        if (SIGNS.stream().anyMatch(seen::contains)) {
          return true;
        }
      }
      return false;
    }
  }
}
