package atoll.internal.formats.check;

import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Route;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds places that forbidden legs plainly cut off. Passing does not prove that a tour exists,
 * which is as hard to decide as the problem itself.
 */
final class ReachCheck {
  private static final int MOST_NAMED = 5;

  private final Problem problem;
  private final int size;
  private final Links links;

  private ReachCheck(Problem problem, Links links) {
    this.problem = problem;
    this.links = links;
    size = problem.size();
  }

  static void run(Problem problem) {
    if (problem.size() > 1 && !(problem.costs() instanceof Points)) {
      new ReachCheck(problem, Links.of(problem.costs())).check();
    }
  }

  private void check() {
    Route route = problem.route();
    refuse(
        places(place -> !links.hasLeg(place, true) && !links.hasLeg(place, false)),
        "no leg leads to or from ");
    refuseDeadEnds(false, route.start(), "no leg leads to ");
    refuseDeadEnds(true, route.end(), "no leg leaves ");
    int start = route.open() ? route.start() : 0;
    int end = route.open() ? route.end() : 0;
    if (start != Route.ANY) {
      refuse(
          links.unreached(start, true, false),
          "there is no way from " + Validation.place(problem, start) + " to ");
    }
    if (end != Route.ANY) {
      refuse(
          links.unreached(end, false, true),
          "there is no way to " + Validation.place(problem, end) + " from ");
    }
    refuse(
        links.unreached(0, true, true),
        "there is no way between " + Validation.place(problem, 0) + " and ");
  }

  /** A path has one end that needs no leg in this direction: the chosen one, or else any one. */
  private void refuseDeadEnds(boolean outward, int exempt, String cause) {
    boolean open = problem.route().open();
    int[] stuck = places(place -> !(open && place == exempt) && !links.hasLeg(place, outward));
    if (!open || exempt != Route.ANY || stuck.length > 1) {
      refuse(stuck, cause);
    }
  }

  private int[] places(IntPredicate test) {
    return IntStream.range(0, size).filter(test).toArray();
  }

  private void refuse(int[] places, String cause) {
    if (places.length > 0) {
      String named =
          Arrays.stream(places)
              .limit(MOST_NAMED)
              .mapToObj(place -> Validation.place(problem, place))
              .collect(Collectors.joining(", "));
      String rest =
          places.length > MOST_NAMED ? " and " + (places.length - MOST_NAMED) + " more" : "";
      throw new NoTourException(
          "no tour avoids the forbidden legs: " + cause + named + rest, problem, false);
    }
  }
}
