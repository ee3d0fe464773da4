package atoll.internal.engine.tour;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Cancellation;

/**
 * Neighbours from a table of distances. With no directions to spread over, up to half of a row is
 * <em>relative</em> neighbours: each is the nearest city that is no nearer to an earlier pick. They
 * reach out of a cluster as quadrants do, and the edges of a shortest spanning tree are among them.
 */
final class MatrixRows implements RowFinder {
  private static final int BATCH = 32;

  private final Graph graph;
  private final int k;
  private final boolean spread;
  private final int[] open;

  MatrixRows(Graph graph, int k, boolean spread) {
    this.graph = graph;
    this.k = k;
    this.spread = spread;
    open = NeighbourTable.openCities(graph);
  }

  @Override
  public int batches() {
    return (open.length + BATCH - 1) / BATCH;
  }

  @Override
  public void fill(int batch, NeighbourTable table, Cancellation cancel) {
    int[] others = new int[open.length];
    long[] distances = new long[open.length];
    Shortlist nearest = new Shortlist(k);
    Shortlist row = new Shortlist(k);
    for (int index = batch * BATCH; index < Math.min(open.length, (batch + 1) * BATCH); index++) {
      int city = open[index];
      int count = 0;
      nearest.clear();
      row.clear();
      cancel.check();
      for (int other : Scan.others(graph, open, index, k)) {
        long distance = graph.distance(city, other);
        if (distance != Graph.ILLEGAL && !graph.isFixed(city, other)) {
          nearest.offer(other, distance);
          others[count] = other;
          distances[count++] = distance;
        }
      }
      while (spread && count > 0 && row.size() < (k + 1) / 2) {
        count = takeRelative(others, distances, count, row);
      }
      for (int i = 0; i < nearest.size() && row.size() < k; i++) {
        if (!row.contains(nearest.city(i))) {
          row.offer(nearest.city(i), nearest.key(i));
        }
      }
      table.write(city, row);
    }
  }

  /** Moves the nearest of the others to the row, drops those it shadows, and counts the rest. */
  private int takeRelative(int[] others, long[] distances, int count, Shortlist row) {
    int best = 0;
    for (int i = 1; i < count; i++) {
      best = distances[i] < distances[best] ? i : best;
    }
    int pick = others[best];
    row.offer(pick, distances[best]);
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long onward = graph.distance(pick, others[i]);
      if (onward == Graph.ILLEGAL && graph.fixedPartner(pick, 0) != Graph.NONE) {
        // With asymmetric costs the way on starts from the other half of the place.
        onward = graph.distance(graph.fixedPartner(pick, 0), others[i]);
      }
      if (onward >= distances[i] && onward > 0) {
        others[kept] = others[i];
        distances[kept++] = distances[i];
      }
    }
    return kept;
  }
}
