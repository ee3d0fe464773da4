package atoll.internal.engine.algorithm.timed;

import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Survey;
import atoll.internal.engine.problem.Timetable;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One island of {@link TimedSearch}. An epoch ends with its work or with the round, whichever is
 * first.
 */
final class TimedSearcher implements Searcher {
  private static final long EPOCH_WORK = 5_000_000;

  /** Rounds on fewer places are as long as on this many. */
  private static final int FEWEST_PLACES = 100;

  /**
   * With no stop rule, rounds stop growing after this many, or each would improve on the last for
   * ever.
   */
  private static final int GROWING_ROUNDS = 8;

  private final Setup setup;
  private final Settings settings;
  private final Timetable timetable;
  private final Rng rng;
  private @Nullable Tour best;
  private @Nullable Tour current;
  private int round;
  private int kicksLeft;
  private int lastGoodRound;
  private long stalled;

  TimedSearcher(Setup setup, int island, @Nullable StateReader saved) {
    this.setup = setup;
    settings = setup.settings();
    timetable = (Timetable) setup.instance();
    rng = saved == null ? setup.islandRng(island) : new Rng(saved.getLong());
    if (saved != null) {
      best = Tour.readOptional(saved);
      current = Tour.readOptional(saved);
      round = saved.getInt();
      kicksLeft = saved.getInt();
      lastGoodRound = saved.getInt();
      stalled = saved.getLong();
    }
  }

  @Override
  public Report epoch(Order order, Cancellation cancellation) {
    NearCities near = NearCities.of(timetable, settings.get(TimedSearch.NEIGHBOURS), cancellation);
    Annealer<?> annealer =
        timetable.bands().windows() == null
            ? new BandAnnealer(timetable, near, rng, cancellation)
            : new WindowAnnealer(timetable, near, rng, cancellation);
    Tour before = best;
    Tour child = null;
    List<Survey.Receipt> arrivals = new ArrayList<>();
    if (order instanceof Order.Cross cross && before != null && !cross.partner().equals(before)) {
      child = cross(annealer, cross.partner());
      long gain = Math.max(0, before.length() - child.length());
      arrivals.add(new Survey.Receipt(Survey.ArrivalKind.CROSSOVER, cross.partner(), gain));
    }
    if (kicksLeft == 0) {
      beginRound(annealer, child);
    }
    anneal(annealer, cancellation);
    boolean improved = !Objects.equals(best, before);
    return Report.of(improved ? best : null, annealer.work())
        .withStalled(stalled)
        .withCrossovers(child == null ? 0 : 1, improved && Objects.equals(best, child))
        .withData(kicksLeft)
        .surveyed(setup, () -> Survey.of(current, arrivals))
        .withFinished(
            setup.ownBudget()
                && kicksLeft == 0
                && round - lastGoodRound >= settings.get(TimedSearch.PATIENCE));
  }

  @Override
  public void save(StateWriter out) {
    out.putLong(rng.state());
    Tour.saveOptional(best, out);
    Tour.saveOptional(current, out);
    out.putInt(round);
    out.putInt(kicksLeft);
    out.putInt(lastGoodRound);
    out.putLong(stalled);
  }

  private Tour cross(Annealer<?> annealer, Tour mate) {
    return offer(
        annealer.cross(Objects.requireNonNull(best), mate, settings.get(TimedSearch.CHILDREN)));
  }

  /**
   * Starts from a new tour, or else by turns from the best tour and from its child with a partner's
   * tour or the last round's.
   */
  private void beginRound(Annealer<?> annealer, @Nullable Tour partnersChild) {
    Tour child = partnersChild;
    if (child == null && current != null && !current.equals(best)) {
      child = cross(annealer, current);
    }
    if (round % settings.get(TimedSearch.RESTART_EVERY) == 0) {
      Tour built = Tour.of(timetable, annealer.start());
      current = offer(annealer.polish((round == 0 ? setup.initialOr(built) : built).cities()));
    } else {
      current = child != null && round % 2 == 1 ? child : best;
    }
    round++;
    kicksLeft = roundKicks();
  }

  private void anneal(Annealer<?> annealer, Cancellation cancellation) {
    double cooling = settings.get(TimedSearch.TEMPERATURE) / roundKicks();
    annealer.schedule.load(Objects.requireNonNull(current).cities());
    while (kicksLeft > 0 && annealer.work() < EPOCH_WORK && !cancellation.requested()) {
      kicksLeft--;
      stalled++;
      annealer.kick(cooling * kicksLeft);
      if (annealer.beats(Objects.requireNonNull(best))) {
        offer(annealer.tour());
      }
    }
    current = annealer.tour();
    if (kicksLeft == 0) {
      current = offer(annealer.polish(current.cities()));
    }
  }

  private int roundKicks() {
    int grown = setup.ownBudget() ? Math.min(round, GROWING_ROUNDS) : round;
    double first =
        (double) settings.get(TimedSearch.KICKS) * Math.max(FEWEST_PLACES, timetable.size());
    return (int) (first * StrictMath.pow(settings.get(TimedSearch.GROWTH), grown - 1));
  }

  private Tour offer(Tour tour) {
    if (tour.beats(best)) {
      best = tour;
      stalled = 0;
      lastGoodRound = round;
    }
    return tour;
  }
}
