package atoll.internal.engine.algorithm.regions;

import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Plateau;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.TourChange;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives each pass more work than the one before, and splices what comes back into SOL_0. Every
 * topology acts as a star.
 */
public final class RegionStrategy implements Strategy {
  /** The work for each city in the first pass with kicks, and in the first with EAX. */
  private static final int FIRST_KICKS = 100;

  private static final int FIRST_BREEDING = 4000;
  private static final int MOST_EFFORT = 100_000;

  /** Under {@code auto}, the passes before EAX takes over. */
  public static final int LK_PASSES = 6;

  private static final int REGION = 5000;
  private static final int SMALLEST_REGION = 200;

  /** Borders cost length, and a quick pass gains little from the cache, so it has few regions. */
  private static final int MOST_QUICK_REGIONS = 24;

  private Setup setup;
  private final RegionScheduler scheduler;
  private final Plateau plateau;
  private int jobs;

  RegionStrategy(Setup setup, @Nullable StateReader saved) {
    this.setup = setup;
    scheduler = new RegionScheduler(setup.graph(), setup.seed(), setup.islands(), saved);
    long cities = setup.instance().size();
    plateau =
        new Plateau(
            Math.max(1000 * cities, Math.min(50_000 * cities, 200_000_000)),
            Math.min(3e-3, 3e-9 * cities),
            saved);
    jobs = saved == null ? 0 : saved.getInt();
  }

  /** How many passes have been dealt out in full. */
  public int passesDealt() {
    return scheduler.pass() + (scheduler.passDealt() ? 1 : 0);
  }

  @Override
  public Order next(int island, Board board) {
    if (board.bestLength() == Long.MAX_VALUE) {
      return RegionJob.FIRST_TOUR.toOrder();
    }
    if (scheduler.passDealt()) {
      scheduler.beginPass(regionsOf(scheduler.pass() + 1));
    }
    int pass = scheduler.pass();
    return new RegionJob(breeds(pass), effort(pass), jobs++, scheduler.deal(island, board))
        .toOrder();
  }

  private int firstBreedingPass() {
    return switch (setup.settings().get(Regions.INSIDE)) {
      case "lk" -> Integer.MAX_VALUE;
      case "eax" -> 1;
      default -> LK_PASSES;
    };
  }

  private boolean breeds(int pass) {
    return pass >= firstBreedingPass();
  }

  private int effort(int pass) {
    if (breeds(pass)) {
      return (int)
          Math.min(MOST_EFFORT, Math.scalb((double) FIRST_BREEDING, pass - firstBreedingPass()));
    }
    return pass == 0 ? 0 : FIRST_KICKS << Math.min(pass - 1, 4);
  }

  /** A multiple of the islands, where the regions then stay large enough. */
  private int regionsOf(int pass) {
    int cities = setup.instance().size();
    int size = setup.settings().get(Regions.SIZE);
    if (size > 0) {
      return Math.max(1, cities / Math.max(16, size));
    }
    int wanted =
        Math.min(1 + cities / REGION, breeds(pass) ? Integer.MAX_VALUE : MOST_QUICK_REGIONS);
    int shared = (wanted + setup.islands() - 1) / setup.islands() * setup.islands();
    return Math.max(1, Math.min(shared, cities / SMALLEST_REGION));
  }

  @Override
  public void absorb(int island, Report report, Board board) {
    scheduler.release(island);
    if (report.data().length > 0) {
      board.apply(TourChange.fromInts(report.data()), island, false);
    }
    plateau.note(report, board);
  }

  @Override
  public boolean resize(Setup changed, Map<Integer, Searcher> retired) {
    setup = changed;
    scheduler.resize(changed.islands());
    return true;
  }

  @Override
  public boolean converged(Board board) {
    return plateau.reached();
  }

  @Override
  public void save(StateWriter out) {
    scheduler.save(out);
    plateau.save(out);
    out.putInt(jobs);
  }
}
