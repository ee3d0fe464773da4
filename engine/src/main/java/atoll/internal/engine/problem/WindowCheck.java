package atoll.internal.engine.problem;

import atoll.internal.engine.support.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Checks a problem's windows, and finds those that plainly cannot be met. Passing does not prove
 * that they can.
 */
final class WindowCheck {
  static final String NONE_ON_TIME = "no tour is on time, and that is proven";

  private static final int MOST_NAMED = 10;

  private final Problem problem;
  private final TimeBands bands;
  private final Windows windows;
  private final int size;
  private final int origin;

  private WindowCheck(Problem problem, TimeBands bands, Windows windows) {
    this.problem = problem;
    this.bands = bands;
    this.windows = windows;
    size = problem.size();
    origin = problem.route().origin();
  }

  static void run(Problem problem) {
    if (problem.costs() instanceof TimeBands bands && bands.windows() != null) {
      WindowCheck check = new WindowCheck(problem, bands, bands.windowsOrOpen());
      check.requireWellFormed();
      double[] soonest = check.soonestBegins();
      check.refuse(check.unreachable(soonest));
      check.refuse(check.clashes(soonest));
    }
  }

  static String listed(List<String> items) {
    return String.join(", ", items.subList(0, Math.min(MOST_NAMED, items.size())))
        + (items.size() > MOST_NAMED ? " and " + (items.size() - MOST_NAMED) + " more" : "");
  }

  /** Ends the message that no tour is on time, since a misread unit is the commonest cause. */
  static String unitNote(Problem problem) {
    Places places = problem.places();
    if (!(problem.costs() instanceof TimeBands bands) || bands.windows() == null) {
      return "";
    }
    double[] latest = bands.windowsOrOpen().latest();
    return switch (places.timeUnit()) {
          case "" -> "; times count in the unit of the travel times";
          case Places.CLOCK -> "; times count in minutes since midnight";
          case "s" -> "; times count in seconds";
          default -> "; times count in " + places.timeUnit();
        }
        + IntStream.range(0, latest.length)
            .filter(place -> Double.isFinite(latest[place]))
            .mapToObj(
                place ->
                    ", and "
                        + Validation.place(problem, place)
                        + " was read as closing at "
                        + places.moment(latest[place]))
            .findFirst()
            .orElse("");
  }

  private void refuse(List<String> causes) {
    if (!causes.isEmpty()) {
      throw new InputException(NONE_ON_TIME + ": " + listed(causes) + unitNote(problem));
    }
  }

  private void requireWellFormed() {
    if (windows.earliest().length != size || windows.latest().length != size) {
      throw new InputException(
          "there are " + windows.earliest().length + " windows for " + size + " places");
    }
    for (int place = 0; place < size; place++) {
      requireOrdered(name(place), windows.earliest()[place], windows.latest()[place]);
    }
    if (windows.back().length > 0) {
      requireOrdered("the return", windows.back()[0], windows.back()[1]);
    }
    if (Arrays.stream(windows.legCosts()).anyMatch(cost -> !(cost >= 0))) {
      throw new InputException("with time windows, no cost may be negative");
    }
  }

  private static void requireOrdered(String subject, double earliest, double latest) {
    if (!(earliest <= latest && earliest < 1e100 && latest > -1e100)) {
      throw new InputException(
          "the window of "
              + subject
              + " runs from "
              + earliest
              + " to "
              + latest
              + "; it must open before it closes");
    }
  }

  /** The earliest start of service at each place, by any way: Dijkstra's method, on the clock. */
  private double[] soonestBegins() {
    double[] soonest = new double[size];
    Arrays.setAll(
        soonest,
        place ->
            origin == Route.ANY || place == origin
                ? Math.max(bands.depart(), windows.earliest()[place])
                : Double.POSITIVE_INFINITY);
    boolean[] settled = new boolean[size];
    for (int round = 0; round < size && origin != Route.ANY; round++) {
      int from = -1;
      for (int place = 0; place < size; place++) {
        from = !settled[place] && (from < 0 || soonest[place] < soonest[from]) ? place : from;
      }
      settled[from] = true;
      double left = soonest[from] + service(from);
      int band = bands.bandAt(left);
      for (int to = 0; to < size && Double.isFinite(left); to++) {
        if (!settled[to]) {
          soonest[to] =
              Math.min(
                  soonest[to],
                  Math.max(windows.earliest()[to], bands.arrival(left, band, from, to)));
        }
      }
    }
    return soonest;
  }

  private List<String> unreachable(double[] soonest) {
    return stops()
        .filter(
            place ->
                Double.isFinite(soonest[place])
                    && Windows.lateness(soonest[place], windows.latest()[place]) > 0)
        .mapToObj(
            place ->
                name(place)
                    + " is reached at least "
                    + problem.places().duration(soonest[place] - windows.latest()[place])
                    + " late")
        .toList();
  }

  /** Pairs of places of which neither can be served before the other. */
  private List<String> clashes(double[] soonest) {
    double[] quickest = bands.fastest();
    double[] out = new double[size];
    double[] in = new double[size];
    Arrays.fill(out, Double.POSITIVE_INFINITY);
    Arrays.fill(in, Double.POSITIVE_INFINITY);
    new Matrix(size, quickest)
        .forEachLeg(
            (from, to, time) -> {
              out[from] = Math.min(out[from], time);
              in[to] = Math.min(in[to], time);
            });
    // A way through other places may be quicker than the leg, but must leave the one and enter the
    // other.
    Overrun overrun =
        (from, to) ->
            Windows.lateness(
                soonest[from]
                    + service(from)
                    + Math.min(quickest[from * size + to], out[from] + in[to]),
                windows.latest()[to]);
    List<String> causes = new ArrayList<>();
    stops()
        .forEach(
            one ->
                stops()
                    .filter(
                        other ->
                            other > one && overrun.of(one, other) > 0 && overrun.of(other, one) > 0)
                    .findFirst()
                    .ifPresent(
                        other -> {
                          double least = Math.min(overrun.of(one, other), overrun.of(other, one));
                          causes.add(
                              name(one)
                                  + " and "
                                  + name(other)
                                  + " cannot both be met"
                                  + (Double.isFinite(least)
                                      ? " (one is at least "
                                          + problem.places().duration(least)
                                          + " late)"
                                      : ""));
                        }));
    return causes;
  }

  private interface Overrun {
    double of(int from, int to);
  }

  private IntStream stops() {
    return IntStream.range(0, size).filter(place -> place != origin);
  }

  private double service(int place) {
    return place == origin ? 0 : bands.service()[place];
  }

  private String name(int place) {
    return Validation.place(problem, place);
  }
}
