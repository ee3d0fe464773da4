package atoll.internal.checker;

/**
 * A local cut. Its atoms part the nodes, and its table is a distance between them. A tour passes
 * every atom, so by the triangle inequality it sums to no less than the shortest round trip of the
 * atoms.
 *
 * @param labels in the first word, the number of the node's atom; atom 0 is the rest
 */
record LocalInequality(int[][] table, int least, int[] nodes, long[][] labels)
    implements Inequality {
  private static final int MOST_COEFFICIENT = 1_000_000;

  static LocalInequality read(CertificateText text, int nodes) {
    int atoms = text.number(2, 16, "the number of atoms");
    NodeLabels sets = new NodeLabels(text, nodes);
    int listed = 0;
    for (int atom = 1; atom < atoms; atom++) {
      int size = sets.read(0, atom);
      listed += size;
      text.require(size > 0 && listed < nodes, "an atom is empty");
    }
    text.require(sets.nodes().length == listed, "two atoms overlap");
    int[][] table = new int[atoms][atoms];
    for (int a = 1; a < atoms; a++) {
      for (int b = 0; b < a; b++) {
        table[a][b] = text.number(0, MOST_COEFFICIENT, "a coefficient");
        table[b][a] = table[a][b];
      }
    }
    for (int[] fromA : table) {
      for (int pair = 0; pair < atoms * atoms; pair++) {
        text.require(
            fromA[pair / atoms] <= fromA[pair % atoms] + table[pair % atoms][pair / atoms],
            "a local cut breaks the triangle inequality");
      }
    }
    long least = text.number();
    text.require(
        least >= 0 && least <= shortestTrip(table),
        "a tour may sum to less than this local cut asks");
    return new LocalInequality(table, (int) least, sets.nodes(), sets.labels());
  }

  /**
   * For each set of the other atoms, it finds the shortest paths from the last atom through that
   * set.
   */
  private static int shortestTrip(int[][] table) {
    int home = table.length - 1;
    int[] paths = new int[home * (1 << home)];
    int shortest = Integer.MAX_VALUE;
    for (int set = 1; set < 1 << home; set++) {
      for (int ends = set; ends != 0; ends &= ends - 1) {
        int end = Integer.numberOfTrailingZeros(ends);
        int before = set - (1 << end);
        int path = before == 0 ? table[home][end] : Integer.MAX_VALUE;
        for (int left = before; left != 0; left &= left - 1) {
          int previous = Integer.numberOfTrailingZeros(left);
          path = Math.min(path, paths[before * home + previous] + table[end][previous]);
        }
        paths[set * home + end] = path;
        shortest = set == (1 << home) - 1 ? Math.min(shortest, path + table[end][home]) : shortest;
      }
    }
    return shortest;
  }

  @Override
  public int coefficient(long[] a, long[] b) {
    return table[(int) a[0]][(int) b[0]];
  }
}
