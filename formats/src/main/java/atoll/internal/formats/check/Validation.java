package atoll.internal.formats.check;

import atoll.internal.engine.problem.Itinerary;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Route;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.text.TimeText;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Checks problems and orders. Every failure is an {@link InputException} in the user's terms. */
public final class Validation {
  private Validation() {}

  /** Refuses a problem that is malformed or plainly has no tour. */
  public static void check(Problem problem) {
    checkForm(problem);
    checkReach(problem);
  }

  /** As {@link #check}, for a problem whose form was checked before it was given its route. */
  public static void checkRouted(Problem problem) {
    checkRoute(problem);
    FixedEdgeCheck.run(problem);
    checkReach(problem);
  }

  private static void checkReach(Problem problem) {
    ReachCheck.run(problem);
    WindowCheck.run(problem);
  }

  /** Refuses a problem that is malformed. */
  public static void checkForm(Problem problem) {
    if (problem.size() == 0) {
      throw new InputException("the problem has no places");
    }
    int names = problem.places().names().size();
    if (names != 0 && names != problem.size()) {
      throw new InputException(
          "the problem has " + names + " names for " + problem.size() + " places");
    }
    NumberCheck.run(problem);
    WindowCheck.checkForm(problem);
    checkRoute(problem);
    FixedEdgeCheck.run(problem);
  }

  /**
   * Refuses an order unless it visits each place once and keeps the fixed edges and a path's ends.
   * A round trip may begin anywhere, unless it is time-dependent.
   */
  public static void checkOrder(Problem problem, int[] order) {
    int[] position = positions(problem, order);
    Route route = problem.route();
    int start = route.open() || problem.costs() instanceof TimeBands ? route.origin() : Route.ANY;
    requireAt(problem, "start", start, order[0]);
    requireAt(problem, "end", route.end(), order[order.length - 1]);
    int[] pairs = problem.fixedEdges();
    boolean directed = pairs.length > 0 && problem.directed();
    for (int i = 0; i < pairs.length; i += 2) {
      int from = position[pairs[i]];
      int to = position[pairs[i + 1]];
      if (!follows(problem, from, to) && (directed || !follows(problem, to, from))) {
        throw new InputException(
            "the tour leaves out the fixed edge " + leg(problem, pairs[i], pairs[i + 1]));
      }
    }
  }

  /**
   * Refuses an order that takes a forbidden leg, naming the first such leg; or that is late, naming
   * where and by how much.
   */
  public static void requireFeasible(Problem problem, int[] order) {
    Itinerary day = Itinerary.of(problem, order);
    double[] totals = day == null ? problem.runningTotals(order) : day.totals();
    for (int i = 1; i < totals.length; i++) {
      if (!Double.isFinite(totals[i])) {
        throw new InputException(
            "the tour needs the forbidden leg "
                + leg(problem, order[i - 1], order[i % order.length]));
      }
    }
    if (day != null && Arrays.stream(day.lateness()).anyMatch(late -> late > 0)) {
      throw new InputException(
          "the tour is late "
              + WindowCheck.listed(
                  IntStream.range(0, totals.length)
                      .filter(stop -> day.lateness()[stop] > 0)
                      .mapToObj(
                          stop ->
                              (stop == order.length ? "back at " : "at ")
                                  + place(problem, order[stop % order.length])
                                  + " by "
                                  + TimeText.duration(problem.places(), day.lateness()[stop]))
                      .toList()));
    }
  }

  /**
   * Refuses the best order of a search, if it is no answer.
   *
   * @param proven whether the search was exact
   */
  public static void requireAnswer(Problem problem, int[] order, boolean proven) {
    try {
      requireFeasible(problem, order);
    } catch (InputException e) {
      String verdict;
      if (problem.hasWindows()) {
        verdict =
            proven
                ? WindowCheck.NONE_ON_TIME
                : "found no tour that is on time, which does not prove that there is none";
      } else {
        verdict =
            (proven ? "no tour avoids" : "found no tour that avoids") + " every forbidden leg";
      }
      throw new InputException(
          verdict + "; at best, " + e.getMessage() + WindowCheck.unitNote(problem), e);
    }
  }

  /** A place in a message: "place 3", or its name in quotes. */
  static String place(Problem problem, int place) {
    String label = problem.places().label(place);
    return label.equals(Integer.toString(place + 1)) ? "place " + label : "'" + label + "'";
  }

  static String leg(Problem problem, int from, int to) {
    return "from " + place(problem, from) + " to " + place(problem, to);
  }

  static void requireInRange(Problem problem, String subject, int place) {
    if (place < 0 || place >= problem.size()) {
      throw new InputException(
          subject
              + " place "
              + (place + 1L)
              + ", but the places are numbered 1 to "
              + problem.size());
    }
  }

  private static void checkRoute(Problem problem) {
    Route route = problem.route();
    if (route.start() != Route.ANY) {
      requireInRange(problem, "the start is", route.start());
    }
    if (route.end() != Route.ANY) {
      requireInRange(problem, "the end is", route.end());
    }
    if (problem.costs() instanceof TimeBands && problem.fixedEdges().length > 0) {
      throw new InputException(
          "a problem with time windows or time-dependent costs takes no fixed edges");
    }
  }

  private static int[] positions(Problem problem, int[] order) {
    int[] position = new int[problem.size()];
    Arrays.fill(position, -1);
    for (int i = 0; i < order.length; i++) {
      requireInRange(problem, "the tour visits", order[i]);
      if (position[order[i]] >= 0) {
        throw new InputException(
            "the tour visits "
                + place(problem, order[i])
                + " twice, as stops "
                + (position[order[i]] + 1)
                + " and "
                + (i + 1));
      }
      position[order[i]] = i;
    }
    for (int place = 0; place < position.length; place++) {
      if (position[place] < 0) {
        throw new InputException(
            "the tour visits "
                + order.length
                + " of the "
                + position.length
                + " places; it misses "
                + place(problem, place));
      }
    }
    return position;
  }

  private static void requireAt(Problem problem, String end, int wanted, int actual) {
    if (wanted != Route.ANY && wanted != actual) {
      throw new InputException(
          "the tour must "
              + end
              + " at "
              + place(problem, wanted)
              + ", not at "
              + place(problem, actual));
    }
  }

  private static boolean follows(Problem problem, int position, int next) {
    return next == position + 1
        || (!problem.route().open() && next == 0 && position == problem.size() - 1);
  }
}
