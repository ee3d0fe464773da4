package atoll.internal.cli;

import atoll.internal.coordinator.run.Improvement;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.engine.support.AtomicFile;
import atoll.internal.formats.write.Numerals;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The {@code --trace} file: an unbuffered row for each improvement. The file is opened at the first
 * row, so a refused run leaves an older trace alone, and a failure to write never stops the search.
 */
final class TraceFile implements RunListener {
  private final Path file;
  private final boolean simulated;
  private final Console console;
  private @Nullable OutputStream out;
  private @Nullable IOException failure;
  private double last = Double.NaN;
  private boolean finished;

  TraceFile(Path file, boolean simulated, Console console) {
    this.simulated = simulated;
    this.file = file;
    this.console = console;
  }

  @Override
  public synchronized void improved(Improvement improvement) {
    if (Double.isFinite(improvement.length())) {
      write(
          improvement.seconds(), improvement.length(), improvement.island(), improvement.crossed());
    }
  }

  /** Ends the trace on the result's length, and throws if any row was lost. */
  synchronized void finish(double seconds, double length) throws IOException {
    if (length != last) {
      write(seconds, length, -1, false);
    }
    finished = true;
    if (out != null) {
      out.close();
    }
    if (failure != null) {
      throw new IOException(
          "the trace " + file + " is incomplete: " + AtomicFile.reason(failure), failure);
    }
  }

  private void write(double seconds, double length, int island, boolean crossed) {
    if (failure != null || finished) {
      return;
    }
    last = length;
    String row =
        Numerals.plain(Figures.thousandths(seconds))
            + ","
            + Numerals.plain(length)
            + ","
            + (island < 0 ? "" : Integer.toString(island + 1))
            + ","
            + crossed
            + (simulated ? ",true\n" : "\n");
    try {
      if (out == null) {
        out = new FileOutputStream(file.toFile(), AtomicFile.isStream(file));
        row = "seconds,length,island,crossover" + (simulated ? ",simulated\n" : "\n") + row;
      }
      out.write(row.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      failure = e;
      console.warning(
          "cannot write " + file + ": " + AtomicFile.reason(e) + "; the search goes on");
    }
  }
}
