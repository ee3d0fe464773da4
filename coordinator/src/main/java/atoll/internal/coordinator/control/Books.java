package atoll.internal.coordinator.control;

import atoll.internal.coordinator.checkpoint.Checkpoint;
import atoll.internal.coordinator.run.Mode;
import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.support.StateReader;
import atoll.internal.worker.island.Lineup;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * All that a checkpoint holds of a run: the board, the strategy and the ledgers, new or restored.
 */
final class Books {
  final List<Ledger> ledgers = new ArrayList<>();

  /** The time searched before a resume. */
  final long earlierNanos;

  private final Board.Observer observer;
  private final Supplier<OptionalDouble> secondsLeft;
  Plan plan;
  Board board;
  Strategy strategy;

  Books(Plan plan, Board.Observer observer, Supplier<OptionalDouble> secondsLeft) {
    this.plan = plan;
    this.observer = observer;
    this.secondsLeft = plan.settings().mode() == Mode.ASYNC ? secondsLeft : OptionalDouble::empty;
    Checkpoint saved = plan.resumed();
    addLedgers();
    board = new Board(plan.setup().instance(), observer, this.secondsLeft);
    strategy =
        plan.settings()
            .algorithm()
            .strategy(plan.setup(), saved == null ? null : new StateReader(saved.strategy()));
    earlierNanos = saved == null ? 0 : (long) (saved.seconds() * 1e9);
  }

  /** Puts up the first SOL_0, the user's or the checkpoint's, which the observer hears of. */
  void open(Champion champion, double seconds) {
    Checkpoint saved = plan.resumed();
    if (saved == null) {
      offerInitial();
      return;
    }
    board.restore(new StateReader(saved.board()));
    if (saved.bestOrder().length > 0) {
      champion.consider(
          new Found(
              plan.lengths(),
              plan.lengths().tour(saved.bestOrder()),
              seconds,
              Board.NO_ISLAND,
              false));
    }
    for (Ledger ledger : ledgers) {
      ledger.restore(saved.islands().get(ledger.island), champion.best());
      ledger.finished &= plan.setup().ownBudget();
    }
  }

  /** Starts the search over with more islands, from this order of places. */
  void regroup(int islands, int @Nullable [] order) {
    Lineup lineup = new Lineup(islands, order == null ? null : plan.lengths().tour(order));
    plan = plan.regrouped(lineup, order);
    addLedgers();
    ledgers.forEach(ledger -> ledger.startOver(lineup));
    board = new Board(plan.setup().instance(), observer, secondsLeft);
    strategy = plan.settings().algorithm().strategy(plan.setup(), null);
    offerInitial();
  }

  /** Takes a tour of known length, against which the islands' bests are converted. */
  Moment moment(@Nullable Found reference, long searchNanos) {
    return new Moment(
        plan,
        board,
        strategy,
        ledgers.stream().map(ledger -> ledger.save(reference)).toList(),
        searchNanos / 1e9);
  }

  private void addLedgers() {
    while (ledgers.size() < plan.setup().islands()) {
      ledgers.add(new Ledger(ledgers.size()));
    }
  }

  private void offerInitial() {
    if (plan.setup().initial() != null) {
      board.offer(plan.setup().initial(), Board.NO_ISLAND, false);
    }
  }
}
