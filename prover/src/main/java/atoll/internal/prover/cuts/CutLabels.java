package atoll.internal.prover.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One cut at a time, as two words for each node. Bit j of the first or of the second says that the
 * node is in that half of domino j, and the first's highest that it is in the handle. In a local
 * cut, bit j of the first says that it is in atom j + 1.
 */
public final class CutLabels {
  static final long HANDLE = Long.MIN_VALUE;

  final long[] first;
  final long[] second;

  /** Every node with a label is listed, and some whose label has gone may be. */
  private final int[] listed;

  private final boolean[] isListed;
  private int count;
  private int dominoes;
  int[] table = Cut.NO_TABLE;

  public CutLabels(int nodes) {
    first = new long[nodes];
    second = new long[nodes];
    listed = new int[nodes];
    isListed = new boolean[nodes];
  }

  /**
   * Without a table, an edge counts once for each domino that it leaves, once for each whose halves
   * it joins, and once more if those joins and its leaving the handle are odd in number.
   */
  public static int coefficient(int[] table, long firstA, long secondA, long firstB, long secondB) {
    if (table.length > 0) {
      return table[atom(firstA) * Cut.MOST_ATOMS + atom(firstB)];
    }
    long leaves = (firstA | secondA) ^ (firstB | secondB);
    int joins = Long.bitCount((firstA & secondB) | (secondA & firstB));
    return Long.bitCount(leaves & ~HANDLE) + joins + ((joins + (int) (leaves >>> 63)) & 1);
  }

  private static int atom(long word) {
    return Long.SIZE - Long.numberOfLeadingZeros(word);
  }

  public int coefficient(int a, int b) {
    return coefficient(table, first[a], second[a], first[b], second[b]);
  }

  public long first(int node) {
    return first[node];
  }

  public long second(int node) {
    return second[node];
  }

  public int count() {
    return count;
  }

  public int node(int number) {
    return listed[number];
  }

  /**
   * Whether a walk over the edges of the listed nodes should take this one, so that it has each
   * once.
   */
  public boolean takes(int from, int to) {
    return from < to || !isListed[to];
  }

  void clear(int newDominoes) {
    for (int i = 0; i < count; i++) {
      first[listed[i]] = 0;
      second[listed[i]] = 0;
      isListed[listed[i]] = false;
    }
    count = 0;
    dominoes = newDominoes;
    table = Cut.NO_TABLE;
  }

  void set(int node, long firstWord, long secondWord) {
    if (!isListed[node] && (firstWord | secondWord) != 0) {
      isListed[node] = true;
      listed[count++] = node;
    }
    first[node] = firstWord;
    second[node] = secondWord;
  }

  /** Takes the labels of shrunk nodes, and gives the handle its smaller side. */
  void expand(Support x, int newDominoes, long[] firstWords, long[] secondWords) {
    clear(newDominoes);
    int inHandle = 0;
    for (int node : x.nodeOf) {
      inHandle += firstWords[node] < 0 ? 1 : 0;
    }
    long turned = 2 * inHandle > first.length ? HANDLE : 0;
    for (int node = 0; node < first.length; node++) {
      set(node, firstWords[x.nodeOf[node]] ^ turned, secondWords[x.nodeOf[node]]);
    }
  }

  /**
   * Takes the coefficients between each two shrunk nodes, and last the least sum. Those with none
   * between them become one atom, and the largest is the rest.
   */
  void expandLocal(Support x, int[] inequality) {
    clear(0);
    table = Cut.newTable(inequality[inequality.length - 1]);
    int[] sizes = new int[x.nodes];
    Arrays.stream(x.nodeOf).forEach(node -> sizes[node]++);
    int[] atomOf = new int[x.nodes];
    List<Integer> leaders = new ArrayList<>();
    for (int node :
        IntStream.range(0, x.nodes)
            .boxed()
            .sorted(Comparator.comparingInt(each -> -sizes[each]))
            .toList()) {
      atomOf[node] =
          (int)
              leaders.stream().takeWhile(leader -> inequality[leader * x.nodes + node] > 0).count();
      if (atomOf[node] == leaders.size()) {
        leaders.add(node);
      }
    }
    for (int pair = 0; pair < x.nodes * x.nodes; pair++) {
      table[atomOf[pair / x.nodes] * Cut.MOST_ATOMS + atomOf[pair % x.nodes]] = inequality[pair];
    }
    for (int node = 0; node < first.length; node++) {
      set(node, (1L << atomOf[x.nodeOf[node]]) >> 1, 0);
    }
  }

  public CutLabels load(Cut cut) {
    clear(cut.dominoes());
    table = cut.table();
    int[][] sets = cut.sets();
    for (int set = 0; set < sets.length; set++) {
      long bit = cut.isLocal() ? 1L << set : set == 0 ? HANDLE : 1L << ((set - 1) / 2);
      boolean inFirst = cut.isLocal() || set == 0 || set % 2 == 1;
      for (int range = 0; range < sets[set].length; range += 2) {
        for (int node = sets[set][range]; node < sets[set][range + 1]; node++) {
          set(node, first[node] | (inFirst ? bit : 0), second[node] | (inFirst ? 0 : bit));
        }
      }
    }
    return this;
  }

  /** For each node, in how many of the cut's small sets it is. */
  public int inSmallSets(int node, long small) {
    return Long.bitCount((first[node] | second[node]) & small);
  }

  /** The bits of the dominoes of up to so many nodes, or that of such a handle if it has none. */
  public static long smallSets(Cut cut, int most) {
    int[][] sets = cut.sets();
    long small = cut.isSubtour() && size(sets[0]) <= most ? HANDLE : 0;
    for (int domino = 0; domino < cut.dominoes(); domino++) {
      small |= size(sets[2 * domino + 1]) + size(sets[2 * domino + 2]) <= most ? 1L << domino : 0;
    }
    return small;
  }

  /** By how much a solution falls short of the cut. */
  public double violation(Support x) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      int node = listed[i];
      for (int arc = x.start[node]; arc < x.start[node + 1]; arc++) {
        if (takes(node, x.head[arc])) {
          sum += x.value[arc] * coefficient(node, x.head[arc]);
        }
      }
    }
    return Cut.least(dominoes, table) - sum;
  }

  /** The subtour inequality of a set; null if that is empty or everything. */
  public @Nullable Cut subtour(IntPredicate inside) {
    clear(0);
    for (int node = 0; node < first.length; node++) {
      set(node, inside.test(node) ? HANDLE : 0, 0);
    }
    return toCut();
  }

  /** The subtour inequalities of a cut's handle and of each of its dominoes. */
  public List<Cut> setsOf(Cut cut) {
    load(cut);
    Arrays.sort(listed, 0, count);
    long[] either = new long[first.length];
    for (int i = 0; i < count; i++) {
      either[listed[i]] = first[listed[i]] | second[listed[i]];
    }
    return IntStream.rangeClosed(0, dominoes)
        .mapToObj(set -> smallerSide(ranges(either, set == dominoes ? HANDLE : 1L << set)))
        .filter(set -> set.length > 0)
        .map(set -> new Cut(new int[][] {set}, Cut.NO_TABLE))
        .toList();
  }

  /** The labels as a cut, in the one form that equal cuts have; null if they are no valid one. */
  @Nullable Cut toCut() {
    Arrays.sort(listed, 0, count);
    if (table.length > 0) {
      return toLocalCut();
    }
    List<int[][]> halves = new ArrayList<>();
    for (int domino = 0; domino < dominoes; domino++) {
      int[] one = ranges(first, 1L << domino);
      int[] other = ranges(second, 1L << domino);
      if (one.length == 0 || other.length == 0 || size(one) + size(other) == first.length) {
        return null;
      }
      halves.add(one[0] < other[0] ? new int[][] {one, other} : new int[][] {other, one});
    }
    halves.sort(Comparator.comparing(pair -> pair[0], Arrays::compare));
    int[][] sets = new int[1 + 2 * dominoes][];
    Arrays.setAll(
        sets,
        set ->
            set == 0
                ? smallerSide(ranges(first, HANDLE))
                : halves.get((set - 1) / 2)[(set - 1) % 2]);
    return (dominoes == 0 ? sets[0].length > 0 : dominoes % 2 == 1)
        ? new Cut(sets, Cut.NO_TABLE)
        : null;
  }

  /** No atom is empty but perhaps the rest. They go in the order of their first nodes. */
  private @Nullable Cut toLocalCut() {
    int[] former =
        IntStream.concat(
                IntStream.of(0), Arrays.stream(listed, 0, count).map(node -> atom(first[node])))
            .distinct()
            .toArray();
    int[][] sets = new int[former.length - 1][];
    Arrays.setAll(sets, set -> ranges(first, 1L << (former[set + 1] - 1)));
    int[] renumbered = Cut.newTable(Cut.least(0, table));
    for (int a = 0; a < former.length; a++) {
      for (int b = 0; b < former.length; b++) {
        renumbered[a * Cut.MOST_ATOMS + b] = table[former[a] * Cut.MOST_ATOMS + former[b]];
      }
    }
    return Arrays.stream(sets).mapToInt(CutLabels::size).sum() < first.length
        ? new Cut(sets, renumbered)
        : null;
  }

  private int[] ranges(long[] words, long bit) {
    int[] bounds = new int[8];
    int filled = 0;
    for (int i = 0; i < count; i++) {
      int node = listed[i];
      if ((words[node] & bit) != 0) {
        if (filled == 0 || bounds[filled - 1] != node) {
          bounds = filled < bounds.length ? bounds : Arrays.copyOf(bounds, 2 * filled);
          bounds[filled] = node;
          filled += 2;
        }
        bounds[filled - 1] = node + 1;
      }
    }
    return Arrays.copyOf(bounds, filled);
  }

  private int[] smallerSide(int[] set) {
    int nodes = first.length;
    if (2 * size(set) < nodes || (2 * size(set) == nodes && set[0] > 0)) {
      return set;
    }
    int[] other = new int[set.length + 2];
    System.arraycopy(set, 0, other, 1, set.length);
    other[other.length - 1] = nodes;
    return Arrays.copyOfRange(
        other, set[0] == 0 ? 2 : 0, other.length - (set[set.length - 1] == nodes ? 2 : 0));
  }

  private static int size(int[] set) {
    int size = 0;
    for (int range = 0; range < set.length; range += 2) {
      size += set[range + 1] - set[range];
    }
    return size;
  }
}
