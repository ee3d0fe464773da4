package atoll.internal.formats.check;

import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Route;
import atoll.internal.engine.support.InputException;
import java.util.Arrays;

/** Checks that some tour keeps all the fixed edges together with the route. */
final class FixedEdgeCheck {
  private static final int NONE = -1;

  private final Problem problem;
  private final boolean directed;

  /** Two slots for each place. With directed costs, the place before it and the place after it. */
  private final int[] partners;

  /** For a place at the end of a chain of fixed edges, the other end and the chain's places. */
  private final int[] otherEnd;

  private final int[] chainSize;

  private FixedEdgeCheck(Problem problem) {
    this.problem = problem;
    directed = problem.directed();
    partners = new int[2 * problem.size()];
    otherEnd = new int[problem.size()];
    chainSize = new int[problem.size()];
    Arrays.fill(partners, NONE);
    Arrays.setAll(otherEnd, place -> place);
    Arrays.fill(chainSize, 1);
  }

  static void run(Problem problem) {
    int[] pairs = problem.fixedEdges();
    if (pairs.length % 2 != 0) {
      throw new InputException("a fixed edge needs two places, but the last has one");
    }
    if (pairs.length > 0) {
      FixedEdgeCheck check = new FixedEdgeCheck(problem);
      for (int i = 0; i < pairs.length; i += 2) {
        check.add(pairs[i], pairs[i + 1]);
      }
      check.checkEnds();
    }
  }

  private void add(int from, int to) {
    Validation.requireInRange(problem, "a fixed edge names", from);
    Validation.requireInRange(problem, "a fixed edge names", to);
    if (from == to) {
      throw new InputException("a fixed edge joins " + name(from) + " to itself");
    }
    if (problem.costs().advance(0, from, to) == Matrix.FORBIDDEN) {
      throw new InputException(
          "the fixed edge " + Validation.leg(problem, from, to) + " is a forbidden leg");
    }
    if (partners[2 * from + 1] == to || (!directed && partners[2 * from] == to)) {
      return;
    }
    attach(from, 1, to);
    attach(to, 0, from);
    int first = otherEnd[from];
    int last = otherEnd[to];
    if (first != to) {
      int joined = chainSize[from] + chainSize[to];
      otherEnd[first] = last;
      otherEnd[last] = first;
      chainSize[first] = joined;
      chainSize[last] = joined;
    } else if (problem.route().open() || chainSize[from] < problem.size()) {
      throw new InputException(
          "the fixed edge "
              + Validation.leg(problem, from, to)
              + " closes a loop of "
              + chainSize[from]
              + " places, which "
              + (problem.route().open() ? "a path cannot have" : "leaves out the others"));
    }
  }

  private void attach(int place, int side, int partner) {
    int slot = 2 * place + side;
    if (!directed && partners[slot] != NONE) {
      slot ^= 1;
    }
    if (partners[slot] != NONE) {
      String excess =
          !directed
              ? "three fixed edges meet at "
              : side == 0 ? "two fixed edges lead to " : "two fixed edges leave ";
      throw new InputException(excess + name(place));
    }
    partners[slot] = partner;
  }

  private void checkEnds() {
    Route route = problem.route();
    if (!route.open()) {
      return;
    }
    requireFree(route.start(), 0, "start");
    requireFree(route.end(), 1, "end");
    if (route.start() != Route.ANY
        && otherEnd[route.start()] == route.end()
        && chainSize[route.start()] < problem.size()) {
      throw new InputException(
          "fixed edges lead "
              + Validation.leg(problem, route.start(), route.end())
              + ", the path's start and end, and leave out other places");
    }
  }

  private void requireFree(int place, int side, String end) {
    if (place != Route.ANY
        && partners[2 * place + side] != NONE
        && (directed || partners[2 * place + 1 - side] != NONE)) {
      throw new InputException(
          "the path cannot "
              + end
              + " at "
              + name(place)
              + ": a fixed edge puts a place "
              + (side == 0 ? "before" : "after")
              + " it");
    }
  }

  private String name(int place) {
    return Validation.place(problem, place);
  }
}
