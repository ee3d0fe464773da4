package atoll.internal.prover.cuts;

import atoll.internal.engine.support.DisjointSets;
import atoll.internal.engine.support.Rng;
import atoll.internal.prover.support.Effort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Letchford's separation of domino-parity inequalities. In the dual of a planar support, a violated
 * one is a cycle of edges and of an odd number of dominoes that weighs less than 1.
 */
final class DominoParity {
  /** Heavier dominoes are many, and seldom in a cut. */
  private static final double HEAVIEST = 0.6;

  /** Added to each domino's weight, since a cut with fewer has fewer entries. */
  private static final double TOLL = 0.003;

  /** An edge or a domino of the dual, between two faces. */
  private record Crossing(int from, int to, double weight, int[] edges, boolean domino) {}

  private final Support x;
  private final PlanarDual dual;
  private final List<Crossing> crossings = new ArrayList<>();
  private final int[] sizes;

  DominoParity(Support x, Rng rng, Effort effort) {
    this.x = x;
    dual = PlanarDual.of(x, rng, effort);
    sizes = new int[x.nodes];
    Arrays.stream(x.nodeOf).forEach(node -> sizes[node]++);
    for (int edge = 0; edge < dual.weight().length; edge++) {
      if (dual.weight()[edge] < 1 - Support.EPSILON) {
        crossings.add(
            new Crossing(
                dual.faceOf()[2 * edge],
                dual.faceOf()[2 * edge + 1],
                dual.weight()[edge],
                new int[] {edge},
                false));
      }
    }
    DominoPaths paths = new DominoPaths(dual);
    for (int face = 0; face < dual.faces(); face++) {
      effort.spend(paths.takeWork());
      for (int other : paths.aimAt(face, 1 + HEAVIEST / 3)) {
        double weight = other > face ? paths.weigh(other, HEAVIEST) : HEAVIEST;
        // Below 0 it owes its lightness to an edge that was left out, or to a subtour.
        if (weight < HEAVIEST) {
          crossings.add(new Crossing(face, other, Math.abs(weight) + TOLL, paths.edges(), true));
        }
      }
    }
  }

  /** Puts each of up to so many in the labels, and then calls {@code found}. */
  void find(int most, CutLabels labels, Runnable found, Rng rng, Effort effort) {
    int[] ends = new int[2 * crossings.size()];
    Arrays.setAll(
        ends, end -> end % 2 == 0 ? crossings.get(end / 2).from : crossings.get(end / 2).to);
    OddCycles cycles =
        new OddCycles(
            dual.faces(),
            ends,
            crossings.stream().mapToDouble(Crossing::weight).toArray(),
            link -> crossings.get(link).domino);
    Set<BitSet> seen = new HashSet<>();
    for (int face : rng.permutation(dual.faces())) {
      effort.spend(cycles.takeWork());
      BitSet cycle =
          seen.size() < most ? cycles.through(face, 1 - Separation.LEAST_VIOLATION) : new BitSet();
      if (!cycle.isEmpty() && seen.add(cycle) && label(cycle, labels)) {
        found.run();
      }
    }
  }

  private boolean label(BitSet cycle, CutLabels labels) {
    long[] first = new long[x.nodes];
    long[] second = new long[x.nodes];
    BitSet walked = new BitSet();
    int dominoes = 0;
    for (Crossing crossing : cycle.stream().mapToObj(crossings::get).toList()) {
      if (!crossing.domino) {
        walked.flip(crossing.edges[0]);
      } else if (dominoes == Cut.MOST_DOMINOES
          || !labelHalves(crossing, 1L << dominoes++, first, second)) {
        return false;
      }
    }
    // The handle's border is the cycle's edges, with the line between its halves for each domino.
    DisjointSets sides = new DisjointSets(2 * x.nodes);
    for (int edge = 0; edge < dual.weight().length; edge++) {
      int a = dual.ends()[2 * edge];
      int b = dual.ends()[2 * edge + 1];
      int across =
          (Long.bitCount((first[a] & second[b]) | (second[a] & first[b]))
                  + (walked.get(edge) ? 1 : 0))
              & 1;
      sides.union(2 * a, 2 * b + across);
      sides.union(2 * a + 1, 2 * b + 1 - across);
    }
    for (int node = 0; node < x.nodes; node++) {
      first[node] |= sides.find(2 * node) == sides.find(0) ? CutLabels.HANDLE : 0;
    }
    labels.expand(x, dominoes, first, second);
    return dominoes > 1;
  }

  /** The halves are the two smaller parts that the domino's paths leave. */
  private boolean labelHalves(Crossing domino, long bit, long[] first, long[] second) {
    BitSet cut = new BitSet();
    Arrays.stream(domino.edges).forEach(cut::set);
    DisjointSets parts = new DisjointSets(x.nodes);
    for (int edge = cut.nextClearBit(0);
        edge < dual.weight().length;
        edge = cut.nextClearBit(edge + 1)) {
      parts.union(dual.ends()[2 * edge], dual.ends()[2 * edge + 1]);
    }
    int[] size = new int[x.nodes];
    for (int node = 0; node < x.nodes; node++) {
      size[parts.find(node)] += sizes[node];
    }
    List<Integer> roots =
        IntStream.range(0, x.nodes)
            .filter(node -> size[node] > 0)
            .boxed()
            .sorted(Comparator.comparingInt(node -> size[node]))
            .toList();
    if (roots.size() != 3) {
      return false;
    }
    int one = roots.get(0);
    int other = roots.get(1);
    for (int node = 0; node < x.nodes; node++) {
      first[node] |= parts.find(node) == one ? bit : 0;
      second[node] |= parts.find(node) == other ? bit : 0;
    }
    return true;
  }
}
