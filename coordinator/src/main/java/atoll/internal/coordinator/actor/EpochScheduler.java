package atoll.internal.coordinator.actor;

import atoll.internal.coordinator.run.Mode;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.coordinator.state.BestTourTracker;
import atoll.internal.coordinator.state.EpochLog;
import atoll.internal.coordinator.state.IslandRecord;
import atoll.internal.coordinator.state.Plan;
import atoll.internal.coordinator.state.RunBound;
import atoll.internal.coordinator.state.RunState;
import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Report;
import atoll.internal.worker.protocol.IslandAnswer;
import atoll.internal.worker.runtime.Failure;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Feeds reports to the strategy and takes its orders. In lockstep it makes the same calls in the
 * same order as {@link atoll.internal.engine.island.PlainLoop}, however the answers arrive. The
 * stop rules that it knows end only the search: the run goes on while its bound may rise.
 */
final class EpochScheduler {

  private final Board board;
  private final RunState state;
  private final List<IslandRecord> records;
  private final Dispatch dispatch;
  private final BestTourTracker bestTour;
  private final RunBound bound;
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

  /** The rule that has ended the search on all the islands at once, if any. */
  private @Nullable StopReason searchEnd;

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
    bound = state.bound();
    bound.allowSearch(island -> maySearch(records.get(island)));
  }

  /** Why the run is over, or null while it goes on. */
  @Nullable StopReason verdict() {
    return verdict;
  }

  /** Ends the search, and says whether the run is over with it. */
  boolean endSearch(StopReason reason) {
    searchEnd = searchEnd == null ? reason : searchEnd;
    return conclude(bound.isRising() ? null : searchEnd);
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
    } else if (absorb(record, done) && !reachedTarget() && !isOver()) {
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
      if (record.hasOrder()) {
        each.remove();
      } else if (wantsOrder(record) && !state.strategy().shouldWait(record.island(), board)) {
        each.remove();
        order(record);
      }
    }
    if (records.stream().noneMatch(IslandRecord::hasOrder)) {
      free.stream().filter(this::wantsOrder).findFirst().ifPresent(this::orderAnyway);
    }
    endIfIdle();
  }

  private void orderAnyway(IslandRecord record) {
    free.remove(record);
    order(record);
  }

  /** Whether the strategy keeps an island waiting, which time alone may end. */
  boolean keepsWaiting() {
    return !free.isEmpty();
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
    if (records.get(0).epochs() == 0 || !isOver()) {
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
    return !record.hasOrder() && (maySearch(record) || bound.hasTask(record.island()));
  }

  private boolean maySearch(IslandRecord record) {
    return searchEnd == null && !record.finished() && record.epochs() < mostEpochs && workLeft > 0;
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
      dispatch.reject(record, Failure.of(flaw));
      return false;
    }
    enter(record, done);
    return true;
  }

  private void enter(IslandRecord record, IslandAnswer.EpochDone done) {
    boolean searched = !bound.occupies(record.island());
    record.enter(done, searched);
    workLeft -= done.report().work();
    state.strategy().absorb(record.island(), done.report(), board);
    if (searched) {
      log.add(record, done.report());
    } else if (done.report().best() != null) {
      bound.keepTour(record.island());
    }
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
    return bestTour.onTarget() && endSearch(StopReason.TARGET);
  }

  private boolean isOver() {
    if (conclude(bound.ending())) {
      return true;
    }
    return searchEnd == null
        ? ownBudget && state.strategy().converged(board) && conclude(StopReason.CONVERGED)
        : endSearch(searchEnd);
  }

  private void endIfIdle() {
    if (records.stream().noneMatch(IslandRecord::hasOrder)) {
      StopReason counted = workLeft > 0 ? StopReason.EPOCHS : StopReason.WORK;
      endSearch(
          ownBudget || records.stream().allMatch(IslandRecord::finished)
              ? StopReason.CONVERGED
              : counted);
    }
  }

  private boolean conclude(@Nullable StopReason reason) {
    verdict = reason == null ? verdict : reason;
    return reason != null;
  }
}
