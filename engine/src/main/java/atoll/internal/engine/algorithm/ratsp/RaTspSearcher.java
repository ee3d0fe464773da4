package atoll.internal.engine.algorithm.ratsp;

import atoll.internal.engine.algorithm.walk.Acceptance;
import atoll.internal.engine.algorithm.walk.Chain;
import atoll.internal.engine.algorithm.walk.LengthScales;
import atoll.internal.engine.algorithm.walk.Walk;
import atoll.internal.engine.crossover.PartitionCrossover;
import atoll.internal.engine.crossover.SharedSubtourCrossover;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Survey;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of the paper's n processes: the body of loop 21 in §5.1. An epoch ends early when the island
 * passes cross_wait, so that the coordinator can order the crossover on time.
 */
final class RaTspSearcher implements Searcher {
  /** A run that stops for want of a new best tour looks this often within that wait. */
  private static final int REPORTS_PER_STOP_WAIT = 16;

  private final Setup setup;
  private final int island;
  private final RaTspParameters parameters;
  private final Waits waits;
  private final Chain chain;
  private final int wideShare;
  private final Acceptance descent = Acceptance.descent();

  /** t: all the trials so far. */
  private long trials;

  /** E(SOL[s]). */
  private long record = Long.MAX_VALUE;

  /** t2: the trials since the last record or crossover. */
  private long stalled;

  /** t_sw3: the refusals in a row. */
  private long refusals;

  /** T is this many steps above T0. */
  private long reheats;

  RaTspSearcher(Setup setup, int island, RaTspParameters parameters, @Nullable StateReader saved) {
    this.setup = setup;
    this.island = island;
    this.parameters = parameters;
    waits = parameters.waits(setup);
    wideShare = (int) Math.round(setup.settings().get(parameters.wideShare) * Walk.ALL);
    chain = new Chain(setup, island, parameters.chain, saved);
    if (saved != null) {
      trials = saved.getLong();
      record = saved.getLong();
      stalled = saved.getLong();
      refusals = saved.getLong();
      reheats = saved.getLong();
    }
  }

  @Override
  public Report epoch(Order order, Cancellation cancellation) {
    StepwiseAcceptance thermostat =
        new StepwiseAcceptance(setup, parameters, LengthScales.of(setup.graph(), cancellation));
    Walk walk = chain.resume(cancellation);
    record = Math.min(record, walk.length());
    boolean childWasBest = false;
    Survey.ArrivalKind kind =
        stalled > waits.cross() ? Survey.ArrivalKind.CROSS_WAIT : Survey.ArrivalKind.CROSSOVER;
    long parentLength = walk.length();
    List<Survey.Receipt> arrivals = new ArrayList<>();
    if (order instanceof Order.Cross cross) {
      childWasBest = crossWith(cross.partner(), walk, cancellation);
      arrivals.add(new Survey.Receipt(kind, cross.partner(), parentLength - walk.length()));
    } else if (stalled > waits.cross() && !parameters.pairsIslands(setup)) {
      // An island that hears from nobody is a run with n = 1, whose SOL_0 is its own best tour.
      Tour own = chain.best();
      crossWith(own, walk, cancellation);
      arrivals.add(
          new Survey.Receipt(kind, island, own.length(), (double) (parentLength - walk.length())));
    }
    long childLength = walk.length();

    long before = trials;
    long end =
        Math.min(
            waits.budget(),
            trials + Math.min(chain.epochTrials(), waits.stop() / REPORTS_PER_STOP_WAIT + 1));
    // An island that is still waiting for a partner asks again after another cross_wait.
    long patience = waits.cross() + 1;
    long pauseAt = stalled < patience ? patience : stalled + patience;
    while (trials < end && stalled < pauseAt && !cancellation.requested()) {
      pauseAt = search(walk, thermostat, Math.min(end, trials + walk.stride()), pauseAt);
    }
    boolean offersItself = stalled > waits.cross() && parameters.pairsIslands(setup);
    return chain
        .pause(trials - before, arrivals)
        .withStalled(stalled)
        .withCrossovers(
            order instanceof Order.Cross ? 1 : 0,
            childWasBest && chain.best().length() == childLength)
        .withTours(offersItself ? List.of(walk.current()) : List.of())
        .withFinished(trials >= waits.budget());
  }

  /**
   * Makes trials until there are {@code end} in all or {@code stalled} reaches {@code pauseAt},
   * whose new value it returns. The walk runs free from one event to the next: a move, a switch of
   * phase or a reheating.
   */
  private long search(Walk walk, StepwiseAcceptance thermostat, long end, long pauseAt) {
    long pause = pauseAt;
    while (trials < end && stalled < pause) {
      boolean descending = stalled < waits.descent();
      boolean near = stalled >= waits.near();
      long limit = Math.min(end - trials, (near ? pause : Math.min(pause, waits.near())) - stalled);
      limit =
          Math.min(limit, descending ? waits.descent() - stalled : waits.reheat() + 1 - refusals);
      int refused =
          walk.advance(
              descending ? descent : thermostat.after(reheats),
              (int) limit,
              near ? wideShare : Walk.ALL);
      boolean moved = refused < limit;
      int made = moved ? refused + 1 : refused;
      trials += made;
      stalled += made;
      if (!descending) {
        adjustHeat(moved, refused);
      }
      if (walk.length() < record) {
        record = walk.length();
        stalled = 0;
        refusals = 0;
        pause = waits.cross() + 1;
      }
    }
    return pause;
  }

  private void adjustHeat(boolean moved, int refused) {
    refusals += refused;
    if (moved) {
      reheats = Math.max(0, reheats - 1);
      refusals = 0;
    } else if (refusals > waits.reheat()) {
      reheats++;
      refusals = 0;
    }
  }

  /** Loop 22 of §5.1. Says whether the child is the island's best tour so far. */
  private boolean crossWith(Tour partner, Walk walk, Cancellation cancellation) {
    Tour child =
        setup.settings().get(parameters.crossover).equals("partition")
            ? PartitionCrossover.cross(setup.graph(), walk.current(), partner, cancellation)
            : SharedSubtourCrossover.cross(setup.graph(), walk.current(), partner, chain.rng());
    record =
        setup.settings().get(parameters.resetRecord)
            ? child.length()
            : Math.min(record, child.length());
    stalled = 0;
    refusals = 0;
    reheats = 0;
    return chain.jumpTo(child);
  }

  @Override
  public void save(StateWriter out) {
    chain.save(out);
    out.putLong(trials);
    out.putLong(record);
    out.putLong(stalled);
    out.putLong(refusals);
    out.putLong(reheats);
  }
}
