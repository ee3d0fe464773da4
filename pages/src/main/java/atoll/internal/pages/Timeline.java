package atoll.internal.pages;

import atoll.internal.coordinator.run.Improvement;
import atoll.internal.coordinator.run.IslandStatus;
import atoll.internal.coordinator.run.RunStatus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the islands did when, in a grid of fixed size. When the run outgrows the columns, they merge
 * in pairs; with more islands than rows, neighbouring islands share a row.
 */
final class Timeline {
  static final int COLUMNS = 128;
  static final int MOST_ROWS = 64;

  /**
   * The islands {@code first} to {@code last}, with one value a column.
   *
   * @param busy the per cent of the time spent in epochs
   * @param improved improvements of SOL_0 by search
   * @param crossed improvements of SOL_0 by crossover
   */
  record IslandRow(
      int first, int last, int[] busy, int[] improved, int[] crossed, int[] restored) {}

  /** The grid at one moment; {@code step} is a column's width in seconds. */
  record Grid(double step, List<IslandRow> rows) {}

  private final List<double[]> busy = new ArrayList<>();
  private final List<double[]> improved = new ArrayList<>();
  private final List<double[]> crossed = new ArrayList<>();
  private final List<double[]> restored = new ArrayList<>();
  private final List<List<double[]>> grids = List.of(busy, improved, crossed, restored);
  private double[] busySoFar = {};
  private int[] restoresSoFar = {};
  private int islandsPerRow = 1;
  private double step = 1.0 / 64;
  private double counted;
  private double latest;
  private boolean restoresAreOld;

  /** The first status will count the rebuilds from before a resume, which have no place here. */
  void resume() {
    restoresAreOld = true;
  }

  /** Nothing has searched until this moment. */
  void begin(double seconds) {
    reach(seconds);
    counted = seconds;
  }

  /** Makes room for so many islands; workers that join a run may add some. */
  void widen(int islands) {
    if (islands <= busySoFar.length) {
      return;
    }
    busySoFar = Arrays.copyOf(busySoFar, islands);
    restoresSoFar = Arrays.copyOf(restoresSoFar, islands);
    while (islands > MOST_ROWS * islandsPerRow) {
      islandsPerRow *= 2;
      grids.forEach(Timeline::mergeRows);
    }
    while (busy.size() * islandsPerRow < islands) {
      grids.forEach(grid -> grid.add(new double[COLUMNS]));
    }
  }

  void add(Improvement improvement) {
    if (improvement.island() >= 0) {
      widen(improvement.island() + 1);
      int column = reach(improvement.seconds());
      (improvement.crossed() ? crossed : improved)
          .get(improvement.island() / islandsPerRow)[column]++;
    }
  }

  void add(RunStatus status) {
    int column = reach(status.seconds());
    for (IslandStatus island : status.islands()) {
      int index = island.island();
      widen(index + 1);
      double total = Math.max(busySoFar[index], island.busySeconds());
      spread(index / islandsPerRow, total - busySoFar[index], status.seconds());
      busySoFar[index] = total;
      if (!restoresAreOld) {
        restored.get(index / islandsPerRow)[column] += island.restores() - restoresSoFar[index];
      }
      restoresSoFar[index] = island.restores();
    }
    counted = Math.max(counted, status.seconds());
    restoresAreOld = false;
  }

  Grid snapshot() {
    int columns = (int) (latest / step) + 1;
    List<IslandRow> rows = new ArrayList<>();
    for (int row = 0; row < busy.size(); row++) {
      double[] seconds = busy.get(row);
      int[] percent = new int[columns];
      int islands = islandsIn(row);
      Arrays.setAll(
          percent,
          column ->
              (int)
                  Math.round(
                      100
                          * seconds[column]
                          / Math.max(1e-9, islands * overlap(column, 0, counted))));
      int first = row * islandsPerRow;
      rows.add(
          new IslandRow(
              first,
              first + islands - 1,
              percent,
              counts(improved.get(row), columns),
              counts(crossed.get(row), columns),
              counts(restored.get(row), columns)));
    }
    return new Grid(step, rows);
  }

  /**
   * Books busy seconds evenly since the last status. An epoch counts only once it ends, so what
   * does not fit there fills the earlier columns, latest first.
   */
  private void spread(int row, double seconds, double now) {
    double share = now > counted ? Math.min(1, seconds / (now - counted)) : 0;
    double left = seconds;
    for (int column = (int) (now / step); column >= 0 && left > 1e-9; column--) {
      double room = islandsIn(row) * overlap(column, 0, now) - busy.get(row)[column];
      double wanted =
          share < 1 && column * step >= counted ? share * overlap(column, counted, now) : left;
      double booked = Math.max(0, Math.min(room, wanted));
      busy.get(row)[column] += booked;
      left -= booked;
    }
  }

  private double overlap(int column, double from, double to) {
    return Math.max(0, Math.min(to, (column + 1) * step) - Math.max(from, column * step));
  }

  /** The column of a moment, after merging columns until there is one. */
  private int reach(double seconds) {
    latest = Math.max(latest, seconds);
    while (seconds >= step * COLUMNS) {
      step *= 2;
      for (List<double[]> grid : grids) {
        for (double[] row : grid) {
          Arrays.setAll(
              row, column -> column < COLUMNS / 2 ? row[2 * column] + row[2 * column + 1] : 0);
        }
      }
    }
    return (int) (seconds / step);
  }

  private static void mergeRows(List<double[]> grid) {
    for (int row = 0; row + 1 < grid.size(); row++) {
      double[] kept = grid.get(row);
      double[] next = grid.remove(row + 1);
      Arrays.setAll(kept, column -> kept[column] + next[column]);
    }
  }

  private int islandsIn(int row) {
    return Math.min(islandsPerRow, busySoFar.length - row * islandsPerRow);
  }

  private static int[] counts(double[] row, int columns) {
    return IntStream.range(0, columns).map(column -> (int) row[column]).toArray();
  }
}
