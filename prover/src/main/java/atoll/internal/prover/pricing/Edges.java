package atoll.internal.prover.pricing;

import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.prover.support.SmallNumbers;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** An edge is one number, which orders edges by their lower end. */
public final class Edges {
  private Edges() {}

  public static long of(int a, int b) {
    return ((long) Math.min(a, b) << 32) | Math.max(a, b);
  }

  public static int lower(long edge) {
    return (int) (edge >>> 32);
  }

  public static int higher(long edge) {
    return (int) edge;
  }

  public static LongStream along(int[] tour) {
    return LongStream.range(0, tour.length)
        .map(at -> of(tour[(int) at], tour[(int) ((at + 1) % tour.length)]));
  }

  /** Each node's so many cheapest, some of them twice. */
  public static LongStream nearest(ProofGraph graph, int node, int count) {
    long[] costs = new long[count + 1];
    long[] edges = new long[count + 1];
    Arrays.fill(costs, ProofGraph.ABSENT);
    for (int step = 1; step < graph.size(); step++) {
      int other = (node + step) % graph.size();
      long cost = graph.cost(node, other);
      int at = count;
      for (; at > 0 && cost < costs[at - 1]; at--) {
        costs[at] = costs[at - 1];
        edges[at] = edges[at - 1];
      }
      costs[at] = cost;
      edges[at] = of(node, other);
    }
    return Arrays.stream(edges, 0, count).filter(edge -> edge != 0);
  }

  public static void save(long[] edges, StateWriter out) {
    SmallNumbers.save(Arrays.stream(edges).mapToInt(Edges::lower).toArray(), out);
    SmallNumbers.save(
        Arrays.stream(edges).mapToInt(edge -> higher(edge) - lower(edge)).toArray(), out);
  }

  public static long[] read(StateReader in) {
    int[] lower = SmallNumbers.read(in);
    int[] spans = SmallNumbers.read(in);
    return IntStream.range(0, lower.length)
        .mapToLong(at -> of(lower[at], lower[at] + spans[at]))
        .toArray();
  }
}
