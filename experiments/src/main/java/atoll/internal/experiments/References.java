package atoll.internal.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;

import atoll.internal.coordinator.files.AtomicFile;
import atoll.internal.engine.support.InputException;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The known lengths of an experiment, written inline or in a table. */
final class References {
  private static final int MOST_BYTES = 16 << 20;

  /** A row as TSPLIB lists its optima: {@code a280 : 2579}, perhaps with a note in parentheses. */
  private static final Pattern COLON_ROW =
      Pattern.compile("(?m)^([^\\t,\\r\\n]+?) *: *([0-9.]+)(?: +\\(.*\\))? *$");

  private record NamedReference(String name, Reference reference) {}

  private final List<NamedReference> rows = new ArrayList<>();

  /** Reads the value of {@code references}, if there is one. */
  References(@Nullable Entry entry) {
    if (entry != null && entry.isObject()) {
      entry
          .members()
          .forEach((name, member) -> rows.add(new NamedReference(name, member.reference())));
    } else if (entry != null) {
      Path table = entry.path();
      rows.addAll(entry.blame(() -> read(table)));
    }
  }

  /** A file's name without its folders and extension. */
  static String stem(String path) {
    return path.replaceFirst("^.*[/\\\\]", "").replaceFirst("(?<=.)\\.[A-Za-z]\\w*(\\.gz)?$", "");
  }

  /** The length of the row that names the instance, or else its file, or else a file like it. */
  @Nullable Reference find(String name, Entry written) {
    String source = written.text();
    List<Predicate<String>> matches =
        List.of(
            name::equals,
            row -> ("/" + source).endsWith("/" + row),
            row -> stem(row).equals(name),
            row -> stem(row).equals(stem(source)));
    for (Predicate<String> match : matches) {
      List<Reference> found =
          rows.stream()
              .filter(row -> match.test(row.name()))
              .map(NamedReference::reference)
              .distinct()
              .toList();
      if (found.size() > 1) {
        throw written.error(
            "the references give "
                + name
                + " several lengths; give the instance its own reference");
      }
      if (!found.isEmpty()) {
        return found.get(0);
      }
    }
    return null;
  }

  private static List<NamedReference> read(Path table) {
    String text = COLON_ROW.matcher(text(table)).replaceAll("$1\t$2");
    List<NamedReference> rows = new ArrayList<>();
    boolean first = true;
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(text.contains("\t") ? '\t' : ',')
            .allowExtraFields(true)
            .allowMissingFields(true)
            .ofCsvRecord(text)) {
      for (CsvRecord row : reader) {
        String length = row.getFieldCount() < 2 ? "" : row.getField(1).strip();
        try {
          if (!length.isEmpty()) {
            rows.add(new NamedReference(row.getField(0).strip(), Reference.parse(length)));
          }
        } catch (NumberFormatException e) {
          if (!first) {
            throw InputException.at(
                table.toString(), row.getStartingLineNumber(), "'" + length + "' is not a length");
          }
        }
        first = false;
      }
    } catch (IOException | CsvParseException e) {
      throw new InputException(table + ": " + e.getMessage(), e);
    }
    if (rows.isEmpty()) {
      throw new InputException(
          table + ": no row holds a name and a length, separated by a tab, a comma or a colon");
    }
    return rows;
  }

  private static String text(Path table) {
    try (InputStream in = Files.newInputStream(table)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new InputException(table + ": a table of references holds at most 16 MiB");
      }
      return new String(bytes, UTF_8).replaceFirst("^\uFEFF", "");
    } catch (IOException e) {
      throw new InputException("cannot read " + table + ": " + AtomicFile.reason(e), e);
    }
  }
}
