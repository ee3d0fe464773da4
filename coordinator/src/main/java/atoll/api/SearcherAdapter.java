package atoll.api;

import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs a user's {@link Searcher}. Each report carries the island's tour if it changed, for {@link
 * StrategyAdapter}, and counts one epoch as one unit of work.
 */
final class SearcherAdapter implements atoll.internal.engine.island.Searcher {
  private final Searcher searcher;
  private final Translation translation;
  private final int island;
  private final Rng rng;
  private Tour current;
  private long bestLength = Long.MAX_VALUE;
  private long epochs;

  SearcherAdapter(
      Searcher searcher,
      Translation translation,
      Setup setup,
      int island,
      @Nullable StateReader saved) {
    this.searcher = searcher;
    this.translation = translation;
    this.island = island;
    rng = saved == null ? setup.islandRng(island) : new Rng(saved.getLong());
    current = saved == null ? translation.start() : Tour.read(saved);
    if (saved != null) {
      bestLength = saved.getLong();
      epochs = saved.getLong();
      OwnState.restore(searcher::restore, saved);
    }
  }

  @Override
  public Report epoch(Order order, Cancellation cancellation) {
    List<Tour> received = order instanceof Order.Migrate migrate ? migrate.migrants() : List.of();
    Epoch epoch =
        new Epoch(
            island,
            epochs++,
            translation.outward(current),
            received.stream().map(translation::outward).toList(),
            rng::nextLong,
            cancellation::requested);
    Tour before = current;
    current =
        translation.inward(
            Objects.requireNonNull(searcher.search(epoch), "the searcher returned no tour"));
    Report report =
        Report.of(current.length() < bestLength ? current : null, 1)
            .withCrossovers(received.size(), false);
    bestLength = Math.min(bestLength, current.length());
    return report.best() != null || current.equals(before)
        ? report
        : report.withTours(List.of(current));
  }

  @Override
  public void save(StateWriter out) {
    out.putLong(rng.state());
    current.save(out);
    out.putLong(bestLength);
    out.putLong(epochs);
    OwnState.save(searcher::save, out);
  }
}
