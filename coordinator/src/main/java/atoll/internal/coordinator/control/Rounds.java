package atoll.internal.coordinator.control;

import atoll.internal.coordinator.run.Mode;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Strategy;
import atoll.internal.worker.island.Answer;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Feeds reports to the strategy and takes its orders. In lockstep it makes the same calls in the
 * same order as {@link atoll.internal.engine.island.PlainLoop}, however the answers arrive.
 */
final class Rounds {
  /** What the rounds need of the coordinator. */
  interface Crew {
    /** Sends the island's outstanding order. */
    void dispatch(Ledger ledger);

    /** The island's answer is no good; its order is still outstanding. */
    void reject(Ledger ledger, String cause);

    /** Whether the target length is reached. */
    boolean onTarget();
  }

  private final Board board;
  private final Strategy strategy;
  private final List<Ledger> ledgers;
  private final Crew crew;
  private final boolean lockstep;
  private final boolean ownBudget;
  private final long mostEpochs;

  /** In lockstep, no island before this one has an order outstanding. */
  private int turn;

  private @Nullable StopReason verdict;

  Rounds(Books books, Crew crew) {
    Plan plan = books.plan;
    board = books.board;
    strategy = books.strategy;
    ledgers = books.ledgers;
    this.crew = crew;
    lockstep = plan.settings().mode() == Mode.LOCKSTEP;
    ownBudget = plan.setup().ownBudget();
    mostEpochs = Objects.requireNonNullElse(plan.settings().stop().epochs(), Long.MAX_VALUE);
  }

  /** Why the search is over, or null while it goes on. */
  @Nullable StopReason verdict() {
    return verdict;
  }

  /** Gives the first orders; in a resumed run, those that are not outstanding already. */
  void begin() {
    if (reachedTarget()) {
      return;
    }

    if (lockstep) {
      advance();
    } else {
      orderAll();
    }
  }

  /** Takes an answer that the island's ledger expects. */
  void answered(Ledger ledger, Answer.Done done) {
    if (lockstep) {
      ledger.held = done;
      advance();
    } else if (absorb(ledger, done) && !reachedTarget() && !converged()) {
      if (wantsOrder(ledger)) {
        order(ledger);
      } else {
        endIfIdle();
      }
    }
  }

  /** Takes what it can from an answer that comes when the run is already ending. */
  void salvage(Ledger ledger, Answer.Done done) {
    if (offer(ledger, done.report()) == null) {
      ledger.enter(done);
      strategy.absorb(ledger.island, done.report(), board);
    }
  }

  private void advance() {
    for (; turn < ledgers.size(); turn++) {
      Ledger ledger = ledgers.get(turn);
      if (ledger.outstanding != null
          && (ledger.held == null || !absorb(ledger, ledger.held) || reachedTarget())) {
        return;
      }
    }
    turn = 0;
    if (ledgers.get(0).epochs == 0 || !converged()) {
      orderAll();
    }
  }

  private void orderAll() {
    for (Ledger ledger : ledgers) {
      if (wantsOrder(ledger)) {
        order(ledger);
      }
    }
    endIfIdle();
  }

  private boolean wantsOrder(Ledger ledger) {
    return ledger.outstanding == null && !ledger.finished && ledger.epochs < mostEpochs;
  }

  private void order(Ledger ledger) {
    ledger.outstanding =
        Objects.requireNonNull(strategy.next(ledger.island, board), "the strategy gave no order");
    crew.dispatch(ledger);
  }

  private boolean absorb(Ledger ledger, Answer.Done done) {
    String flaw = offer(ledger, done.report());
    if (flaw != null) {
      ledger.held = null;
      crew.reject(ledger, flaw);
      return false;
    }
    ledger.enter(done);
    strategy.absorb(ledger.island, done.report(), board);
    return true;
  }

  /** Shows the board a report's best tour, and returns what is wrong with it, if anything. */
  private @Nullable String offer(Ledger ledger, Report report) {
    try {
      if (report.best() != null) {
        board.offer(report.best(), ledger.island, report.crossed());
      }
      return null;
    } catch (IllegalArgumentException e) {
      return String.valueOf(e.getMessage());
    }
  }

  private boolean reachedTarget() {
    return conclude(crew.onTarget(), StopReason.TARGET);
  }

  private boolean converged() {
    return conclude(ownBudget && strategy.converged(board), StopReason.CONVERGED);
  }

  private void endIfIdle() {
    if (ledgers.stream().allMatch(ledger -> ledger.outstanding == null)) {
      verdict =
          ledgers.stream().allMatch(ledger -> ledger.finished)
              ? StopReason.CONVERGED
              : StopReason.EPOCHS;
    }
  }

  private boolean conclude(boolean over, StopReason reason) {
    if (over) {
      verdict = reason;
    }
    return over;
  }
}
