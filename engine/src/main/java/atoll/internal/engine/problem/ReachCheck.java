package atoll.internal.engine.problem;

import atoll.internal.engine.support.InputException;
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
  private final double[][] tables;

  private ReachCheck(Problem problem, double[][] tables) {
    this.problem = problem;
    this.tables = tables;
    size = problem.size();
  }

  static void run(Problem problem) {
    if (problem.size() > 1 && problem.costs() instanceof Matrix matrix) {
      new ReachCheck(problem, new double[][] {matrix.values()}).check();
    } else if (problem.size() > 1 && problem.costs() instanceof TimeBands bands) {
      new ReachCheck(problem, bands.times()).check();
    }
  }

  private void check() {
    Route route = problem.route();
    refuse(
        places(place -> !hasLeg(place, true) && !hasLeg(place, false)), "no leg leads to or from ");
    refuseDeadEnds(false, route.start(), "no leg leads to ");
    refuseDeadEnds(true, route.end(), "no leg leaves ");
    int start = route.open() ? route.start() : 0;
    int end = route.open() ? route.end() : 0;
    if (start != Route.ANY) {
      refuse(
          unreached(start, true, false),
          "there is no way from " + Validation.place(problem, start) + " to ");
    }
    if (end != Route.ANY) {
      refuse(
          unreached(end, false, true),
          "there is no way to " + Validation.place(problem, end) + " from ");
    }
    refuse(
        unreached(0, true, true),
        "there is no way between " + Validation.place(problem, 0) + " and ");
  }

  /** A path has one end that needs no leg in this direction: the chosen one, or else any one. */
  private void refuseDeadEnds(boolean outward, int exempt, String cause) {
    boolean open = problem.route().open();
    int[] stuck = places(place -> !(open && place == exempt) && !hasLeg(place, outward));
    if (!open || exempt != Route.ANY || stuck.length > 1) {
      refuse(stuck, cause);
    }
  }

  private boolean hasLeg(int place, boolean outward) {
    for (int other = 0; other < size; other++) {
      if (other != place && (outward ? allowed(place, other) : allowed(other, place))) {
        return true;
      }
    }
    return false;
  }

  /** The places that a flood from the origin misses. It takes linear time on a full table. */
  private int[] unreached(int origin, boolean forward, boolean backward) {
    // The places before `reached` have been reached, and those before `done` also spread from.
    int[] queue = IntStream.range(0, size).toArray();
    queue[origin] = 0;
    queue[0] = origin;
    int reached = 1;
    for (int done = 0; done < reached; done++) {
      for (int i = reached; i < size; i++) {
        int other = queue[i];
        if ((forward && allowed(queue[done], other)) || (backward && allowed(other, queue[done]))) {
          queue[i] = queue[reached];
          queue[reached++] = other;
        }
      }
    }
    return Arrays.stream(queue, reached, size).sorted().toArray();
  }

  private boolean allowed(int from, int to) {
    for (double[] table : tables) {
      if (table[from * size + to] != Matrix.FORBIDDEN) {
        return true;
      }
    }
    return false;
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
      throw new InputException("no tour avoids the forbidden legs: " + cause + named + rest);
    }
  }
}
