package atoll.api;

import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Partners;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Runs a user's {@link Strategy}, and keeps what its {@link Board} shows. */
final class StrategyAdapter implements atoll.internal.engine.island.Strategy {
  private final Strategy strategy;
  private final Translation translation;
  private final Rng rng;
  private final Partners partners;
  private final List<atoll.internal.engine.tour.Tour> latest;

  /** For the history, the island behind each tour that the board has shown in this call. */
  private final IdentityHashMap<Tour, Integer> origins = new IdentityHashMap<>();

  private long bestLength = Long.MAX_VALUE;
  private long epochsSinceBest;

  StrategyAdapter(
      Strategy strategy, Translation translation, Setup setup, @Nullable StateReader saved) {
    this.strategy = strategy;
    this.translation = translation;
    partners = new Partners(setup, saved);
    if (saved == null) {
      rng = setup.strategyRng();
      latest = new ArrayList<>(Collections.nCopies(setup.islands(), translation.start()));
    } else {
      rng = new Rng(saved.getLong());
      latest = atoll.internal.engine.tour.Tour.readAll(saved);
      bestLength = saved.getLong();
      epochsSinceBest = saved.getLong();
      OwnState.restore(strategy::restore, saved);
    }
  }

  @Override
  public Order next(int island, atoll.internal.engine.island.Board board) {
    List<Tour> tours =
        partners.due(island) ? strategy.next(island, new Board(this, board)) : List.of();
    board.noteSenders(
        island,
        tours.stream()
            .mapToInt(
                tour -> origins.getOrDefault(tour, atoll.internal.engine.island.Board.NO_ISLAND))
            .toArray());
    origins.clear();
    return tours.isEmpty()
        ? Order.CONTINUE
        : new Order.Migrate(tours.stream().map(translation::inward).toList());
  }

  @Override
  public void absorb(int island, Report report, atoll.internal.engine.island.Board board) {
    partners.note(island, report);
    epochsSinceBest++;
    report.tours().forEach(tour -> latest.set(island, tour));
    if (report.best() != null) {
      latest.set(island, report.best());
      if (report.best().length() < bestLength) {
        bestLength = report.best().length();
        epochsSinceBest = 0;
      }
    }
  }

  @Override
  public boolean converged(atoll.internal.engine.island.Board board) {
    return strategy.converged(new Board(this, board));
  }

  @Override
  public void save(StateWriter out) {
    partners.save(out);
    out.putLong(rng.state());
    atoll.internal.engine.tour.Tour.saveAll(latest, out);
    out.putLong(bestLength);
    out.putLong(epochsSinceBest);
    OwnState.save(strategy::save, out);
  }

  int islands() {
    return latest.size();
  }

  Tour best(atoll.internal.engine.island.Board board) {
    return shown(Objects.requireNonNullElseGet(board.best(), translation::start), board.finder());
  }

  Tour latest(int island) {
    return shown(latest.get(island), island);
  }

  private Tour shown(atoll.internal.engine.tour.Tour tour, int origin) {
    Tour outward = translation.outward(tour);
    origins.put(outward, origin);
    return outward;
  }

  Optional<Tour> partner(int island, atoll.internal.engine.island.Board board) {
    return Optional.ofNullable(partners.partnerFor(island, board))
        .map(tour -> shown(tour, board.senders(island)[0]));
  }

  long epochsSinceBest() {
    return epochsSinceBest;
  }

  RandomGenerator random() {
    return rng::nextLong;
  }
}
