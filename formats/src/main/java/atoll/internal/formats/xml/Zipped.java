package atoll.internal.formats.xml;

import atoll.internal.engine.support.InputException;
import atoll.internal.formats.text.ArchiveEntries;
import atoll.internal.formats.text.Asked;
import atoll.internal.formats.text.Inputs;
import atoll.internal.formats.text.Limits;
import atoll.internal.formats.text.Names;
import atoll.internal.formats.text.Reading;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Opens a zip file, which must be a workbook or a KMZ. */
public final class Zipped {
  /** Ordinary XML packs about tenfold, and a sheet of zeros about a hundredfold. */
  private static final int MOST_PACKING = 1000;

  private static final int SMALL = 1 << 24;

  private Zipped() {}

  /** The reading of a workbook's sheet, or of a KMZ's main document. */
  public static Reading open(String origin, byte[] saved, String name, Asked asked) {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(saved)).get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      long unpacked = 0;
      // The sizes that an archive states may be false, so its parts are unpacked to measure them.
      for (ZipArchiveEntry entry : entries) {
        unpacked = measure(origin, zip.getInputStream(entry), unpacked, saved.length);
      }
      if (entries.stream().noneMatch(entry -> entry.getName().endsWith("workbook.xml"))) {
        return kmz(origin, zip, name, asked);
      }
      Workbook book = Workbook.open(origin, zip, saved, asked.table());
      Reading reading = new Reading(book.text(), name, asked);
      book.report(reading);
      return reading;
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          origin + ": the workbook or archive is damaged; save it again, or save the sheet as CSV",
          e);
    }
  }

  private static Reading kmz(String origin, ZipFile zip, String name, Asked asked)
      throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      if (Names.key(entry.getName()).endsWith(".kml") && !entry.getName().startsWith("__MACOSX/")) {
        try (InputStream part = zip.getInputStream(entry)) {
          files.put(entry.getName(), Inputs.bytes(origin, part));
        }
      }
    }
    String main =
        files.keySet().stream()
            .min(
                Comparator.comparing(
                    file -> file.equalsIgnoreCase("doc.kml") ? 0 : file.contains("/") ? 2 : 1))
            .orElseThrow(
                () ->
                    new InputException(
                        origin
                            + ": is an archive, but no .xlsx workbook or KMZ; unpack it, or save the sheet as .xlsx or CSV"));
    Reading reading =
        new Reading(Inputs.decode(origin, Objects.requireNonNull(files.get(main))), name, asked);
    reading.enclose(new ArchiveEntries(main, files));
    return reading;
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
}
