package atoll.internal.coordinator.state;

import atoll.internal.coordinator.run.EpochRow;
import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Survey;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.Trait;
import atoll.internal.engine.tour.PiecewiseTour;
import atoll.internal.engine.tour.Tour;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Tells the events of each epoch of a recorded run. It only looks at the search. */
public final class EpochLog {
  private final Setup setup;
  private final LengthConverter lengths;
  private final Board board;
  private final BestTourTracker bestTour;
  private final DoubleSupplier seconds;
  private final RunEvents events;

  /** The shortest whole tour in each island's surveys. */
  private final Map<Integer, Long> shortest = new HashMap<>();

  EpochLog(
      Plan plan, Board board, BestTourTracker bestTour, DoubleSupplier seconds, RunEvents events) {
    setup = plan.setup();
    lengths = plan.lengths();
    this.board = board;
    this.bestTour = bestTour;
    this.seconds = seconds;
    this.events = events;
  }

  /** Takes a report that the strategy has absorbed, before the island has another order. */
  public void add(IslandRecord record, Report report) {
    if (!setup.settings().recorded()) {
      return;
    }
    Survey survey = report.survey();
    Tour tour = survey.tour();
    int island = record.island();
    boolean whole = tour != null && tour.size() == setup.instance().size();
    long current = tour != null && whole ? tour.length() : IslandRecord.NO_TOUR;
    long best = shortest.merge(island, Math.min(current, record.best()), Math::min);
    long global = board.bestLength();
    double distance =
        tour == null || global == IslandRecord.NO_TOUR
            ? Double.NaN
            : distance(tour, survey.standIns());
    double now = seconds.getAsDouble();
    long epoch = record.epochs();
    int[] senders = board.senders(island);
    FoundTour reference = bestTour.announced();
    // A row that waits for a slow listener holds no tour of the report's.
    long work = report.work();
    double cpu = survey.cpuNanos() / 1e9;
    double diversity = survey.diversity() * citiesForEachPlace();
    double[] figures = survey.figures();
    List<Survey.Receipt> arrivals = survey.arrivals();
    events.epoch(
        () -> {
          List<EpochRow.TourMove> moves = new ArrayList<>();
          for (Survey.Receipt each : arrivals) {
            moves.add(
                new EpochRow.TourMove(
                    each.from() == Board.NO_ISLAND && moves.size() < senders.length
                        ? senders[moves.size()]
                        : each.from(),
                    each.kind().name().toLowerCase(Locale.ROOT),
                    whole ? converted(each.length(), reference) : Double.NaN,
                    each.gain() * lengths.difference(1)));
          }
          return new EpochRow(
              now,
              island,
              epoch,
              work,
              cpu,
              converted(best, reference),
              converted(current, reference),
              converted(global, reference),
              diversity,
              distance,
              figures,
              moves);
        });
  }

  private double distance(Tour tour, int standIns) {
    PiecewiseTour layout = board.layout();
    int[] cities = tour.cities();
    int lacking = 0;
    for (int at = 0, last = cities.length - 1; at < cities.length; last = at++) {
      lacking += layout.joins(cities[last], cities[at]) ? 0 : 1;
    }
    return (double) Math.max(0, lacking - standIns)
        / (cities.length - standIns)
        * citiesForEachPlace();
  }

  /** With asymmetric costs, half of the edges are the fixed ones inside places. */
  private int citiesForEachPlace() {
    return setup.instance() instanceof Graph && setup.instance().traits().contains(Trait.ASYMMETRIC)
        ? 2
        : 1;
  }

  private static double converted(long length, @Nullable FoundTour reference) {
    return reference == null || length == IslandRecord.NO_TOUR
        ? Double.NaN
        : reference.estimate(length);
  }
}
