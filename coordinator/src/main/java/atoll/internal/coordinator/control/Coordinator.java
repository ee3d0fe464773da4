package atoll.internal.coordinator.control;

import atoll.internal.coordinator.run.StopReason;
import atoll.internal.engine.tour.Tour;
import atoll.internal.worker.island.Answer;
import atoll.internal.worker.island.Causes;
import atoll.internal.worker.island.Command;
import atoll.internal.worker.stage.Receiver;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The state of the coordinator actor: it holds SOL_0 and the archive, recovers islands, and ends
 * the run. It knows no algorithm and no actor, and it always ends with a word to its audience.
 */
public final class Coordinator implements Receiver<Signal> {
  private static final int MOST_FAILURES = 3;
  private static final long STATUS_NANOS = 250_000_000L;

  /** How long the reports of cancelled epochs are waited for. */
  private static final long GRACE_NANOS = 400_000_000L;

  private final Lengths lengths;
  private final Saver saver;
  private final Books books;
  private final Audience audience;
  private final Timekeeper time;
  private final List<Ledger> ledgers;
  private final Placement placement;
  private final Champion champion;
  private final Staffing staffing;
  private Rounds rounds;

  /** The islands whose cancelled epochs have yet to answer. */
  private final Set<Integer> halting = new HashSet<>();

  private @Nullable StopReason stop;
  private @Nullable String failure;
  private long startedAt;
  private long stoppedAt;
  private long statusAt;
  private boolean ended;

  /** Sets up the board and the strategy, on the caller's thread. */
  public Coordinator(Plan plan, Audience audience, Saver saver, LongSupplier clock) {
    this.audience = audience;
    this.saver = saver;
    lengths = plan.lengths();
    time = new Timekeeper(clock, plan.startNanos(), plan.settings().stop());
    champion = new Champion(lengths, plan.settings().stop().target(), audience);
    books = new Books(plan, this::improved, time::secondsLeft);
    ledgers = books.ledgers;
    placement = new Placement(ledgers);
    staffing = new Staffing(books, placement, time, audience);
    rounds = new Rounds(books, new Crew());
    books.open(champion, time.seconds());
  }

  @Override
  public synchronized boolean receive(Signal signal) {
    try {
      if (!ended) {
        if (stop == null) {
          search(signal);
        } else {
          windDown(signal);
        }
        if (stop != null && (halting.isEmpty() || time.now() - stoppedAt >= GRACE_NANOS)) {
          end(stop);
        }
      }
    } catch (Throwable e) {
      abort("the coordinator or its strategy failed: " + Causes.of(e));
    }
    return !ended;
  }

  /**
   * Ends the run at once with the best tour so far. Unlike a signal, it works when the actors are
   * dead.
   */
  public synchronized void abort(String cause) {
    if (!ended) {
      failure = failure == null ? cause : failure;
      end(StopReason.FAILED);
    }
  }

  private void search(Signal signal) {
    if (signal instanceof Signal.Heard heard) {
      onAnswer(heard.answer());
    } else if (signal instanceof Signal.Start start) {
      startedAt = time.now();
      staffing.start(start.sites());
      rounds.begin();
    } else if (signal instanceof Signal.Joined joined) {
      staffing.joined(joined.site());
    } else if (signal instanceof Signal.Lost lost) {
      staffing.lost(lost.site());
    } else if (signal instanceof Signal.Refused refused) {
      failure = staffing.refused(refused.site(), refused.cause());
    } else if (signal instanceof Signal.Tick && staffing.grow(champion.best())) {
      rounds = new Rounds(books, new Crew());
      rounds.begin();
    }
    champion.announce(time.now());
    StopReason reason =
        failure != null
            ? StopReason.FAILED
            : champion.onTarget() ? StopReason.TARGET : rounds.verdict();
    if (reason == null) {
      reason = signal instanceof Signal.Cancel ? StopReason.CANCELLED : time.expired();
    }
    if (reason != null) {
      beginToStop(reason);
      return;
    }
    saver.offer(this::moment, champion.best());
    if (time.now() - statusAt >= STATUS_NANOS) {
      statusAt = time.now();
      audience.status(tally(champion.announced()));
    }
  }

  private void onAnswer(Answer answer) {
    Ledger ledger = accept(answer);
    if (ledger == null) {
      return;
    }
    if (answer instanceof Answer.Done done) {
      rounds.answered(ledger, done);
    } else {
      onFailure(
          ledger,
          answer instanceof Answer.Failed failed ? failed.cause() : "its epoch was cancelled");
    }
  }

  /** The ledger that waits for this answer, or null if it is stale, repeated or made up. */
  private @Nullable Ledger accept(Answer answer) {
    int island = answer.island();
    if (island < 0
        || island >= ledgers.size()
        || !placement.settled(island)
        || !ledgers.get(island).expects(answer)) {
      return null;
    }
    if (answer instanceof Answer.Done done) {
      placement.worked(island, done.busyNanos());
    }
    return ledgers.get(island);
  }

  private void onFailure(Ledger ledger, String cause) {
    if (++ledger.failuresInARow >= MOST_FAILURES) {
      placement.evict(ledger.island);
      failure =
          "island "
              + (ledger.island + 1)
              + " failed "
              + MOST_FAILURES
              + " times in a row: "
              + cause;
    } else {
      audience.warning(
          "island "
              + (ledger.island + 1)
              + " on "
              + placement.nodeOf(ledger.island)
              + " failed and is being restored: "
              + cause);
      placement.rebuild(ledger);
    }
  }

  private void beginToStop(StopReason reason) {
    saver.keepLast(this::moment);
    stop = reason;
    stoppedAt = time.now();
    // Anything absorbed past the target would make a lockstep result depend on timing.
    if (reason == StopReason.TARGET) {
      return;
    }
    for (Ledger ledger : ledgers) {
      if (ledger.awaited() && placement.send(new Command.Halt(ledger.island))) {
        halting.add(ledger.island);
      }
    }
    for (Ledger ledger : ledgers) {
      if (ledger.held != null) {
        rounds.salvage(ledger, ledger.held);
      }
    }
  }

  private void windDown(Signal signal) {
    if (signal instanceof Signal.Heard heard) {
      Ledger ledger = accept(heard.answer());
      if (ledger != null
          && halting.remove(ledger.island)
          && heard.answer() instanceof Answer.Done done) {
        rounds.salvage(ledger, done);
      }
    }
  }

  private void end(StopReason reason) {
    audience.ended(new Ending(reason, champion.best(), tally(champion.best()), failure));
    ended = true;
  }

  private Tally tally(@Nullable Found best) {
    long now = time.now();
    return new Tally(
        now / 1e9, searchNanos(), best, ledgers, placement::nodeOf, placement.status(now));
  }

  private Moment moment() {
    return books.moment(champion.announced(), searchNanos());
  }

  private long searchNanos() {
    return books.earlierNanos + time.now() - startedAt;
  }

  private void improved(Tour tour, int island, boolean crossed) {
    time.gained();
    if (island >= 0 && island < ledgers.size()) {
      ledgers.get(island).credit(tour);
    }
    champion.consider(new Found(lengths, tour, time.seconds(), island, crossed));
    champion.announce(time.now());
  }

  private final class Crew implements Rounds.Crew {
    @Override
    public void dispatch(Ledger ledger) {
      placement.dispatch(ledger);
    }

    @Override
    public void reject(Ledger ledger, String cause) {
      onFailure(ledger, cause);
    }

    @Override
    public boolean onTarget() {
      return champion.onTarget();
    }
  }
}
