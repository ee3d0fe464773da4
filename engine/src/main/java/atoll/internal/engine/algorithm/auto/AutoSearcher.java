package atoll.internal.engine.algorithm.auto;

import atoll.internal.engine.algorithm.eax.EaxJob;
import atoll.internal.engine.algorithm.regional.RegionalEax;
import atoll.internal.engine.algorithm.regions.RegionJob;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.StateWriter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Hands each order to the searcher that it is for. */
record AutoSearcher(Searcher regions, Searcher eax, Searcher lk, Searcher regional)
    implements Searcher {
  /** One part of each of these searchers. */
  static Map<Integer, Searcher> parts(
      Map<Integer, Searcher> searchers, Function<AutoSearcher, Searcher> part) {
    Map<Integer, Searcher> parts = new TreeMap<>(searchers);
    parts.replaceAll((island, whole) -> part.apply((AutoSearcher) whole));
    return parts;
  }

  @Override
  public Report epoch(Order order, Cancellation cancellation) {
    Searcher part =
        RegionalEax.gave(order)
            ? regional
            : EaxJob.is(order) ? eax : RegionJob.is(order) ? regions : lk;
    return part.epoch(order, cancellation);
  }

  @Override
  public void checkRestored() {
    List.of(regions, eax, lk, regional).forEach(Searcher::checkRestored);
  }

  @Override
  public void save(StateWriter out) {
    regions.save(out);
    eax.save(out);
    lk.save(out);
    regional.save(out);
  }
}
