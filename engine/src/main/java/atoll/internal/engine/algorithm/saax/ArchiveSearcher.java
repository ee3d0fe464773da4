package atoll.internal.engine.algorithm.saax;

import atoll.internal.engine.algorithm.walk.Acceptance;
import atoll.internal.engine.algorithm.walk.Chain;
import atoll.internal.engine.algorithm.walk.Formula;
import atoll.internal.engine.algorithm.walk.LengthScales;
import atoll.internal.engine.algorithm.walk.Walk;
import atoll.internal.engine.crossover.EdgeExchangeCrossover;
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
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One chain (§3). It reports the best tour of each interval for the archive, and crosses its best
 * tour with the archived ones that its order brings.
 */
final class ArchiveSearcher implements Searcher {
  private final Setup setup;
  private final ArchiveTiming timeline;
  private final Chain chain;
  private long trials;
  private long entries;
  private long crossings;

  /** The shortest tour of the interval under way, as far as the walk has been asked. */
  private @Nullable Tour candidate;

  ArchiveSearcher(Setup setup, int island, @Nullable StateReader saved) {
    this.setup = setup;
    timeline = ArchiveTiming.of(setup);
    chain = new Chain(setup, island, ArchiveAnnealing.CHAIN, saved);
    if (saved != null) {
      trials = saved.getLong();
      entries = saved.getLong();
      crossings = saved.getLong();
      candidate = Tour.readOptional(saved);
    }
  }

  @Override
  public Report epoch(Order order, Cancellation cancellation) {
    LengthScales scales = LengthScales.of(setup.graph(), cancellation);
    Acceptance rule =
        Acceptance.metropolis()
            .at(setup.settings().get(ArchiveAnnealing.TEMPERATURE).length(setup, scales));
    Walk walk = chain.resume(cancellation);
    List<Tour> partners = order instanceof Order.Job job ? job.tours() : List.of();
    List<Tour> archived = new ArrayList<>();
    long before = trials;
    long budget = setup.ownBudget() ? timeline.trials() : Formula.NEVER;
    long end = Math.min(budget, trials + timeline.epoch());
    int crossed = 0;
    Tour bestChild = null;
    List<Survey.Receipt> arrivals = new ArrayList<>();
    while (trials < end && !cancellation.requested()) {
      long nextEntry = timeline.entryAt(entries);
      long nextCrossing = timeline.crossingAt(crossings);
      Tour shortest =
          anneal(walk, rule, Math.min(end, Math.min(nextEntry, nextCrossing)), cancellation);
      if (trials >= nextEntry) {
        archived.add(shortest);
        candidate = null;
        entries++;
      }
      if (trials >= nextCrossing) {
        // Until the coordinator has an entry for it, the island's own latest interval stands in.
        Tour winner =
            cross(crossed < partners.size() ? partners.get(crossed) : shortest, cancellation);
        if (crossed < partners.size()) {
          arrivals.add(
              new Survey.Receipt(
                  Survey.ArrivalKind.CROSSOVER,
                  partners.get(crossed),
                  chain.best().length() - winner.length()));
        }
        bestChild = chain.jumpTo(winner) ? winner : bestChild;
        crossed++;
        crossings++;
      }
    }
    Report report = chain.pause(trials - before, arrivals);
    return report
        .withTours(archived)
        .withCrossovers(
            Math.min(crossed, partners.size()),
            bestChild != null && bestChild.equals(report.best()))
        .withFinished(trials >= budget);
  }

  /**
   * Walks until there are {@code end} trials in all, and returns the shortest tour of the interval
   * so far.
   */
  private Tour anneal(Walk walk, Acceptance rule, long end, Cancellation cancellation) {
    walk.watch(candidate == null ? Long.MAX_VALUE : candidate.length());
    while (trials < end && !cancellation.requested()) {
      int count = (int) Math.min(end - trials, walk.stride());
      walk.run(rule, count);
      trials += count;
    }
    // The chain must see what the walk found before the next watch forgets it.
    chain.best();
    Tour found = walk.shortest();
    candidate = found != null ? found : Objects.requireNonNull(candidate);
    return candidate;
  }

  /** The shortest of the island's best tour, the partner and their children. */
  private Tour cross(Tour partner, Cancellation cancellation) {
    Tour best = chain.best();
    EdgeExchangeCrossover exchange = new EdgeExchangeCrossover(setup.graph(), best, partner);
    Tour winner = partner.beats(best) ? partner : best;
    for (int left = setup.settings().get(ArchiveAnnealing.CHILDREN);
        left > 0 && !cancellation.requested();
        left -= 2) {
      List<Tour> children = exchange.children(chain.rng().nextInt(best.size()), cancellation);
      for (Tour child : children.subList(0, Math.min(left, children.size()))) {
        winner = child.beats(winner) ? child : winner;
      }
    }
    return winner;
  }

  @Override
  public void save(StateWriter out) {
    chain.save(out);
    out.putLong(trials);
    out.putLong(entries);
    out.putLong(crossings);
    Tour.saveOptional(candidate, out);
  }
}
