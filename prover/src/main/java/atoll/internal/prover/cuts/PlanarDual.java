package atoll.internal.prover.cuts;

import atoll.internal.engine.support.Rng;
import atoll.internal.prover.support.Effort;
import java.util.Arrays;
import java.util.Comparator;

/**
 * The faces of a support, without the light edges that keep it from being planar. Edge e has the
 * arcs 2e and 2e + 1; an arc leaves the node {@code ends[arc]}, and the face {@code faceOf[arc]}
 * for that of its twin.
 *
 * @param start where each face's arcs begin in {@code arcs}
 */
record PlanarDual(int[] ends, double[] weight, int[] faceOf, int[] start, int[] arcs) {
  /**
   * The weights are blurred by so much when edges are left out, so that other rounds leave out
   * others.
   */
  private static final double BLUR = 0.2;

  static PlanarDual of(Support x, Rng rng, Effort effort) {
    int[] tails = x.tails();
    double[] rank = new double[tails.length];
    Arrays.setAll(rank, arc -> -x.value[arc] * (1 + BLUR * rng.nextDouble()));
    int[] sorted =
        Arrays.stream(x.edges())
            .boxed()
            .sorted(Comparator.comparingDouble(arc -> rank[arc]))
            .mapToInt(arc -> arc)
            .toArray();
    int[] ends = new int[2 * sorted.length];
    Arrays.setAll(ends, end -> end % 2 == 0 ? tails[sorted[end / 2]] : x.head[sorted[end / 2]]);
    int edges = sorted.length;
    Planarity whole = new Planarity(x.nodes, ends, edges);
    for (int planar = 0; !whole.isPlanar(); whole = new Planarity(x.nodes, ends, edges)) {

      for (int crossing = edges; crossing - planar > 1; ) {
        int middle = (planar + crossing) / 2;
        effort.spend(100L * middle);
        boolean fits = new Planarity(x.nodes, ends, middle).isPlanar();
        planar = fits ? middle : planar;
        crossing = fits ? crossing : middle;
      }
      edges--;
      System.arraycopy(sorted, planar + 1, sorted, planar, edges - planar);
      System.arraycopy(ends, 2 * planar + 2, ends, 2 * planar, 2 * (edges - planar));
    }
    double[] weight = new double[edges];
    Arrays.setAll(weight, edge -> x.value[sorted[edge]]);
    return withFaces(Arrays.copyOf(ends, 2 * edges), weight, whole.rotation());
  }

  private static PlanarDual withFaces(int[] ends, double[] weight, int[] rotation) {
    int[] faceOf = new int[ends.length];
    Arrays.fill(faceOf, -1);
    int[] start = new int[ends.length + 1];
    int[] arcs = new int[ends.length];
    int faces = 0;
    for (int first = 0, filled = 0; first < ends.length; first++) {
      if (faceOf[first] < 0) {
        for (int arc = first; faceOf[arc] < 0; arc = rotation[arc ^ 1]) {
          faceOf[arc] = faces;
          arcs[filled++] = arc;
        }
        start[++faces] = filled;
      }
    }
    return new PlanarDual(ends, weight, faceOf, Arrays.copyOf(start, faces + 1), arcs);
  }

  int faces() {
    return start.length - 1;
  }
}
