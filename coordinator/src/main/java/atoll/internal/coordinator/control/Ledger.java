package atoll.internal.coordinator.control;

import atoll.internal.coordinator.checkpoint.SavedIsland;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.tour.Tour;
import atoll.internal.worker.island.Answer;
import atoll.internal.worker.island.Command;
import atoll.internal.worker.island.Lineup;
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

  /** Null while the run has the setup that it began with. */
  private @Nullable Lineup lineup;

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
    return new Command.Settle(island, ++generation, snapshot, List.copyOf(log), lineup);
  }

  /** Forgets the searcher, and keeps the totals. */
  void startOver(Lineup next) {
    lineup = next;
    log.clear();
    snapshot = null;
    outstanding = null;
    held = null;
    finished = false;
    failuresInARow = 0;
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

  /** Takes a tour of known length, against which the island's best is converted. */
  SavedIsland save(@Nullable Found reference) {
    List<Order> orders = new ArrayList<>(log);
    if (outstanding != null) {
      orders.add(outstanding);
    }
    double length = reference == null || best == NO_TOUR ? Double.NaN : reference.estimate(best);
    return new SavedIsland(
        epochs,
        crossovers,
        work,
        length,
        busyNanos / 1e9,
        restores,
        finished,
        snapshot,
        epochs - log.size(),
        orders,
        outstanding != null);
  }

  void restore(SavedIsland saved, @Nullable Found reference) {
    epochs = saved.epochs();
    crossovers = saved.crossovers();
    work = saved.work();
    busyNanos = (long) (saved.busySeconds() * 1e9);
    restores = saved.restores();
    finished = saved.finished();
    snapshot = saved.snapshot();
    log.addAll(saved.orders());
    outstanding = saved.unanswered() ? log.remove(log.size() - 1) : null;
    if (reference != null && Double.isFinite(saved.best())) {
      best = reference.searchLength(saved.best());
    }
  }

  void credit(Tour tour) {
    best = Math.min(best, tour.length());
  }
}
