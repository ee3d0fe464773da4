package atoll.internal.engine.algorithm.regional;

import atoll.internal.engine.algorithm.eax.Evolution;
import atoll.internal.engine.algorithm.eax.Seeding;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.TourChange;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An island of {@code regional-eax}. Its state is at most one population. */
final class RegionalSearcher implements Searcher {
  private final Setup setup;
  private final int island;
  private final Rng rng;
  private RegionalOrder.@Nullable Open opened;
  private @Nullable RegionPopulation population;

  /** The saved copies and residents, until an epoch unpacks them. */
  private List<Migrants> dormant = List.of();

  RegionalSearcher(Setup setup, int island, @Nullable StateReader saved) {
    this.setup = setup;
    this.island = island;
    rng = saved == null ? setup.islandRng(island) : new Rng(saved.getLong());
    if (saved != null && saved.getBoolean()) {
      opened =
          new RegionalOrder.Open(
              new CitySet(saved.getInts()),
              RegionView.unpack(saved),
              saved.getInt(),
              Seeding.valueOf(saved.getText()));
      dormant = List.of(Migrants.read(saved), Migrants.read(saved));
    }
  }

  @Override
  public Report epoch(Order given, Cancellation cancellation) {
    RegionalOrder order = RegionalOrder.from(given);
    if (order instanceof RegionalOrder.Evolve evolve) {
      return evolve(evolve, cancellation);
    }
    if (order instanceof RegionalOrder.BuildPiece piece) {
      return LocalImprovement.buildPiece(setup.graph(), piece, cancellation);
    }
    if (order instanceof RegionalOrder.Ascend) {
      Evolution.prepare(setup.graph(), Seeding.QUICK, cancellation);
      return RegionalReport.EMPTY.toReport(
          (long) RegionPopulation.QUICK_SETUP_WORK * setup.graph().size());
    }
    if (order instanceof RegionalOrder.Kick kick) {
      forget(null);
      return LocalImprovement.kick(setup, kick, cancellation);
    }
    return RegionalReport.EMPTY.toReport(0);
  }

  private Report evolve(RegionalOrder.Evolve order, Cancellation cancellation) {
    if (order.open() != null) {
      forget(order.open());
    }
    RegionPopulation current = awake(cancellation);
    long before =
        current.work() - (order.open() == null || order.seeds() == 0 ? 0 : current.setupWork());
    order.immigrants().forEach(current::admit);
    current.seed(order.seeds(), rng, cancellation);
    current.cool(order.from(), order.to(), order.work(), rng, cancellation);
    RegionView visitor = order.visitor();
    TourChange change =
        visitor == null || current.isEmpty()
            ? TourChange.NONE
            : current.visit(visitor, order.last(), order.work(), rng, cancellation);
    Migrants emigrants =
        cancellation.requested() ? Migrants.NONE : current.emigrate(island, order.emigrants(), rng);
    int crossovers =
        order.immigrants().stream().mapToInt(Migrants::count).sum() + (visitor == null ? 0 : 1);
    return new RegionalReport(new int[0], change, emigrants)
        .toReport(current.work() - before)
        .withCrossovers(crossovers, false);
  }

  /**
   * The residents of a searcher that has had no order since it was restored, if they belong to the
   * population that began so.
   */
  Migrants savedResidents(RegionalOrder.@Nullable Open wanted) {
    RegionalOrder.Open own = opened;
    boolean same =
        own != null
            && wanted != null
            && own.tours() == wanted.tours()
            && Arrays.equals(own.region().bounds(), wanted.region().bounds())
            && own.view().tour().equals(wanted.view().tour());
    return same && !dormant.isEmpty() ? dormant.get(1) : Migrants.NONE;
  }

  @Override
  public void checkRestored() {
    dormant.forEach(RegionPopulation::checkPacking);
  }

  private void forget(RegionalOrder.@Nullable Open next) {
    opened = next;
    population = null;
    dormant = List.of();
  }

  private RegionPopulation awake(Cancellation cancellation) {
    if (population == null) {
      population = new RegionPopulation(setup, Objects.requireNonNull(opened), cancellation);
      if (!dormant.isEmpty()) {
        population.restore(dormant.get(0), dormant.get(1));
        dormant = List.of();
      }
    }
    return population;
  }

  @Override
  public void save(StateWriter out) {
    out.putLong(rng.state());
    RegionalOrder.Open open = opened;
    out.putBoolean(open != null);
    if (open != null) {
      out.putInts(open.region().bounds());
      open.view().pack(out);
      out.putInt(open.tours());
      out.putText(open.seeding().name());
      (population == null ? dormant : population.save(island)).forEach(part -> part.save(out));
    }
  }
}
