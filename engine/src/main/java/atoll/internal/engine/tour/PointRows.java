package atoll.internal.engine.tour;

import atoll.internal.engine.problem.Embedding;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.spatial.KdTree;
import atoll.internal.engine.spatial.Probe;
import atoll.internal.engine.spatial.Sites;
import atoll.internal.engine.support.Cancellation;

/**
 * Neighbours from coordinates. Cities on one point count once: a city lists the twins beside it in
 * its site's ring, and one city of each other site. That city is the site's first or last, since a
 * tour that follows the ring enters and leaves the site there.
 */
final class PointRows implements RowFinder {
  private static final int BATCH = 1024;

  private final Graph graph;
  private final int k;
  private final boolean spread;
  private final Sites sites;
  private final KdTree tree;

  PointRows(Graph graph, Embedding embedding, int k, boolean spread, Cancellation cancel) {
    this.graph = graph;
    this.k = k;
    this.spread = spread;
    sites = new Sites(embedding, NeighbourTable.openCities(graph), cancel);
    tree = new KdTree(embedding, sites.leaders(), cancel);
  }

  @Override
  public int batches() {
    return (tree.size() + BATCH - 1) / BATCH;
  }

  @Override
  public void fill(int batch, NeighbourTable table, Cancellation cancel) {
    Probe probe = new Probe(tree, k);
    Shortlist row = new Shortlist(k);
    int rows = 0;
    for (int slot = batch * BATCH; slot < Math.min(tree.size(), (batch + 1) * BATCH); slot++) {
      int city = tree.city(slot);
      do {
        if ((++rows & 31) == 0) {
          cancel.check();
        }
        choose(city, slot, probe, row);
        table.write(city, row);
        city = sites.next(city);
      } while (city != tree.city(slot));
    }
  }

  private void choose(int city, int slot, Probe probe, Shortlist row) {
    row.clear();
    if (sites.next(city) != city) {
      add(city, sites.next(city), row);
      if (k >= 4) {
        add(city, sites.previous(city), row);
      }
    }
    int partner = graph.fixedPartner(city, 0);
    int skip =
        partner != Graph.NONE && partner != graph.hub() && sites.next(partner) == partner
            ? partner
            : Graph.NONE;
    int room = k - row.size();
    if (spread) {
      addFound(city, probe, probe.quadrants(slot, room / 4, skip), row);
    }
    if (row.size() < k) {
      addFound(city, probe, probe.nearest(slot, room, skip), row);
    }
    for (int twin = sites.next(city); twin != city && row.size() < k; twin = sites.next(twin)) {
      add(city, twin, row);
    }
  }

  private void addFound(int city, Probe probe, int count, Shortlist row) {
    for (int i = 0; i < count && row.size() < k; i++) {
      int first = probe.found(i);
      int last = sites.previous(first);
      boolean takeLast =
          ((city + first) & 1) == 0 ? !graph.isFixed(city, last) : graph.isFixed(city, first);
      add(city, takeLast ? last : first, row);
    }
  }

  private void add(int city, int other, Shortlist row) {
    if (!graph.isFixed(city, other) && !row.contains(other)) {
      row.offer(other, graph.distance(city, other));
    }
  }
}
