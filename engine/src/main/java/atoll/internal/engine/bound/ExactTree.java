package atoll.internal.engine.bound;

import static atoll.internal.engine.problem.Graph.NONE;

import atoll.internal.engine.problem.Embedding;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.spatial.KdTree;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.DisjointSets;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The lightest 1-tree of the complete graph under penalties, by Borůvka's method: each part of the
 * growing forest finds its lightest edge to another part. With coordinates, a search skips a box
 * that lies within the part, or whose distance and least penalty already weigh too much.
 */
final class ExactTree {
  /** Several times the relative error of adding up a weight in doubles. */
  private static final double ROUNDING = 0x1p-48;

  private final Graph graph;
  private final Apex apex;
  private final Cancellation cancel;
  private final @Nullable KdTree boxes;
  private final double floor;

  /** The cities that can take an edge that is not fixed, in the tree's slot order. */
  private final int[] open;

  private final DisjointSets parts;
  private final int[] partAt;

  /** No edge from the slot's city to another part is lighter. It only rises as parts grow. */
  private final double[] atLeast;

  /** For each box, its least penalty, and the part that holds all its cities, or NONE. */
  private final double[] leastPenalty;

  private final int[] solePart;

  /** Each part's lightest edge so far. */
  private final double[] lightest;

  private final int[] inside;
  private final int[] outside;
  private final int[] degrees;
  private double[] penalties = {};
  private double length;

  ExactTree(Graph graph, Apex apex, Cancellation cancel) {
    this.graph = graph;
    this.apex = apex;
    this.cancel = cancel;
    int cities = graph.size() - 1;
    open = IntStream.range(0, cities).filter(city -> graph.fixedPartner(city, 1) == NONE).toArray();
    cancel.check();
    Embedding embedding = graph.embedding();
    boxes = embedding == null ? null : new KdTree(embedding, open, cancel);
    floor = embedding == null ? 0 : embedding.floor() * (1 - 1e-12);
    if (boxes != null) {
      Arrays.setAll(open, boxes::city);
    }
    parts = new DisjointSets(cities);
    partAt = new int[open.length];
    atLeast = new double[open.length];
    leastPenalty = new double[boxes == null ? 0 : boxes.nodeCount()];
    solePart = new int[leastPenalty.length];
    lightest = new double[cities];
    inside = new int[cities];
    outside = new int[cities];
    degrees = new int[cities + 1];
  }

  /** A length that no tour is under, in search units. The tree's edges are added to the pool. */
  double bound(double[] given, EdgePool pool) {
    penalties = given;
    parts.reset();
    length = 0;
    Arrays.fill(degrees, 0);
    Arrays.fill(atLeast, Double.NEGATIVE_INFINITY);
    int cities = lightest.length;
    for (int i = 0; i < 2 * cities && graph.hasFixedEdges(); i++) {
      cancel.poll(i);
      int partner = graph.fixedPartner(i / 2, i % 2);
      if (partner != NONE && partner < cities && parts.union(i / 2, partner)) {
        take(i / 2, partner);
      }
    }
    while (parts.sizeOf(0) < cities) {
      grow(pool);
    }
    apex.attach(penalties);
    take(cities, apex.first());
    take(cities, apex.second());
    double total = length;
    double magnitude = length;
    for (int city = 0; city < cities; city++) {
      cancel.poll(city);
      total += penalties[city] * (degrees[city] - 2);
      magnitude += Math.abs(penalties[city]) * (degrees[city] + 2);
    }
    return total - ROUNDING * cities * magnitude;
  }

  private void take(int a, int b) {
    length += (double) graph.distance(a, b);
    degrees[a]++;
    degrees[b]++;
  }

  /** One round. Parts whose picks form a cycle picked equal weights, so any of them may go. */
  private void grow(EdgePool pool) {
    for (int slot = 0; slot < open.length; slot++) {
      cancel.poll(slot);
      partAt[slot] = parts.find(open[slot]);
    }
    Arrays.fill(lightest, Double.POSITIVE_INFINITY);
    if (boxes != null) {
      summarise(boxes);
    }
    double unlinked = graph.linked(0) == null ? Double.NEGATIVE_INFINITY : searchLinks();
    for (int slot = 0; slot < open.length; slot++) {
      if ((slot & 31) == 0) {
        cancel.check();
      }
      if (Math.max(atLeast[slot], unlinked) < lightest[partAt[slot]]) {
        search(slot);
        atLeast[slot] = lightest[partAt[slot]];
      }
    }
    for (int part = 0; part < lightest.length; part++) {
      cancel.poll(part);
      if (lightest[part] < Double.POSITIVE_INFINITY && parts.union(inside[part], outside[part])) {
        take(inside[part], outside[part]);
        pool.add(inside[part], outside[part]);
      }
    }
  }

  /** Considers an edge list's own legs, and returns a weight that no other edge is under. */
  private double searchLinks() {
    double least = Double.POSITIVE_INFINITY;
    for (int slot = 0; slot < open.length; slot++) {
      cancel.poll(slot);
      least = Math.min(least, penalties[open[slot]]);
      for (int city : Objects.requireNonNull(graph.linked(open[slot]))) {
        int other = Arrays.binarySearch(open, city);
        if (other >= 0) {
          consider(slot, other);
        }
      }
    }
    return graph.unlinkedDistance() + 2 * least;
  }

  private void summarise(KdTree tree) {
    for (int node = tree.nodeCount() - 1; node >= 0; node--) {
      cancel.poll(node);
      int right = tree.right(node);
      if (right != 0) {
        leastPenalty[node] = Math.min(leastPenalty[node + 1], leastPenalty[right]);
        solePart[node] = solePart[node + 1] == solePart[right] ? solePart[right] : NONE;
        continue;
      }
      leastPenalty[node] = Double.POSITIVE_INFINITY;
      solePart[node] = partAt[tree.firstSlot(node)];
      for (int slot = tree.firstSlot(node); slot < tree.endSlot(node); slot++) {
        leastPenalty[node] = Math.min(leastPenalty[node], penalties[open[slot]]);
        solePart[node] = solePart[node] == partAt[slot] ? partAt[slot] : NONE;
      }
    }
  }

  private void search(int slot) {
    if (boxes == null) {
      for (int other = slot + 1; other < slot + open.length; other++) {
        consider(slot, other < open.length ? other : other - open.length);
      }
      return;
    }
    int node = boxes.leafOf(slot);
    visit(boxes, slot, node);
    for (; node != 0; node = boxes.parent(node)) {
      visit(boxes, slot, boxes.sibling(node));
    }
  }

  private void visit(KdTree tree, int slot, int node) {
    int part = partAt[slot];
    double room = lightest[part] - penalties[open[slot]] - leastPenalty[node];
    if (solePart[node] == part || tooFar(tree.squaredToBox(slot, node), room)) {
      return;
    }
    int right = tree.right(node);
    if (right != 0) {
      boolean leftFirst = slot < tree.firstSlot(node);
      visit(tree, slot, leftFirst ? node + 1 : right);
      visit(tree, slot, leftFirst ? right : node + 1);
      return;
    }
    for (int other = tree.firstSlot(node); other < tree.endSlot(node); other++) {
      consider(slot, other);
    }
  }

  /** Whether cities this far apart in the embedding, squared, are at least {@code room} apart. */
  private boolean tooFar(double square, double room) {
    return room <= 0 || floor * Math.sqrt(square) - 1 >= room;
  }

  private void consider(int slot, int other) {
    int part = partAt[slot];
    if (partAt[other] == part) {
      return;
    }
    int a = open[slot];
    int b = open[other];
    long distance = graph.distance(a, b);
    double weight = distance + (penalties[a] + penalties[b]);
    if (weight < lightest[part] && distance != Graph.ILLEGAL) {
      lightest[part] = weight;
      inside[part] = a;
      outside[part] = b;
    }
  }
}
