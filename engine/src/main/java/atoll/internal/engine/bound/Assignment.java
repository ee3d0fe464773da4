package atoll.internal.engine.bound;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Cancellation;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * First penalties for asymmetric costs: the dual prices of the cheapest way to give each place a
 * successor, by the Hungarian method. That relaxation is often nearly tight, and an ascent from
 * zero would need thousands of steps to match it.
 */
final class Assignment {
  /** Past this many cost look-ups, the remaining rows are priced without being matched. */
  private static final long WORK_LIMIT = 100_000_000;

  private static final int FREE = -1;

  private final Graph graph;
  private final double[] penalties;
  private final int[] columns;
  private final int[] matchOf;

  /** For each column, the shortest augmenting path to it so far, and the column before it. */
  private final double[] reach;

  private final int[] via;
  private final boolean[] reached;

  /** The columns that the search has come to; all of them, unless the costs are an edge list. */
  private final int[] seen;

  private int seenCount;
  private long work;

  private Assignment(Graph graph, int[] columns, double[] penalties) {
    this.graph = graph;
    this.columns = columns;
    this.penalties = penalties;
    matchOf = new int[columns.length];
    Arrays.fill(matchOf, FREE);
    reach = new double[columns.length];
    via = new int[columns.length];
    reached = new boolean[columns.length];
    seen = new int[columns.length];
    Arrays.fill(reach, Double.POSITIVE_INFINITY);
  }

  /** Penalties under which no edge weighs under 0, and those of the best assignment weigh 0. */
  static double[] penalties(Graph graph, Cancellation cancel) {
    int last = graph.size() - 1;
    int[] open =
        IntStream.rangeClosed(0, last)
            .filter(city -> graph.fixedPartner(city, 1) == Graph.NONE)
            .toArray();
    int[] columns =
        Arrays.stream(open)
            .filter(city -> city != last && graph.distance(last, city) != Graph.ILLEGAL)
            .toArray();
    double[] penalties = new double[graph.size()];
    if (columns.length > 1 && 2 * columns.length == open.length) {
      Assignment assignment = new Assignment(graph, columns, penalties);
      Arrays.stream(open)
          .filter(city -> Arrays.binarySearch(columns, city) < 0)
          .forEach(row -> assignment.augment(row, cancel));
    }
    return penalties;
  }

  /** Dijkstra's search from a new row to a free column, along edges of non-negative weight. */
  private void augment(int row, Cancellation cancel) {
    for (; seenCount > 0; seenCount--) {
      reach[seen[seenCount - 1]] = Double.POSITIVE_INFINITY;
      reached[seen[seenCount - 1]] = false;
    }
    int column = FREE;
    do {
      cancel.check();
      relax(column == FREE ? row : matchOf[column], column);
      column = nearest();
      if (column == FREE) {
        return;
      }
      reached[column] = true;
    } while (matchOf[column] != FREE && work < WORK_LIMIT);
    penalties[row] -= reach[column];
    for (int i = 0; i < seenCount; i++) {
      int other = seen[i];
      if (reached[other] && other != column) {
        double lead = reach[column] - reach[other];
        penalties[columns[other]] += lead;
        penalties[matchOf[other]] -= lead;
      }
    }
    for (int at = matchOf[column] == FREE ? column : FREE; at != FREE; at = via[at]) {
      matchOf[at] = via[at] == FREE ? row : matchOf[via[at]];
    }
  }

  /** Extends the paths through a row, which was reached by a column or is the new one. */
  private void relax(int row, int from) {
    int[] linked = graph.linked(row);
    double sofar = from == FREE ? 0 : reach[from];
    for (int i = 0; i < (linked == null ? columns.length : linked.length); i++) {
      int column = linked == null ? i : Arrays.binarySearch(columns, linked[i]);
      if (column < 0 || reached[column]) {
        continue;
      }
      int city = columns[column];
      double length = sofar + graph.distance(row, city) + penalties[row] + penalties[city];
      if (length < reach[column] && !graph.isFixed(row, city)) {
        if (reach[column] == Double.POSITIVE_INFINITY) {
          seen[seenCount++] = column;
        }
        reach[column] = length;
        via[column] = from;
      }
    }
    work += linked == null ? columns.length : seenCount;
  }

  /** The nearest new column, or a free one on a tie; FREE if an edge list leads to none. */
  private int nearest() {
    int nearest = FREE;
    for (int i = 0; i < seenCount; i++) {
      int column = seen[i];
      if (!reached[column]
          && (nearest == FREE
              || reach[column] < reach[nearest]
              || (reach[column] == reach[nearest] && matchOf[column] == FREE))) {
        nearest = column;
      }
    }
    return nearest;
  }
}
