package atoll.internal.coordinator.control;

import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.tour.Tour;
import atoll.internal.worker.island.Answer;
import atoll.internal.worker.island.Command;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The coordinator's record of one island: its totals, and enough to rebuild it anywhere. The
 * searcher is always the snapshot plus the orders of the log.
 */
final class Ledger {
  static final long NO_TOUR = Long.MAX_VALUE;

  final int island;

  /** The orders answered since the snapshot. */
  final List<Order> log = new ArrayList<>();

  /** Null until the first one: the searcher then starts from the seed. */
  byte @Nullable [] snapshot;

  /** The order whose report has not been absorbed. */
  @Nullable Order outstanding;

  /** The answer to it, while it waits for its turn in lockstep. */
  Answer.@Nullable Done held;

  int generation;
  int restores;
  int failuresInARow;
  boolean finished;
  long epochs;
  long crossovers;
  long work;
  long busyNanos;
  long best = NO_TOUR;

  Ledger(int island) {
    this.island = island;
  }

  /** Whether the island owes an answer. */
  boolean awaited() {
    return outstanding != null && held == null;
  }

  /** False for an answer that is a repeat, or comes from an island since rebuilt. */
  boolean expects(Answer answer) {
    return awaited() && answer.generation() == generation && answer.epoch() == epochs + 1;
  }

  /** The command that builds the island's next generation. */
  Command.Settle nextGeneration() {
    restores += generation > 0 ? 1 : 0;
    return new Command.Settle(island, ++generation, snapshot, List.copyOf(log));
  }

  /** Enters the answer to the outstanding order. */
  void enter(Answer.Done done) {
    if (done.snapshot() == null) {
      log.add(Objects.requireNonNull(outstanding));
    } else {
      snapshot = done.snapshot();
      log.clear();
    }
    Report report = done.report();
    outstanding = null;
    held = null;
    failuresInARow = 0;
    finished = report.finished();
    epochs++;
    crossovers += report.crossovers();
    work += report.work();
    if (report.best() != null) {
      credit(report.best());
    }
  }

  void credit(Tour tour) {
    best = Math.min(best, tour.length());
  }
}
