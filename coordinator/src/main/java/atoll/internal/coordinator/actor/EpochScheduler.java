package atoll.internal.coordinator.actor;

import atoll.internal.coordinator.run.Mode;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.coordinator.state.BestTourTracker;
import atoll.internal.coordinator.state.EpochLog;
import atoll.internal.coordinator.state.IslandRecord;
import atoll.internal.coordinator.state.Plan;
import atoll.internal.coordinator.state.RunState;
import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Report;
import atoll.internal.worker.protocol.IslandAnswer;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Feeds reports to the strategy and takes its orders. In lockstep it makes the same calls in the
 * same order as {@link atoll.internal.engine.island.PlainLoop}, however the answers arrive.
 */
final class EpochScheduler {

  private final Board board;
  private final RunState state;
  private final List<IslandRecord> records;
  private final Dispatch dispatch;
  private final BestTourTracker bestTour;
  private final boolean lockstep;
  private final boolean ownBudget;
  private final long mostEpochs;
  private final EpochLog log;

  /** What is left of the run's limit on work. */
  private long workLeft;

  /** In async mode, the islands that have answered and have had no order since. */
  private final Queue<IslandRecord> free = new ArrayDeque<>();

  /** In lockstep, no island before this one has an order outstanding. */
  private int turn;

  private @Nullable StopReason verdict;

  EpochScheduler(RunState state, Dispatch dispatch) {
    Plan plan = state.plan();
    board = state.board();
    this.state = state;
    records = state.records();
    bestTour = state.bestTour();
    this.dispatch = dispatch;
    lockstep = plan.settings().mode() == Mode.LOCKSTEP;
    ownBudget = plan.setup().ownBudget();
    mostEpochs = Objects.requireNonNullElse(plan.settings().stop().epochs(), Long.MAX_VALUE);
    workLeft =
        Objects.requireNonNullElse(plan.settings().stop().work(), Long.MAX_VALUE)
            - records.stream().mapToLong(IslandRecord::work).sum();
    log = state.log();
  }

  /** Why the search is over, or null while it goes on. */
  @Nullable StopReason verdict() {
    return verdict;
  }

  /**
   * Gives the first orders; in a run that was resumed or has grown, those that are not outstanding
   * already.
   */
  void begin() {
    if (reachedTarget()) {
      return;
    }

    if (lockstep) {
      advance();
    } else {
      free.clear();
      free.addAll(records);
      orderFree();
    }
  }

  /** Takes an answer that the island's record expects. */
  void answered(IslandRecord record, IslandAnswer.EpochDone done) {
    if (lockstep) {
      record.hold(done);
      advance();
    } else if (absorb(record, done) && !reachedTarget() && !converged()) {
      free.add(record);
      orderFree();
    }
  }

  /** In async mode, gives orders to the free islands that the strategy no longer keeps waiting. */
  void orderFree() {
    if (free.isEmpty() || verdict != null) {
      return;
    }
    for (Iterator<IslandRecord> each = free.iterator(); each.hasNext(); ) {
      IslandRecord record = each.next();
      if (!wantsOrder(record)) {
        each.remove();
      } else if (!state.strategy().shouldWait(record.island(), board)) {
        each.remove();
        order(record);
      }
    }
    if (records.stream().noneMatch(IslandRecord::hasOrder) && !free.isEmpty()) {
      order(free.remove());
    }
    endIfIdle();
  }

  /** Takes what it can from an answer that comes when the run is already ending. */
  void salvage(IslandRecord record, IslandAnswer.EpochDone done) {
    if (offer(record, done.report()) == null) {
      enter(record, done);
    }
  }

  /** Salvages the answers that were waiting for their turn in lockstep. */
  void salvageHeld() {
    for (IslandRecord record : records) {
      IslandAnswer.EpochDone held = record.held();
      if (held != null) {
        salvage(record, held);
      }
    }
  }

  private void advance() {
    for (; turn < records.size(); turn++) {
      IslandRecord record = records.get(turn);
      IslandAnswer.EpochDone held = record.held();
      if (record.hasOrder() && (held == null || !absorb(record, held) || reachedTarget())) {
        return;
      }
    }
    turn = 0;
    if (records.get(0).epochs() == 0 || !converged()) {
      orderAll();
    }
  }

  private void orderAll() {
    for (IslandRecord record : records) {
      if (wantsOrder(record)) {
        order(record);
      }
    }
    endIfIdle();
  }

  private boolean wantsOrder(IslandRecord record) {
    return !record.hasOrder() && !record.finished() && record.epochs() < mostEpochs && workLeft > 0;
  }

  private void order(IslandRecord record) {
    dispatch.send(
        record,
        Objects.requireNonNull(
            state.strategy().next(record.island(), board), "the strategy gave no order"));
  }

  private boolean absorb(IslandRecord record, IslandAnswer.EpochDone done) {
    String flaw = offer(record, done.report());
    if (flaw != null) {
      dispatch.reject(record, flaw);
      return false;
    }
    enter(record, done);
    return true;
  }

  private void enter(IslandRecord record, IslandAnswer.EpochDone done) {
    record.enter(done);
    workLeft -= done.report().work();
    state.strategy().absorb(record.island(), done.report(), board);
    log.add(record, done.report());
  }

  /** Shows the board a report's best tour, and returns what is wrong with it, if anything. */
  private @Nullable String offer(IslandRecord record, Report report) {
    try {
      if (report.best() != null) {
        board.offer(report.best(), record.island(), report.crossed());
      }
      return null;
    } catch (IllegalArgumentException e) {
      return String.valueOf(e.getMessage());
    }
  }

  private boolean reachedTarget() {
    return conclude(bestTour.onTarget(), StopReason.TARGET);
  }

  private boolean converged() {
    return conclude(ownBudget && state.strategy().converged(board), StopReason.CONVERGED);
  }

  private void endIfIdle() {
    if (records.stream().noneMatch(IslandRecord::hasOrder)) {
      verdict =
          records.stream().allMatch(IslandRecord::finished)
              ? StopReason.CONVERGED
              : workLeft > 0 ? StopReason.EPOCHS : StopReason.WORK;
    }
  }

  private boolean conclude(boolean over, StopReason reason) {
    if (over) {
      verdict = reason;
    }
    return over;
  }
}
