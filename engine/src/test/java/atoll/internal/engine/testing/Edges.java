package atoll.internal.engine.testing;

import atoll.internal.engine.tour.Tour;
import java.util.ArrayList;
import java.util.List;

/** A tour's edges as plain values, for comparing tours without the code under test. */
public final class Edges {
  private Edges() {}

  /** Each edge as its two cities, the lower first. */
  public static List<List<Integer>> of(Tour tour) {
    int[] order = tour.cities();
    List<List<Integer>> edges = new ArrayList<>();
    for (int at = 0; at < order.length; at++) {
      int next = order[(at + 1) % order.length];
      edges.add(List.of(Math.min(order[at], next), Math.max(order[at], next)));
    }
    return edges;
  }
}
