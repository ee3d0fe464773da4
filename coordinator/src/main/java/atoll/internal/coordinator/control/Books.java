package atoll.internal.coordinator.control;

import atoll.internal.coordinator.checkpoint.Checkpoint;
import atoll.internal.coordinator.run.Mode;
import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.support.StateReader;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that a checkpoint holds of a run: the board, the strategy and the ledgers, new or restored.
 */
final class Books {
  final Board board;
  final Strategy strategy;
  final List<Ledger> ledgers;

  /** The time searched before a resume. */
  final long earlierNanos;

  private final Plan plan;

  Books(Plan plan, Board.Observer observer, Supplier<OptionalDouble> secondsLeft) {
    this.plan = plan;
    Checkpoint saved = plan.resumed();
    ledgers = IntStream.range(0, plan.setup().islands()).mapToObj(Ledger::new).toList();
    board =
        new Board(
            plan.setup().instance(),
            observer,
            plan.settings().mode() == Mode.ASYNC ? secondsLeft : OptionalDouble::empty);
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
      if (plan.setup().initial() != null) {
        board.offer(plan.setup().initial(), Board.NO_ISLAND, false);
      }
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

  /** Takes a tour of known length, against which the islands' bests are converted. */
  Moment moment(@Nullable Found reference, long searchNanos) {
    return new Moment(
        board,
        strategy,
        ledgers.stream().map(ledger -> ledger.save(reference)).toList(),
        searchNanos / 1e9);
  }
}
