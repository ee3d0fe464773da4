package atoll.api;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** What a {@link Searcher} has for one epoch. It is valid until that epoch returns. */
public final class Epoch {
  private final int island;
  private final long number;
  private final Tour current;
  private final List<Tour> received;
  private final SearchParts parts;
  private final List<String> names;
  private final double[] figures;
  private long work;

  Epoch(
      int island,
      long number,
      Tour current,
      List<Tour> received,
      SearchParts parts,
      List<String> names) {
    this.island = island;
    this.number = number;
    this.current = current;
    this.received = received;
    this.parts = parts;
    this.names = names;
    figures = new double[names.size()];
    Arrays.fill(figures, Double.NaN);
  }

  /** The island's number, from 0. */
  public int island() {
    return island;
  }

  /** The number of epochs that the island has done before this one. */
  public long number() {
    return number;
  }

  /**
   * The tour that the last epoch returned, perhaps rotated or reversed where that changes nothing.
   * At first it is the user's initial tour or a quickly built one.
   */
  public Tour current() {
    return current;
  }

  /** The tours that the strategy sent for this epoch. */
  public List<Tour> received() {
    return received;
  }

  /** The island's own generator, which derives from the seed and is saved with the island. */
  public RandomGenerator random() {
    return parts.rng()::nextLong;
  }

  /** Whether the search is over. Ask every few milliseconds, and if so return the tour at hand. */
  public boolean cancelled() {
    return parts.cancellation().requested();
  }

  /** Atoll's own local search, crossovers and neighbour lists. */
  public SearchParts parts() {
    return parts;
  }

  /**
   * Counts work of your own, for {@code --work} and the history. The {@link #parts} count theirs.
   * An epoch that counts none is one unit.
   */
  public void addWork(long units) {
    if (units < 0) {
      throw new IllegalArgumentException("work cannot be negative: " + units);
    }
    work = Math.addExact(work, units);
  }

  /** Gives one of {@link Algorithm#figures} its value in this epoch's row of the history. */
  public void report(String figure, double value) {
    if (!names.contains(figure)) {
      throw new IllegalArgumentException("'" + figure + "' is not among the algorithm's figures()");
    }
    figures[names.indexOf(figure)] = value;
  }

  long work() {
    return Math.max(1, work + parts.work());
  }

  double[] figures() {
    return figures;
  }
}
