package atoll.api;

import atoll.internal.coordinator.run.IslandStatus;

/** What one island did in a search. */
public final class IslandStatistics {
  private final IslandStatus status;

  IslandStatistics(IslandStatus status) {
    this.status = status;
  }

  /** Where it ran last: {@code local}, or a worker's address. */
  public String node() {
    return status.node();
  }

  /** The length of the shortest tour credited to it, or NaN. */
  public double best() {
    return status.best();
  }

  /** The epochs that it finished. */
  public long epochs() {
    return status.epochs();
  }

  /** Its crossovers with tours from elsewhere. */
  public long crossovers() {
    return status.crossovers();
  }

  /** Its work, in the algorithm's own unit. */
  public long work() {
    return status.work();
  }

  /** The share of the time, from 0 to 1, that it spent searching. */
  public double busy() {
    return status.busy();
  }

  /** How often it was rebuilt after a failure or a move. */
  public int restores() {
    return status.restores();
  }

  @Override
  public String toString() {
    return "An island on " + node() + " with " + epochs() + " epochs";
  }
}
