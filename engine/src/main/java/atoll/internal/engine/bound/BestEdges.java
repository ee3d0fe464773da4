package atoll.internal.engine.bound;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.engine.tour.Shortlist;
import java.util.Arrays;

/** Keeps each city's k edges of least α, the shorter on a tie, as edges come in any order. */
final class BestEdges {
  private final Graph graph;
  private final int k;
  private final int[] counts;
  private final int[] others;
  private final float[] shares;

  /** The bits of α and then of the length, as floats, which order as whole numbers do. */
  private final long[] keys;

  BestEdges(Graph graph, int k) {
    this.graph = graph;
    this.k = k;
    counts = new int[graph.size()];
    others = new int[Math.multiplyExact(graph.size(), k)];
    shares = new float[others.length];
    keys = new long[others.length];
  }

  /** Ignores an edge that is barred, or that could only close a cycle of fixed edges. */
  void offer(int a, int b, double alpha, double length, float share) {
    if (alpha < Graph.ILLEGAL) {
      long key =
          (long) Float.floatToRawIntBits((float) alpha) << 32
              | Float.floatToRawIntBits((float) length);
      insert(a, b, key, share);
      insert(b, a, key, share);
    }
  }

  /** While a row has room it just grows; after that a better edge replaces the worst. */
  private void insert(int city, int other, long key, float share) {
    int at = city * k;
    if (counts[city] < k) {
      at += counts[city]++;
    } else {
      for (int i = at + 1; i < (city + 1) * k; i++) {
        at = keys[i] > keys[at] ? i : at;
      }
      if (key >= keys[at]) {
        return;
      }
    }
    keys[at] = key;
    others[at] = other;
    shares[at] = share;
  }

  Candidates finish(long[] penalties, Cancellation cancel) {
    int[] start = new int[graph.size() + 1];
    int[] cities = new int[Arrays.stream(counts).sum()];
    long[] distances = new long[cities.length];
    long[] alphas = new long[cities.length];
    float[] listedShares = new float[cities.length];
    Shortlist byWeight = new Shortlist(k);
    for (int city = 0; city < graph.size(); city++) {
      cancel.poll(city);
      byWeight.clear();
      for (int at = city * k; at < city * k + counts[city]; at++) {
        byWeight.offer(at, graph.distance(city, others[at]) + penalties[others[at]]);
      }
      for (int i = 0; i < counts[city]; i++) {
        int at = byWeight.city(i);
        cities[start[city] + i] = others[at];
        listedShares[start[city] + i] = shares[at];
        distances[start[city] + i] = byWeight.key(i) - penalties[others[at]];
        alphas[start[city] + i] =
            Math.round((double) Float.intBitsToFloat((int) (keys[at] >>> 32)));
      }
      start[city + 1] = start[city] + counts[city];
    }
    return new Candidates(
        new Neighbours(start, cities, distances), alphas, listedShares, penalties);
  }
}
