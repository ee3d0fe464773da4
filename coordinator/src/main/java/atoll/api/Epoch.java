package atoll.api;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/** What a {@link Searcher} has for one epoch. It is valid until that epoch returns. */
public final class Epoch {
  private final int island;
  private final long number;
  private final Tour current;
  private final List<Tour> received;
  private final RandomGenerator random;
  private final BooleanSupplier cancelled;

  Epoch(
      int island,
      long number,
      Tour current,
      List<Tour> received,
      RandomGenerator random,
      BooleanSupplier cancelled) {
    this.island = island;
    this.number = number;
    this.current = current;
    this.received = received;
    this.random = random;
    this.cancelled = cancelled;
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
    return random;
  }

  /** Whether the search is over. Ask every few milliseconds, and if so return the tour at hand. */
  public boolean cancelled() {
    return cancelled.getAsBoolean();
  }
}
