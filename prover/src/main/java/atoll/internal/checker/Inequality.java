package atoll.internal.checker;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * A cut whose form has been checked, so that every tour obeys it.
 *
 * <p>With no domino, a tour leaves the handle at least twice. Otherwise: a tour leaves a domino and
 * each of its halves at least twice, so the edges that leave it or join its halves number at least
 * 3. The further edges that {@link #coefficient} counts make the sum even, and 3 times an odd
 * number is not.
 *
 * @param nodes those in any of its sets
 * @param labels for each of those, three words: 1 if it is in the handle, the bits of the dominoes
 *     in whose first half it is, and the same for the second
 */
record Inequality(int dominoes, int[] nodes, long[][] labels) {
  static final long[] NO_LABEL = new long[3];

  static Inequality read(CertificateText text, int nodes) {
    int dominoes = text.number(0, 63, "the number of dominoes");
    text.require(dominoes == 0 || dominoes % 2 == 1, "a cut has an even number of dominoes");
    Map<Integer, long[]> labels = new TreeMap<>();
    int handle = readSet(text, nodes, 0, 1, labels);
    text.require(
        dominoes > 0 || (handle > 0 && handle < nodes), "a subtour has no node or all of them");
    for (int domino = 0; domino < dominoes; domino++) {
      int first = readSet(text, nodes, 1, 1L << domino, labels);
      int second = readSet(text, nodes, 2, 1L << domino, labels);
      text.require(
          first > 0 && second > 0 && first + second < nodes,
          "a domino has an empty half, or all the nodes");
    }
    text.require(
        labels.values().stream().allMatch(label -> (label[1] & label[2]) == 0),
        "the halves of a domino overlap");
    return new Inequality(
        dominoes,
        labels.keySet().stream().mapToInt(node -> node).toArray(),
        labels.values().toArray(long[][]::new));
  }

  /** Returns its size. */
  private static int readSet(
      CertificateText text, int nodes, int word, long bit, Map<Integer, long[]> labels) {
    int size = 0;
    for (int ranges = text.number(0, nodes, "a number of ranges"), end = 0; ranges > 0; ranges--) {
      int start = text.number(end, nodes - 1, "a range's start");
      end = text.number(start + 1, nodes, "a range's end");
      size += end - start;
      for (int node = start; node < end; node++) {
        labels.computeIfAbsent(node, unused -> Arrays.copyOf(NO_LABEL, 3))[word] |= bit;
      }
    }
    return size;
  }

  int least() {
    return dominoes == 0 ? 2 : 3 * dominoes + 1;
  }

  /** It is never more than the two ends' coefficients with {@link #NO_LABEL} together. */
  static int coefficient(long[] a, long[] b) {
    int leaving = Long.bitCount((a[1] | a[2]) ^ (b[1] | b[2]));
    int joining = Long.bitCount((a[1] & b[2]) | (a[2] & b[1]));
    return leaving + joining + (joining + (a[0] == b[0] ? 0 : 1)) % 2;
  }
}
