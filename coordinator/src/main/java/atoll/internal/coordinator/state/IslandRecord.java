package atoll.internal.coordinator.state;

import atoll.internal.coordinator.checkpoint.SavedIsland;
import atoll.internal.coordinator.run.IslandStatus;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.worker.protocol.IslandAnswer;
import atoll.internal.worker.protocol.IslandCommand;
import atoll.internal.worker.protocol.SetupChange;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The coordinator's record of one island: its totals, and enough to rebuild it anywhere. The
 * searcher is always the snapshot plus the orders of the log.
 */
public final class IslandRecord {
  static final long NO_TOUR = Long.MAX_VALUE;

  private final int island;

  /** The orders answered since the snapshot. */
  private final List<Order> log = new ArrayList<>();

  /** Null until the first one: the searcher then starts from the seed. */
  private byte @Nullable [] snapshot;

  private @Nullable Order outstanding;
  private IslandAnswer.@Nullable EpochDone held;

  /** Null while the run has the setup that it began with. */
  private @Nullable SetupChange setupChange;

  private int generation;
  private int restores;
  private int failuresInARow;
  private boolean finished;

  /**
   * The orders answered, by which they are numbered; and those among them that were the search's.
   */
  private long answered;

  private long epochs;
  private long crossovers;
  private long work;
  private long busyNanos;
  private long busyNanosAtResume;
  private long best = NO_TOUR;

  IslandRecord(int island) {
    this.island = island;
  }

  public int island() {
    return island;
  }

  /** Those of the search whose reports have been absorbed. */
  public long epochs() {
    return epochs;
  }

  public long work() {
    return work;
  }

  /** The length of the shortest tour credited to it, or {@link #NO_TOUR}. */
  long best() {
    return best;
  }

  /** Whether the island has used up its own budget. */
  public boolean finished() {
    return finished;
  }

  public int failuresInARow() {
    return failuresInARow;
  }

  /** Whether it has an order whose report has not been absorbed. */
  public boolean hasOrder() {
    return outstanding != null;
  }

  /** The answer to that order, while it waits for its turn in lockstep. */
  public IslandAnswer.@Nullable EpochDone held() {
    return held;
  }

  /** Whether the island owes an answer. */
  public boolean awaited() {
    return outstanding != null && held == null;
  }

  /** Whether the snapshot alone rebuilds the searcher. */
  public boolean nothingToReplay() {
    return log.isEmpty();
  }

  /** False for an answer that is a repeat, or comes from an island since rebuilt. */
  public boolean expects(IslandAnswer answer) {
    return awaited() && answer.generation() == generation && answer.epoch() == answered + 1;
  }

  public void order(Order next) {
    outstanding = next;
  }

  /** The command for the outstanding order. */
  public IslandCommand.RunEpoch runEpoch(boolean withSnapshot) {
    return new IslandCommand.RunEpoch(
        island, answered + 1, Objects.requireNonNull(outstanding), withSnapshot);
  }

  /** The command that builds the island's next generation. */
  public IslandCommand.CreateIsland nextGeneration() {
    restores += generation > 0 ? 1 : 0;
    return new IslandCommand.CreateIsland(
        island, ++generation, snapshot, List.copyOf(log), setupChange);
  }

  public void noteBusy(long nanos) {
    busyNanos += nanos;
  }

  public void hold(IslandAnswer.EpochDone done) {
    held = done;
  }

  /** Drops any held answer; the order is still outstanding. */
  public void noteFailure() {
    held = null;
    failuresInARow++;
  }

  /** The failures so far were its host's fault. */
  public void excuseFailures() {
    failuresInARow = 0;
  }

  /** Enters the answer to the outstanding order. */
  public void enter(IslandAnswer.EpochDone done, boolean searched) {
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
    answered++;
    epochs += searched ? 1 : 0;
    crossovers += report.crossovers();
    work += report.work();
    if (report.best() != null) {
      credit(report.best().length());
    }
  }

  /** Notes a tour of this length as the island's own. */
  void credit(long length) {
    best = Math.min(best, length);
  }

  /** Applies from the next time that the searcher is built. */
  void changeSetup(SetupChange change) {
    setupChange = change;
  }

  StatusDraft.IslandDraft status(String node, long searchNanos) {
    double busy = Math.min(1, (double) busyNanos / Math.max(1, searchNanos));
    return new StatusDraft.IslandDraft(
        new IslandStatus(
            island,
            node,
            Double.NaN,
            epochs,
            crossovers,
            work,
            busy,
            (busyNanos - busyNanosAtResume) / 1e9,
            restores),
        best);
  }

  /** Takes a tour of known length, against which the island's best is converted. */
  SavedIsland save(@Nullable FoundTour reference) {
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
        Math.max(0, epochs - log.size()),
        orders,
        outstanding != null);
  }

  /** An island that had used up its own budget goes on if the run now has a stop rule. */
  void restore(SavedIsland saved, @Nullable FoundTour reference, boolean ownBudget) {
    epochs = saved.epochs();
    answered = epochs;
    crossovers = saved.crossovers();
    work = saved.work();
    busyNanos = (long) (saved.busySeconds() * 1e9);
    busyNanosAtResume = busyNanos;
    restores = saved.restores();
    finished = saved.finished() && ownBudget;
    snapshot = saved.snapshot();
    log.addAll(saved.orders());
    outstanding = saved.unanswered() ? log.remove(log.size() - 1) : null;
    if (reference != null && Double.isFinite(saved.best())) {
      best = reference.toSearchUnits(saved.best());
    }
  }
}
