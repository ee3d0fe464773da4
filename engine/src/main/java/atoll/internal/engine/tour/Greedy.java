package atoll.internal.engine.tour;

import static atoll.internal.engine.problem.Graph.NONE;

import atoll.internal.engine.problem.Embedding;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.spatial.KdTree;
import atoll.internal.engine.spatial.Probe;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Greedy matching: take edges shortest first while they keep the cities in paths. The first round
 * uses the neighbour lists, and each later one the few nearest among the remaining ends. The hub's
 * free edges cost nothing, so they are left for the last two ends.
 */
final class Greedy {
  /** Edges are sorted by the exponent and the first 8 fraction bits of their weight: 0.4% steps. */
  private static final int FRACTION_BITS = 8;

  private static final int BUCKETS = 64 << FRACTION_BITS;
  private static final int NEAR_ENDS = 5;

  /** For fewer ends than this, measuring all pairs is quicker than a tree. */
  private static final int TREE_ENDS = 48;

  private final Graph graph;
  private final @Nullable Rng rng;
  private final double noise;
  private final Cancellation cancel;
  private final Fragments fragments;
  private final int[] bucketStart = new int[BUCKETS + 1];

  Greedy(Graph graph, @Nullable Rng rng, double noise, Cancellation cancel) {
    this.graph = graph;
    this.rng = rng;
    this.noise = noise;
    this.cancel = cancel;
    fragments = new Fragments(graph);
  }

  int[] build(Neighbours neighbours, long[] weights) {
    match(neighbours, weights);
    int hub = graph.hub();
    int goal = hub != NONE && fragments.otherEnd(hub) == hub ? 2 : 1;
    int[] ends = NeighbourTable.openCities(graph);
    for (int wanted = NEAR_ENDS; fragments.count() > goal; ) {
      int before = fragments.count();
      ends = stillEnds(ends);
      matchEnds(ends, wanted);
      if (fragments.count() == before) {
        break;
      }
      // When all the ends want the same few, longer lists keep the number of rounds small.
      if (before - fragments.count() < before / 4) {
        wanted *= 2;
      }
    }
    return fragments.toOrder(null);
  }

  private int[] stillEnds(int[] cities) {
    int count = 0;
    for (int city : cities) {
      if (fragments.otherEnd(city) != NONE) {
        cities[count++] = city;
      }
    }
    return Arrays.copyOf(cities, count);
  }

  private void match(Neighbours neighbours, long[] weights) {
    int[] start = neighbours.start();
    int[] cities = neighbours.cities();
    short[] buckets = new short[start[graph.size()]];
    for (int city = 0; city < graph.size(); city++) {
      cancel.poll(city);
      for (int at = start[city]; at < start[city + 1]; at++) {
        int other = cities[at];
        boolean skip =
            city == graph.hub()
                || other == graph.hub()
                || (other < city && neighbours.lists(other, city));
        buckets[at] = skip ? NONE : count(weights[at]);
      }
    }
    long[] sorted = new long[sumBuckets()];
    for (int city = 0; city < graph.size(); city++) {
      cancel.poll(city);
      for (int at = start[city]; at < start[city + 1]; at++) {
        if (buckets[at] != NONE) {
          sorted[bucketStart[buckets[at]]++] = (long) city << 32 | cities[at];
        }
      }
    }
    joinAll(sorted);
  }

  private void matchEnds(int[] ends, int wanted) {
    Embedding embedding = graph.embedding();
    int width = Math.min(wanted, ends.length);
    long[] edges = new long[ends.length * width];
    int count =
        embedding == null || ends.length < TREE_ENDS
            ? scanEnds(ends, width, edges)
            : probeEnds(new KdTree(embedding, ends, cancel), width, edges);
    Arrays.fill(bucketStart, 0);
    short[] buckets = new short[count];
    for (int i = 0; i < count; i++) {
      cancel.poll(i);
      buckets[i] = count(graph.distance((int) (edges[i] >>> 32), (int) edges[i]));
    }
    long[] sorted = new long[sumBuckets()];
    for (int i = 0; i < count; i++) {
      sorted[bucketStart[buckets[i]]++] = edges[i];
    }
    joinAll(sorted);
  }

  private int probeEnds(KdTree tree, int width, long[] edges) {
    Probe probe = new Probe(tree, width);
    int count = 0;
    for (int slot = 0; slot < tree.size(); slot++) {
      if ((slot & 31) == 0) {
        cancel.check();
      }
      int city = tree.city(slot);
      int found = probe.nearest(slot, width, fragments.otherEnd(city));
      for (int i = 0; i < found; i++) {
        edges[count++] = (long) city << 32 | probe.found(i);
      }
    }
    return count;
  }

  private int scanEnds(int[] ends, int width, long[] edges) {
    Shortlist nearest = new Shortlist(width);
    int count = 0;
    for (int index = 0; index < ends.length; index++) {
      cancel.check();
      int city = ends[index];
      nearest.clear();
      for (int other : Scan.others(graph, ends, index, width)) {
        long distance = graph.distance(city, other);
        if (distance != Graph.ILLEGAL && other != fragments.otherEnd(city)) {
          nearest.offer(other, distance);
        }
      }
      for (int i = 0; i < nearest.size(); i++) {
        edges[count++] = (long) city << 32 | nearest.city(i);
      }
    }
    return count;
  }

  /** Weighs an edge, counts it in its bucket and returns the bucket. */
  private short count(long distance) {
    double weight = rng == null ? (double) distance : distance * (1 + noise * rng.nextDouble());
    int bits = Float.floatToRawIntBits((float) (weight + 1)) - Float.floatToRawIntBits(1);
    int bucket = Math.min(BUCKETS - 1, bits >>> (23 - FRACTION_BITS));
    bucketStart[bucket + 1]++;
    return (short) bucket;
  }

  private int sumBuckets() {
    for (int bucket = 0; bucket < BUCKETS; bucket++) {
      bucketStart[bucket + 1] += bucketStart[bucket];
    }
    return bucketStart[BUCKETS];
  }

  private void joinAll(long[] edges) {
    for (int i = 0; i < edges.length; i++) {
      cancel.poll(i);
      fragments.join((int) (edges[i] >>> 32), (int) edges[i]);
    }
  }
}
