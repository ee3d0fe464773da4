package atoll.internal.cli;

import atoll.internal.coordinator.files.AtomicFile;
import atoll.internal.coordinator.run.Improvement;
import atoll.internal.coordinator.run.RunHistory;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.formats.write.Numerals;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The {@code --trace} file: an unbuffered row for each improvement. The file is opened at the first
 * row, so a refused run leaves an older trace alone, and a failure to write never stops the search.
 */
final class TraceFile implements RunListener {
  private static final String TITLES = "seconds,length,island,crossover";
  private static final Pattern ROW = Pattern.compile("([0-9.]+),(-?[0-9.]+),[0-9]*,(true|false)");

  private final Path file;
  private final boolean simulated;
  private final Console console;
  private @Nullable OutputStream out;
  private @Nullable IOException failure;
  private double last = Double.POSITIVE_INFINITY;
  private boolean finished;

  /** What the file begins with, and when that ended: the run before a resume. */
  private String earlierRows = "";

  private double earlierSeconds;

  TraceFile(Path file, boolean simulated, Console console) {
    this.simulated = simulated;
    this.file = file;
    this.console = console;
  }

  /**
   * Keeps the file's rows as far as the checkpoint's best tour and adds any that only the
   * checkpoint has. Times go on from there.
   */
  @Override
  public synchronized void resumed(RunHistory history) {
    List<RunHistory.Milestone> steps = history.steps();
    double best = steps.isEmpty() ? Double.NEGATIVE_INFINITY : steps.get(steps.size() - 1).length();
    StringBuilder rows = new StringBuilder();
    earlierSeconds = history.seconds();
    for (String line : savedLines()) {
      Matcher row = ROW.matcher(line);
      if (row.matches() && Double.parseDouble(row.group(2)) >= best) {
        rows.append(line).append('\n');
        earlierSeconds = Math.max(earlierSeconds, Double.parseDouble(row.group(1)));
        last = Double.parseDouble(row.group(2));
      }
    }
    for (RunHistory.Milestone step : steps) {
      if (step.length() < last) {
        rows.append(row(step.seconds(), step.length(), step.island(), step.crossed()));
        last = step.length();
      }
    }
    earlierRows = rows.toString();
  }

  @Override
  public synchronized void started(SolverSettings settings) {
    if (!earlierRows.isEmpty()) {
      append("");
    }
  }

  @Override
  public synchronized void improved(Improvement improvement) {
    if (improvement.length() < last) {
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
    last = length;
    append(row(earlierSeconds + seconds, length, island, crossed));
  }

  private String row(double seconds, double length, int island, boolean crossed) {
    return Numerals.plain(Figures.thousandths(seconds))
        + ","
        + Numerals.plain(length)
        + ","
        + (island < 0 ? "" : Integer.toString(island + 1))
        + ","
        + crossed
        + (simulated ? ",true\n" : "\n");
  }

  /** None unless the file is a trace. */
  private List<String> savedLines() {
    try {
      List<String> lines =
          Files.isRegularFile(file) && !AtomicFile.isStream(file)
              ? Files.readAllLines(file)
              : List.of();
      return !lines.isEmpty() && lines.get(0).equals(TITLES) ? lines : List.of();
    } catch (IOException noTrace) {
      return List.of();
    }
  }

  private void append(String row) {
    if (failure != null || finished) {
      return;
    }
    try {
      String text = row;
      if (out == null) {
        out = new FileOutputStream(file.toFile(), AtomicFile.isStream(file));
        text = TITLES + (simulated ? ",simulated\n" : "\n") + earlierRows + row;
      }
      out.write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      failure = e;
      console.warning(
          "cannot write " + file + ": " + AtomicFile.reason(e) + "; the search goes on");
    }
  }
}
