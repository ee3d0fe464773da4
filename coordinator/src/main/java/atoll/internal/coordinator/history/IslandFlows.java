package atoll.internal.coordinator.history;

import atoll.internal.coordinator.run.EpochRow;

/**
 * Which islands feed which, as a square of a bounded size: of many islands, neighbours share a row
 * and a column.
 */
public final class IslandFlows {
  private static final int MOST_ROWS = 32;

  /**
   * By sender and then by receiver.
   *
   * @param span the islands in a row or a column
   * @param gainful those of the tours that shortened the receiver's at once
   */
  public record FlowSquare(int span, long[][] tours, long[][] gainful) {}

  private long[][] tours = {};
  private long[][] gainful = {};
  private int span = 1;

  public void add(int to, EpochRow.TourMove move) {
    if (move.from() < 0) {
      return;
    }
    int highest = Math.max(move.from(), to);
    while (highest / span >= MOST_ROWS) {
      span *= 2;
      resize(2, (tours.length + 1) / 2);
    }
    if (highest / span >= tours.length) {
      resize(1, highest / span + 1);
    }
    tours[move.from() / span][to / span]++;
    gainful[move.from() / span][to / span] += move.gain() > 0 ? 1 : 0;
  }

  public FlowSquare square() {
    return new FlowSquare(span, folded(tours, 1, tours.length), folded(gainful, 1, tours.length));
  }

  private void resize(int fold, int rows) {
    tours = folded(tours, fold, rows);
    gainful = folded(gainful, fold, rows);
  }

  private static long[][] folded(long[][] counts, int fold, int rows) {
    long[][] result = new long[rows][rows];
    for (int from = 0; from < counts.length; from++) {
      for (int to = 0; to < counts.length; to++) {
        result[from / fold][to / fold] += counts[from][to];
      }
    }
    return result;
  }
}
