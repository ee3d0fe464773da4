package atoll.api;

import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Survey;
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
 * StrategyAdapter}.
 */
final class SearcherAdapter implements atoll.internal.engine.island.Searcher {
  private final Searcher searcher;
  private final List<String> figures;
  private final Translation translation;
  private final int island;
  private final Rng rng;
  private Tour current;
  private long bestLength = Long.MAX_VALUE;
  private long epochs;

  SearcherAdapter(
      Searcher searcher,
      List<String> figures,
      Translation translation,
      int island,
      @Nullable StateReader saved) {
    this.searcher = searcher;
    this.translation = translation;
    this.island = island;
    this.figures = figures;
    rng = saved == null ? translation.setup().islandRng(island) : new Rng(saved.getLong());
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
            new SearchParts(translation, rng, cancellation),
            figures);
    Tour before = current;
    current =
        translation.inward(
            Objects.requireNonNull(searcher.search(epoch), "the searcher returned no tour"));
    Report report =
        Report.of(current.length() < bestLength ? current : null, epoch.work())
            .withCrossovers(received.size(), false)
            .surveyed(
                translation.setup(),
                () ->
                    new Survey(
                        current,
                        0,
                        Double.NaN,
                        received.stream().map(SearcherAdapter::receipt).toList(),
                        epoch.figures(),
                        0));
    bestLength = Math.min(bestLength, current.length());
    return report.best() != null || current.equals(before)
        ? report
        : report.withTours(List.of(current));
  }

  /** What the user's searcher makes of a tour is not known. */
  private static Survey.Receipt receipt(Tour tour) {
    return new Survey.Receipt(
        Survey.ArrivalKind.MIGRANT,
        atoll.internal.engine.island.Board.NO_ISLAND,
        tour.length(),
        Double.NaN);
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
