package atoll.internal.engine.algorithm.timed;

import atoll.internal.engine.problem.Objective;
import atoll.internal.engine.problem.Timetable;
import atoll.internal.engine.problem.Windows;
import java.util.Arrays;
import java.util.stream.Stream;

/** A tour that may be late, with its times and what the windows of each of its tails come to. */
final class WindowSchedule extends TimedOrder {

  /** By position: the stop alone, and all the stops from it to the end. */
  final WindowStretch[] stops;

  final WindowStretch[] tails;

  /** By position: the leg that leaves it, when that is, and the cost and the overrun until then. */
  final double[] legTimes;

  final double[] legCosts;
  final double[] departures;
  final double[] costs;
  final double[] overruns;

  private final Timetable timetable;
  private final double[] earliest;
  private final double[] latest;
  private final double[] fixedCosts;

  WindowSchedule(Timetable timetable) {
    super(timetable);
    this.timetable = timetable;
    Windows windows = timetable.bands().windowsOrOpen();
    earliest = windows.earliest();
    latest =
        Arrays.stream(windows.latest()).map(time -> time + Windows.tolerance(time) / 2).toArray();
    fixedCosts = windows.objective() == Objective.COST ? windows.legCosts() : new double[0];
    stops = Stream.generate(WindowStretch::new).limit(size + 1L).toArray(WindowStretch[]::new);
    tails = Stream.generate(WindowStretch::new).limit(size + 1L).toArray(WindowStretch[]::new);
    legTimes = new double[size + 1];
    legCosts = new double[size + 1];
    departures = new double[size + 1];
    costs = new double[size + 1];
    overruns = new double[size + 1];
    departures[0] = timetable.bands().depart();
    stops[size].set(size, earliest[0], latest[0], 0);
    tails[size].copy(stops[size]);
  }

  boolean constant() {
    return timetable.bands().starts().length == 1;
  }

  /** A new leg between two positions, at the pace of the hour at a third. */
  double time(int from, int to, int at) {
    return clock.pace(bands[at], order[from], order[to]);
  }

  /** The cost of a leg between two positions that takes so long. */
  double cost(int from, int to, double time) {
    return fixedCosts.length == 0 ? time : timetable.cost(order[from], order[to], time);
  }

  @Override
  void load(int[] cities) {
    int before = 0;
    int after = size;
    while (before + 1 < size && cities[before + 1] == order[before + 1]) {
      before++;
    }
    while (after - 1 > before && cities[after - 1] == order[after - 1]) {
      after--;
    }
    adopt(cities, before, after);
  }

  /**
   * Drives a move leg by leg, and makes a stretch that has its cost, its overrun and, as its span,
   * the arrival after it.
   */
  void drive(Splice move, WindowStretch result) {
    move.arrange(order, scratch);
    double now = departures[move.before()];
    int band = bands[move.before()];
    result.cost = 0;
    result.overrun = 0;
    for (int at = move.before() + 1, from = order[move.before()]; ; from = scratch[at++]) {
      int to = scratch[at];
      double arrival = clock.leg(now, band, from, to);
      result.cost +=
          fixedCosts.length == 0 ? arrival - now : timetable.cost(from, to, arrival - now);
      if (at == move.after()) {
        result.span = arrival;
        return;
      }
      result.overrun += Math.max(0, arrival - latest[to]);
      now = begin(to, arrival) + clock.service(to);
      band = clock.bandAt(now, band);
    }
  }

  @Override
  void adopt(int[] cities, int before, int after) {
    for (int at = before + 1; at < after; at++) {
      int city = cities[at];
      order[at] = city;
      position[city] = at;
      stops[at].set(at, earliest[city], latest[city], clock.service(city));
    }
    boolean constant = constant();
    int changed = after;
    for (int at = before; at < size; at++) {
      int to = order[at + 1];
      double left = departures[at];
      if (at < after || !constant) {
        double time =
            constant ? time(at, at + 1, at) : clock.leg(left, bands[at], order[at], to) - left;
        changed = time != legTimes[at] ? Math.max(changed, at + 1) : changed;
        legTimes[at] = time;
        legCosts[at] = cost(at, at + 1, time);
      }
      double arrival = left + legTimes[at];
      costs[at + 1] = costs[at] + legCosts[at];
      overruns[at + 1] = overruns[at] + (arrival > latest[to] ? arrival - latest[to] : 0);
      departures[at + 1] = begin(to, arrival) + clock.service(to);
      bands[at + 1] = constant ? 0 : clock.bandAt(departures[at + 1], bands[at]);
    }
    for (int at = changed - 1; at > 0; at--) {
      tails[at].join(stops[at], legTimes[at], legCosts[at], tails[at + 1]);
    }
  }

  private double begin(int city, double arrival) {
    return arrival < earliest[city]
        ? earliest[city]
        : arrival > latest[city] ? latest[city] : arrival;
  }
}
