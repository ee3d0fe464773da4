package atoll.internal.coordinator.actor;

import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.island.Partners;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Trait;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A small algorithm whose tour depends on every order and on the order of every report, so that any
 * slip of the coordinator shows. A hook lets a test break its epochs.
 */
public record Shuffler(Hook hook) implements Algorithm {
  public static final Shuffler SOUND =
      new Shuffler((island, epoch, report, cancellation) -> report);

  /** Sees each report before it leaves, those of replayed epochs included. */
  @FunctionalInterface
  public interface Hook {
    Report after(int island, int epoch, Report report, Cancellation cancellation);
  }

  /** Seeded points in a square. */
  public static Problem problem(int places, Metric metric) {
    return Problem.of(
        "test",
        new Points(2, new Random(places).doubles(2L * places, 0, 10_000).toArray(), metric));
  }

  @Override
  public String name() {
    return "shuffler";
  }

  @Override
  public String summary() {
    return "random reversals";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of();
  }

  @Override
  public Set<Trait> handles() {
    return Set.of(Trait.NO_COORDINATES);
  }

  @Override
  public Searcher searcher(Setup setup, int island, @Nullable StateReader saved) {
    return new Reverser(setup, island, saved, hook);
  }

  @Override
  public Strategy strategy(Setup setup, @Nullable StateReader saved) {
    return new Mixer(setup, saved);
  }

  private static final class Reverser implements Searcher {
    private final Setup setup;
    private final int island;
    private final Hook hook;
    private Rng rng;
    private Tour tour;
    private int epoch;

    Reverser(Setup setup, int island, @Nullable StateReader saved, Hook hook) {
      this.setup = setup;
      this.island = island;
      this.hook = hook;
      rng = saved == null ? setup.islandRng(island) : new Rng(saved.getLong());
      tour =
          saved == null
              ? Tour.of(setup.instance(), IntStream.range(0, setup.instance().size()).toArray())
              : Tour.read(saved);
      epoch = saved == null ? 0 : saved.getInt();
    }

    @Override
    public Report epoch(Order order, Cancellation cancellation) {
      Tour before = epoch++ == 0 ? null : tour;
      int crossovers = 0;
      if (order instanceof Order.Job job) {
        rng = Rng.stream(rng.state(), job.data()[0]);
        crossovers = job.tours().size();
        tour = job.tours().stream().filter(other -> other.beats(tour)).findFirst().orElse(tour);
      }
      for (int trial = 0; trial < 20; trial++) {
        int[] cities = tour.cities().clone();
        for (int i = rng.nextInt(cities.length), j = rng.nextInt(cities.length); i < j; i++, j--) {
          cities[i] = tour.cities()[j];
          cities[j] = tour.cities()[i];
        }
        Tour changed = Tour.of(setup.instance(), cities);
        tour = changed.beats(tour) ? changed : tour;
      }
      Report report =
          Report.of(tour.beats(before) ? tour : null, 20)
              .withCrossovers(crossovers, false)
              .withData(rng.nextInt(1000))
              .withFinished(setup.ownBudget() && epoch >= 5 + 3 * island);
      return hook.after(island, epoch, report, cancellation);
    }

    @Override
    public void save(StateWriter out) {
      out.putLong(rng.state());
      tour.save(out);
      out.putInt(epoch);
    }
  }

  private static final class Mixer implements Strategy {
    private final Partners partners;
    private int history;
    private int reports;

    Mixer(Setup setup, @Nullable StateReader saved) {
      partners = new Partners(setup, saved);
      history = saved == null ? 0 : saved.getInt();
      reports = saved == null ? 0 : saved.getInt();
    }

    @Override
    public Order next(int island, Board board) {
      history = 31 * history + island;
      Tour partner = history % 3 == 0 ? partners.partnerFor(island, board) : null;
      return new Order.Job(
          partner == null ? List.of() : List.of(partner),
          new int[] {history + board.archive().tours().size()});
    }

    @Override
    public void absorb(int island, Report report, Board board) {
      partners.note(island, report);
      history = 31 * history + report.data()[0];
      reports++;
      if (report.best() != null) {
        board.archive().add(report.best(), 50);
      }
    }

    @Override
    public boolean converged(Board board) {
      return reports >= 60;
    }

    @Override
    public void save(StateWriter out) {
      partners.save(out);
      out.putInt(history);
      out.putInt(reports);
    }
  }
}
