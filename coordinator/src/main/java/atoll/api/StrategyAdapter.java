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
    List<Tour> tours = strategy.next(island, new Board(this, board));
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
    return translation.outward(Objects.requireNonNullElseGet(board.best(), translation::start));
  }

  Tour latest(int island) {
    return translation.outward(latest.get(island));
  }

  Optional<Tour> partner(int island, atoll.internal.engine.island.Board board) {
    return Optional.ofNullable(partners.partnerFor(island, board)).map(translation::outward);
  }

  long epochsSinceBest() {
    return epochsSinceBest;
  }

  RandomGenerator random() {
    return rng::nextLong;
  }
}
