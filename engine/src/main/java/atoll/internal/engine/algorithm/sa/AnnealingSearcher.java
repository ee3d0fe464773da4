package atoll.internal.engine.algorithm.sa;

import atoll.internal.engine.algorithm.walk.Acceptance;
import atoll.internal.engine.algorithm.walk.Chain;
import atoll.internal.engine.algorithm.walk.Formula;
import atoll.internal.engine.algorithm.walk.LengthScales;
import atoll.internal.engine.algorithm.walk.Migration;
import atoll.internal.engine.algorithm.walk.Walk;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Survey;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One chain, which takes a rise d in round i with probability 2/(1 + exp(d·i/c)). */
final class AnnealingSearcher implements Searcher {
  /** The constant c, and the trials in a round and in one whole cooling. */
  record Cooling(Formula constant, long round, long trials) {}

  private final Setup setup;
  private final Cooling schedule;
  private final Chain chain;
  private final Acceptance rule = Acceptance.logistic();
  private long trials;

  AnnealingSearcher(Setup setup, Cooling schedule, Chain chain, @Nullable StateReader saved) {
    this.setup = setup;
    this.schedule = schedule;
    this.chain = chain;
    trials = saved == null ? 0 : saved.getLong();
  }

  @Override
  public Report epoch(Order order, Cancellation cancellation) {
    double constant =
        schedule.constant().length(setup, LengthScales.of(setup.graph(), cancellation));
    Walk walk = chain.resume(cancellation);
    List<Survey.Receipt> arrivals = Migration.arrivals(order, walk.length());
    if (order instanceof Order.Migrate migrate) {
      migrate.migrants().forEach(chain::jumpTo);
    }
    long before = trials;
    long budget = setup.ownBudget() ? schedule.trials() : Formula.NEVER;
    long end = Math.min(budget, trials + chain.epochTrials());
    while (trials < end && !cancellation.requested()) {
      anneal(walk, constant, Math.min(end, trials + walk.stride()));
    }
    return chain.pause(trials - before, arrivals).withFinished(trials >= budget);
  }

  private void anneal(Walk walk, double constant, long end) {
    while (trials < end) {
      long cooled = trials % schedule.trials();
      long round = cooled / schedule.round() + 1;
      int count = (int) Math.min(end - trials, round * schedule.round() - cooled);
      walk.run(rule.at(constant / round), count);
      trials += count;
    }
  }

  @Override
  public void save(StateWriter out) {
    chain.save(out);
    out.putLong(trials);
  }
}
