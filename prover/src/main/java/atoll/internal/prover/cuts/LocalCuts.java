package atoll.internal.prover.cuts;

import atoll.internal.engine.support.DisjointSets;
import atoll.internal.engine.support.Rng;
import atoll.internal.prover.support.Effort;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Local cuts, after Applegate, Bixby, Chvátal and Cook. All but a few neighbouring nodes of a
 * support are shrunk to one, and what is left is tested against every closed walk through it. So
 * they fit no template.
 */
final class LocalCuts {
  /** An edge pulls its end into a chunk by its value and so much more. */
  private static final double PULL_OF_ANY_EDGE = 0.3;

  private final Support x;
  private final int size;
  private final SmallTours tours;
  private final Rng rng;
  private final Effort effort;

  /** Takes a connected support of at least six nodes. */
  LocalCuts(Support x, Rng rng, Effort effort) {
    this.x = x;
    this.rng = rng;
    this.effort = effort;
    size = Math.min(x.nodes, Cut.MOST_ATOMS);
    tours = new SmallTours(size, rng, effort);
  }

  /** Puts each in the labels, and then calls {@code found}; for about so much work. */
  void find(long work, CutLabels labels, Runnable found) {
    long until = effort.spent() + work;
    Set<BitSet> seen = new HashSet<>();
    for (int centre : rng.permutation(x.nodes)) {
      BitSet chunk = effort.spent() < until ? around(centre) : null;
      if (chunk != null && seen.add(chunk)) {
        separate(chunk, labels, found);
      }
    }
  }

  private void separate(BitSet chunk, CutLabels labels, Runnable found) {
    DisjointSets groups = new DisjointSets(x.nodes);
    int outside = chunk.nextClearBit(0);
    IntStream.range(0, x.nodes)
        .filter(node -> !chunk.get(node))
        .forEach(node -> groups.union(outside, node));
    Support small = x.shrink(groups);
    effort.spend(30L * x.nodes + 2L * x.nodeOf.length);
    int[] inequality = new WalkPacking(small, tours, rng, effort).separate();
    if (inequality.length > 0) {
      labels.expandLocal(small, inequality);
      found.run();
    }
  }

  /**
   * Grows from a node, by the nodes that are near it and hang on most strongly; how much nearness
   * counts is drawn at random.
   */
  private BitSet around(int centre) {
    BitSet chunk = new BitSet();
    Map<Integer, Double> pull = new TreeMap<>(Map.of(centre, 1.0));
    double fading = 0.5 + 0.5 * rng.nextDouble();
    for (double weight = 1; chunk.cardinality() < size - 1; weight *= fading) {
      int node = Collections.max(pull.entrySet(), Map.Entry.comparingByValue()).getKey();
      pull.remove(node);
      chunk.set(node);
      for (int arc = x.start[node]; arc < x.start[node + 1]; arc++) {
        if (!chunk.get(x.head[arc])) {
          pull.merge(
              x.head[arc],
              weight * (PULL_OF_ANY_EDGE + x.value[arc]) * (1 + 0.2 * rng.nextDouble()),
              Double::sum);
        }
      }
    }
    return chunk;
  }
}
