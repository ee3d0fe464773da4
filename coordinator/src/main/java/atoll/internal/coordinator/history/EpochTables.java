package atoll.internal.coordinator.history;

import atoll.internal.coordinator.run.EpochRow;
import atoll.internal.coordinator.run.RunHistory;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.formats.write.Numerals;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files of {@code --history} and {@code --migrations}. They are opened when the search begins,
 * so a refused run leaves older ones alone. A resumed run keeps their rows as far as its
 * checkpoint. Islands count from 1, and what is not known is empty.
 */
public final class EpochTables implements RunListener {
  private static final String HISTORY =
      "seconds,island,epoch,work,cpu_seconds,best,current,global_best,diversity,distance";
  private static final String MIGRATIONS = "seconds,to,epoch,from,kind,length,gain";

  /** The names that an algorithm's own figures cannot have. */
  public static final List<String> TAKEN = List.of((HISTORY + ",simulated").split(",", -1));

  private final RunSpec spec;
  private final boolean simulated;
  private final @Nullable GrowingTable history;
  private final @Nullable GrowingTable migrations;
  private @Nullable Predicate<String[]> kept;
  private double earlierSeconds;
  private int figures;

  public EpochTables(
      RunSpec spec, @Nullable Path history, @Nullable Path migrations, Consumer<String> warnings) {
    this.spec = spec;
    simulated = spec.settings().simulation() != null;
    this.history = history == null ? null : new GrowingTable(history, warnings);
    this.migrations = migrations == null ? null : new GrowingTable(migrations, warnings);
  }

  /** The epochs after the checkpoint will be done again. */
  @Override
  public synchronized void resumed(RunHistory earlier) {

    earlierSeconds = earlier.seconds();
    Map<String, Long> epochs = new HashMap<>();
    earlier.epochs().forEach(count -> epochs.put(Integer.toString(epochs.size() + 1), count));
    kept =
        cells ->
            cells[2].matches("\\d{1,18}")
                && Long.parseLong(cells[2]) <= epochs.getOrDefault(cells[1], Long.MAX_VALUE);
  }

  @Override
  public synchronized void started(SolverSettings settings) {
    List<String> own = settings.algorithm().figures();
    figures = own.size();
    String last = simulated ? ",simulated" : "";
    if (history != null && !history.begun()) {
      history.begin(
          HISTORY + own.stream().map(name -> "," + name).collect(Collectors.joining()) + last,
          kept);
    }
    if (migrations != null && !migrations.begun()) {
      migrations.begin(MIGRATIONS + last, kept);
    }
  }

  @Override
  public synchronized void epoch(EpochRow row) {
    String start =
        millionths(earlierSeconds + row.seconds())
            + ","
            + (row.island() + 1)
            + ","
            + row.epoch()
            + ",";
    String end = simulated ? ",true\n" : "\n";
    if (history != null) {
      StringBuilder line =
          new StringBuilder(start)
              .append(
                  String.join(
                      ",",
                      Long.toString(row.work()),
                      millionths(row.cpuSeconds()),
                      Numerals.cell(row.best()),
                      Numerals.cell(row.current()),
                      Numerals.cell(row.globalBest()),
                      millionths(row.diversity()),
                      millionths(row.distance())));
      for (int figure = 0; figure < figures; figure++) {
        line.append(',')
            .append(figure < row.figures().length ? Numerals.cell(row.figures()[figure]) : "");
      }
      history.append(line.append(end).toString());
    }
    if (migrations != null) {
      StringBuilder lines = new StringBuilder();
      for (EpochRow.TourMove move : row.moves()) {
        lines
            .append(start)
            .append(
                String.join(
                    ",",
                    move.from() < 0 ? "" : Integer.toString(move.from() + 1),
                    move.kind(),
                    Numerals.cell(move.length()),
                    Numerals.cell(move.gain())))
            .append(end);
      }
      migrations.append(lines.toString());
    }
  }

  /**
   * Closes the files, and throws if any row was lost. A run with no search leaves only their
   * titles.
   */
  public synchronized void finish() throws IOException {
    started(spec.settings());
    abandon();
    for (GrowingTable table : Stream.of(history, migrations).filter(Objects::nonNull).toList()) {
      table.requireWhole();
    }
  }

  /** Closes the files of a run that broke off, or does nothing after {@link #finish}. */
  public synchronized void abandon() {
    Stream.of(history, migrations).filter(Objects::nonNull).forEach(GrowingTable::close);
  }

  /** Gives the rows of a history that this class wrote, with no figures and no moves. */
  public static void readHistory(Path file, Consumer<EpochRow> rows) throws IOException {
    read(
        file,
        cells ->
            rows.accept(
                new EpochRow(
                    value(cells[0]),
                    Integer.parseInt(cells[1]) - 1,
                    Long.parseLong(cells[2]),
                    Long.parseLong(cells[3]),
                    value(cells[4]),
                    value(cells[5]),
                    value(cells[6]),
                    value(cells[7]),
                    value(cells[8]),
                    value(cells[9]),
                    new double[0],
                    List.of())));
  }

  /** Gives each move of a file that this class wrote, with the island that it came to. */
  public static void readMigrations(Path file, BiConsumer<Integer, EpochRow.TourMove> moves)
      throws IOException {
    read(
        file,
        cells ->
            moves.accept(
                Integer.parseInt(cells[1]) - 1,
                new EpochRow.TourMove(
                    cells[3].isEmpty() ? -1 : Integer.parseInt(cells[3]) - 1,
                    cells[4],
                    value(cells[5]),
                    value(cells[6]))));
  }

  private static void read(Path file, Consumer<String[]> rows) throws IOException {
    try (Stream<String> lines = Files.lines(file)) {
      lines.skip(1).forEach(line -> rows.accept(line.split(",", -1)));
    } catch (NumberFormatException | IndexOutOfBoundsException | UncheckedIOException e) {
      throw new IOException("it is damaged", e);
    }
  }

  private static double value(String cell) {
    return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
  }

  private static String millionths(double value) {
    return Numerals.cell(Math.rint(value * 1e6) / 1e6);
  }
}
