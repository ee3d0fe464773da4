package atoll.internal.formats.costs;

import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.SparseCosts;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.text.Limits;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;

/**
 * The legs that a matrix had before its forbidden ones were given the shortest way through other
 * places. They say which way that is.
 */
public final class Detours {
  private final SparseCosts legs;

  private record Arrival(double cost, int place) {}

  private record Tree(double[] costs, int[] previous) {}

  public Detours(SparseCosts legs) {
    this.legs = legs;
  }

  /**
   * Changes the matrix in place. A stated cost stands even where a detour is cheaper, and a leg
   * with no way stays forbidden. Returns the legs that it had before.
   */
  public static SparseCosts fill(Matrix matrix, String origin) {
    // With what it takes to sort them.
    Limits.checkMemory(
        origin, 28 * Arrays.stream(matrix.values()).filter(Double::isFinite).count());
    Detours detours = new Detours(SparseCosts.of(matrix.size(), matrix::forEachLeg));
    if (Arrays.stream(detours.legs.values()).anyMatch(cost -> cost < 0)) {
      throw new InputException(origin + ": --pass-through needs costs of 0 or more");
    }
    int size = matrix.size();
    // Sums in another order would differ in their last digits, and make the problem asymmetric.
    boolean symmetric = matrix.symmetric();
    double[] values = matrix.values();
    for (int from = 0; from < size; from++) {
      if (detours.legs.successors(from).count() < size - 1) {
        double[] shortest = detours.search(from, -1).costs();
        for (int to = 0; to < size; to++) {
          if (values[from * size + to] == Matrix.FORBIDDEN) {
            values[from * size + to] =
                symmetric && to < from ? values[to * size + from] : shortest[to];
          }
        }
      }
    }
    return detours.legs;
  }

  /** The places that a leg passes through, in order; none if it is direct, or has no way. */
  public List<Integer> via(int from, int to) {
    if (from == to || legs.find(from, to) >= 0) {
      return List.of();
    }
    int[] previous = search(from, to).previous();
    Deque<Integer> places = new ArrayDeque<>();
    for (int place = previous[to]; place >= 0 && place != from; place = previous[place]) {
      places.addFirst(place);
    }
    return List.copyOf(places);
  }

  /** Dijkstra's method, until it comes to a goal or, with −1, to every place. */
  private Tree search(int from, int goal) {
    int[] start = legs.start();
    int[] destinations = legs.destinations();
    Tree tree = new Tree(new double[legs.size()], new int[legs.size()]);
    Arrays.fill(tree.costs, Matrix.FORBIDDEN);
    Arrays.fill(tree.previous, -1);
    tree.costs[from] = 0;
    PriorityQueue<Arrival> queue = new PriorityQueue<>(Comparator.comparingDouble(Arrival::cost));
    for (Arrival next = new Arrival(0, from);
        next != null && next.place != goal;
        next = queue.poll()) {
      for (int leg = start[next.place];
          leg < start[next.place + 1] && next.cost == tree.costs[next.place];
          leg++) {
        double cost = next.cost + legs.values()[leg];
        if (cost < tree.costs[destinations[leg]]) {
          tree.costs[destinations[leg]] = cost;
          tree.previous[destinations[leg]] = next.place;
          queue.add(new Arrival(cost, destinations[leg]));
        }
      }
    }
    return tree;
  }
}
