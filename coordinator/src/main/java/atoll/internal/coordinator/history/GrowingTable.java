package atoll.internal.coordinator.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import atoll.internal.coordinator.files.AtomicFile;
import java.io.BufferedReader;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A CSV file of numbers and plain words that gets its rows as they come, unbuffered. A failure to
 * write never stops the search.
 */
final class GrowingTable {
  private final Path file;
  private final Consumer<String> warnings;
  private @Nullable OutputStream out;
  private @Nullable IOException failure;

  GrowingTable(Path file, Consumer<String> warnings) {
    this.file = file;
    this.warnings = warnings;
  }

  boolean begun() {
    return out != null || failure != null;
  }

  /**
   * Replaces the file by its titles and, if it has the same ones, those of its rows that are to be
   * kept.
   */
  void begin(String titles, @Nullable Predicate<String[]> kept) {
    try {
      boolean stream = AtomicFile.isStream(file);
      if (kept != null && !stream && Files.isRegularFile(file)) {
        AtomicFile.write(file, draft -> copy(titles, kept, draft));
        out = new FileOutputStream(file.toFile(), true);
      } else {
        out = new FileOutputStream(file.toFile(), stream);
        append(titles + "\n");
      }
    } catch (IOException e) {
      fail(e);
    }
  }

  private void copy(String titles, Predicate<String[]> kept, OutputStream draft)
      throws IOException {
    int columns = titles.split(",", -1).length;
    draft.write((titles + "\n").getBytes(UTF_8));
    try (BufferedReader in = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
      for (String line = titles.equals(in.readLine()) ? in.readLine() : null;
          line != null;
          line = in.readLine()) {
        String[] cells = line.split(",", -1);
        if (cells.length == columns && kept.test(cells)) {
          draft.write((line + "\n").getBytes(UTF_8));
        }
      }
    }
  }

  void append(String rows) {
    try {
      if (out != null && failure == null && !rows.isEmpty()) {
        out.write(rows.getBytes(UTF_8));
      }
    } catch (IOException e) {
      fail(e);
    }
  }

  private void fail(IOException cause) {
    failure = cause;
    warnings.accept(
        "cannot write " + file + ": " + AtomicFile.reason(cause) + "; the search goes on");
  }

  void close() {
    try {
      if (out != null) {
        out.close();
      }
    } catch (IOException e) {
      failure = e;
    }
  }

  /** Throws if any row was lost. */
  void requireWhole() throws IOException {
    if (failure != null) {
      throw new IOException(file + " is incomplete: " + AtomicFile.reason(failure), failure);
    }
  }
}
