package atoll.internal.pages;

import atoll.internal.coordinator.run.RunHistory;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The history of SOL_0, in bounded memory. The curve keeps the first tour, and then the last one of
 * each slot of time. Slots grow by 1% each, so a year has under 2,500 of them.
 */
final class Improvements {
  static final int RECENT_CROSSOVERS = 100;

  /** A point of the curve; {@code crossed} if a crossover improved SOL_0 in its slot. */
  record Point(double seconds, double length, boolean crossed) {}

  /** A crossover that shortened SOL_0 by {@code gain}. */
  record Crossover(double seconds, int island, double gain, double length) {}

  /** How often one kind of step improved SOL_0, and by how much in all. */
  record Gains(long count, double gain) {
    Gains plus(double more) {
      return new Gains(count + 1, gain + more);
    }
  }

  /** The history at one moment, with the newest crossover first. */
  record History(
      List<Point> curve, Gains bySearch, Gains byCrossover, List<Crossover> crossovers) {}

  private final List<Point> curve = new ArrayList<>();
  private final Deque<Crossover> crossovers = new ArrayDeque<>();
  private Gains bySearch = new Gains(0, 0);
  private Gains byCrossover = new Gains(0, 0);

  void add(RunHistory.Milestone next) {
    boolean crossed = next.crossed();
    if (!curve.isEmpty()) {
      Point last = curve.get(curve.size() - 1);
      tally(next, Double.isFinite(last.length()) ? last.length() - next.length() : 0);
      if (curve.size() > 1 && RunHistory.slot(next.seconds()) <= RunHistory.slot(last.seconds())) {
        crossed |= last.crossed();
        curve.remove(curve.size() - 1);
      }
    }
    curve.add(new Point(next.seconds(), next.length(), crossed));
  }

  History snapshot() {
    return new History(List.copyOf(curve), bySearch, byCrossover, List.copyOf(crossovers));
  }

  private void tally(RunHistory.Milestone next, double gain) {
    if (!next.crossed()) {
      bySearch = bySearch.plus(gain);
      return;
    }
    byCrossover = byCrossover.plus(gain);
    crossovers.addFirst(new Crossover(next.seconds(), next.island(), gain, next.length()));
    if (crossovers.size() > RECENT_CROSSOVERS) {
      crossovers.removeLast();
    }
  }
}
