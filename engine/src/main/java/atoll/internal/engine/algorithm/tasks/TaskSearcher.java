package atoll.internal.engine.algorithm.tasks;

import atoll.internal.engine.algorithm.eax.Evolution;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An island of the default search. Its state is at most one population. */
public final class TaskSearcher implements Searcher {
  /** Of the saved state. */
  private static final int VERSION = 1;

  private final Setup setup;
  private final int island;
  private final Rng rng;
  private @Nullable Opening opened;
  private @Nullable RegionPopulation population;

  /** The saved copies and residents, until an epoch unpacks them. */
  private List<Migrants> dormant = List.of();

  public TaskSearcher(Setup setup, int island, @Nullable StateReader saved) {
    this.setup = setup;
    this.island = island;
    if (saved != null) {
      saved.expectVersion(VERSION);
    }
    rng = saved == null ? setup.islandRng(island) : new Rng(saved.getLong());
    if (saved != null && saved.getBoolean()) {
      opened = Opening.read(saved, RegionView::unpack);
      dormant = List.of(Migrants.read(saved), Migrants.read(saved));
    }
  }

  @Override
  public Report epoch(Order order, Cancellation cancellation) {
    Task task = TaskCodec.task(order);
    if (task instanceof Task.BuildPiece piece) {
      return LocalImprovement.buildPiece(setup.graph(), piece, cancellation);
    }
    if (task instanceof Task.Ascend ascend) {
      Evolution.prepare(setup.graph(), ascend.seeding(), cancellation);
      return TaskCodec.report(
          new Outcome.Nothing(), (long) ascend.seeding().setupEffort() * setup.graph().size());
    }
    if (task instanceof Task.Kick kick) {
      open(null);
      return LocalImprovement.kick(setup, kick, rng, cancellation);
    }
    if (task instanceof Task.Seed seed) {
      if (seed.opening() != null) {
        open(seed.opening());
      }
      return awake(cancellation).seed(seed, rng, cancellation);
    }
    if (task instanceof Task.Cool cool) {
      return awake(cancellation).cool(cool, rng, cancellation);
    }
    if (task instanceof Task.HandIn handIn) {
      return awake(cancellation).handIn(handIn, rng, cancellation);
    }
    return TaskCodec.report(new Outcome.Nothing(), 0);
  }

  /**
   * The residents of a searcher that has had no order since it was restored, if they belong to the
   * population that began so.
   */
  public List<Migrants> savedResidents(Opening wanted) {
    return opened != null && opened.matches(wanted) && !dormant.isEmpty()
        ? dormant.subList(1, 2)
        : List.of();
  }

  @Override
  public void checkRestored() {
    dormant.forEach(Migrants::check);
  }

  private void open(@Nullable Opening next) {
    opened = next;
    population = null;
    dormant = List.of();
  }

  private RegionPopulation awake(Cancellation cancellation) {
    if (population == null) {
      population =
          new RegionPopulation(setup, island, Objects.requireNonNull(opened), cancellation);
      if (!dormant.isEmpty()) {
        population.restore(dormant.get(0), dormant.get(1));
        dormant = List.of();
      }
    }
    return population;
  }

  @Override
  public void save(StateWriter out) {
    out.putInt(VERSION).putLong(rng.state()).putBoolean(opened != null);
    if (opened != null) {
      opened.save(out, RegionView::pack);
      (population == null ? dormant : population.save()).forEach(part -> part.save(out));
    }
  }
}
