package atoll.internal.formats.check;

import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Route;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.problem.Windows;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.text.TimeText;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Checks a problem's windows, and finds those that plainly cannot be met. Passing does not prove
 * that they can. It looks at a limited number of legs, so on thousands of places it finds less.
 */
final class WindowCheck {
  static final String NONE_ON_TIME = "no tour is on time, and that is proven";

  private static final int MOST_NAMED = 10;

  /** About the most legs that each of the two checks times. */
  private static final int MOST_LEGS = 10_000_000;

  private final Problem problem;
  private final TimeBands bands;
  private final Windows windows;
  private final int size;
  private final int origin;

  /** The quickest leg out of each place and into it; empty until a clash is suspected. */
  private double[] out = {};

  private double[] in = {};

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
      double[] soonest = check.soonestBegins();
      check.refuse(check.unreachable(soonest));
      check.refuse(check.clashes(soonest));
    }
  }

  /** Refuses windows that make no sense on any route. */
  static void checkForm(Problem problem) {
    if (problem.costs() instanceof TimeBands bands && bands.windows() != null) {
      new WindowCheck(problem, bands, bands.windowsOrOpen()).requireWellFormed();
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
                        + TimeText.moment(places, latest[place]))
            .findFirst()
            .orElse("");
  }

  private void refuse(List<String> causes) {
    if (!causes.isEmpty()) {
      throw new NoTourException(
          NONE_ON_TIME + ": " + listed(causes) + unitNote(problem), problem, true);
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
    for (double cost : windows.legCosts()) {
      if (!(cost >= 0)) {
        throw new InputException("with time windows, no cost may be negative");
      }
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

  /**
   * The earliest start of service at each place, by any way: Dijkstra's method, on the clock. Where
   * the work runs out, the places that are left are served no sooner than the next to be settled.
   */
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
      if (round > MOST_LEGS / size) {
        double next = soonest[from];
        Arrays.setAll(
            soonest,
            place -> settled[place] ? soonest[place] : Math.max(next, windows.earliest()[place]));
        break;
      }
      settled[from] = true;
      double left = soonest[from] + service(from);
      int band = bands.bandAt(left);
      for (int to = 0; to < size && Double.isFinite(left); to++) {
        if (!settled[to] && soonest[to] > Math.max(left, windows.earliest()[to])) {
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
                    + TimeText.duration(problem.places(), soonest[place] - windows.latest()[place])
                    + " late")
        .toList();
  }

  /**
   * Pairs of places of which neither can be served before the other. Each place is tried with those
   * whose windows close next after its own.
   */
  private List<String> clashes(double[] soonest) {
    int[] closing =
        stops()
            .filter(place -> Double.isFinite(windows.latest()[place]))
            .boxed()
            .sorted(Comparator.comparingDouble(place -> windows.latest()[place]))
            .mapToInt(place -> place)
            .toArray();
    int partners = MOST_LEGS / size;
    int[] clashesWith = new int[size];
    Arrays.fill(clashesWith, size);
    for (int i = 0; i < closing.length; i++) {
      for (int j = i + 1; j < closing.length && j <= i + partners; j++) {
        int one = Math.min(closing[i], closing[j]);
        int other = Math.max(closing[i], closing[j]);
        if (other < clashesWith[one] && leastOverrun(soonest, closing[i], closing[j]) > 0) {
          clashesWith[one] = other;
        }
      }
    }
    return stops()
        .filter(one -> clashesWith[one] < size)
        .mapToObj(
            one -> {
              double least = leastOverrun(soonest, one, clashesWith[one]);
              return name(one)
                  + " and "
                  + name(clashesWith[one])
                  + " cannot both be met"
                  + (Double.isFinite(least)
                      ? " (one is at least " + TimeText.duration(problem.places(), least) + " late)"
                      : "");
            })
        .toList();
  }

  /** How late the second of two places is at least, in whichever order they come. */
  private double leastOverrun(double[] soonest, int a, int b) {
    if (overrun(soonest, a, b, quickest(a, b)) == 0
        || overrun(soonest, b, a, quickest(b, a)) == 0) {
      return 0;
    }
    // A way through other places may be quicker than the leg, but must leave the one and enter the
    // other.
    findQuickestLegs();
    return Math.min(
        overrun(soonest, a, b, Math.min(quickest(a, b), out[a] + in[b])),
        overrun(soonest, b, a, Math.min(quickest(b, a), out[b] + in[a])));
  }

  private double overrun(double[] soonest, int from, int to, double travel) {
    return Windows.lateness(soonest[from] + service(from) + travel, windows.latest()[to]);
  }

  private double quickest(int from, int to) {
    double least = Double.POSITIVE_INFINITY;
    for (double[] band : bands.times()) {
      least = Math.min(least, band[from * size + to]);
    }
    return least;
  }

  private void findQuickestLegs() {
    if (out.length > 0) {
      return;
    }
    out = new double[size];
    Arrays.fill(out, Double.POSITIVE_INFINITY);
    in = out.clone();
    for (double[] band : bands.times()) {
      for (int from = 0; from < size; from++) {
        for (int to = 0; to < size; to++) {
          double time = band[from * size + to];
          if (from != to && (time < out[from] || time < in[to])) {
            out[from] = Math.min(out[from], time);
            in[to] = Math.min(in[to], time);
          }
        }
      }
    }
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
