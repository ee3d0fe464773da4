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
 * node is in that half of domino j, and the first's highest that it is in the handle.
 */
public final class CutLabels {
  static final long HANDLE = Long.MIN_VALUE;

  final long[] first;
  final long[] second;

  /** Every node with a label is listed, and some whose label has gone may be. */
  private final int[] listed;

  private final boolean[] isListed;
  private int count;
  int dominoes;

  public CutLabels(int nodes) {
    first = new long[nodes];
    second = new long[nodes];
    listed = new int[nodes];
    isListed = new boolean[nodes];
  }

  /**
   * An edge counts once for each domino that it leaves, once for each whose halves it joins, and
   * once more if those joins and its leaving the handle are odd in number.
   */
  public static int coefficient(long firstA, long secondA, long firstB, long secondB) {
    long leaves = (firstA | secondA) ^ (firstB | secondB);
    int joins = Long.bitCount((firstA & secondB) | (secondA & firstB));
    return Long.bitCount(leaves & ~HANDLE) + joins + ((joins + (int) (leaves >>> 63)) & 1);
  }

  public int coefficient(int a, int b) {
    return coefficient(first[a], second[a], first[b], second[b]);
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

  public CutLabels load(Cut cut) {
    clear(cut.dominoes());
    int[][] sets = cut.sets();
    for (int set = 0; set < sets.length; set++) {
      long bit = set == 0 ? HANDLE : 1L << ((set - 1) / 2);
      boolean inFirst = set == 0 || set % 2 == 1;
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
    long small = cut.dominoes() == 0 && size(sets[0]) <= most ? HANDLE : 0;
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
    return (dominoes == 0 ? 2 : 3 * dominoes + 1) - sum;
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
        .map(set -> new Cut(new int[][] {set}))
        .toList();
  }

  /** The labels as a cut, in the one form that equal cuts have; null if they are no valid one. */
  @Nullable Cut toCut() {
    Arrays.sort(listed, 0, count);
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
    return (dominoes == 0 ? sets[0].length > 0 : dominoes % 2 == 1) ? new Cut(sets) : null;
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
