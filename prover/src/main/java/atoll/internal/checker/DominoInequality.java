package atoll.internal.checker;

import java.util.Arrays;

/**
 * A subtour or a domino-parity inequality.
 *
 * <p>With no domino, a tour leaves the handle at least twice. Otherwise: a tour leaves a domino and
 * each of its halves at least twice, so the edges that leave it or join its halves number at least
 * 3. The further edges that {@link #coefficient} counts make the sum even, and 3 times an odd
 * number is not.
 *
 * @param labels three words: 1 if the node is in the handle, the bits of the dominoes in whose
 *     first half it is, and the same for the second
 */
record DominoInequality(int dominoes, int[] nodes, long[][] labels) implements Inequality {
  static DominoInequality read(CertificateText text, int nodes) {
    int dominoes = text.number(0, 63, "the number of dominoes");
    text.require(dominoes == 0 || dominoes % 2 == 1, "a cut has an even number of dominoes");
    NodeLabels sets = new NodeLabels(text, nodes);
    int handle = sets.read(0, 1);
    text.require(
        dominoes > 0 || (handle > 0 && handle < nodes), "a subtour has no node or all of them");
    for (int domino = 0; domino < dominoes; domino++) {
      int first = sets.read(1, 1L << domino);
      int second = sets.read(2, 1L << domino);
      text.require(
          first > 0 && second > 0 && first + second < nodes,
          "a domino has an empty half, or all the nodes");
    }
    long[][] labels = sets.labels();
    text.require(
        Arrays.stream(labels).allMatch(label -> (label[1] & label[2]) == 0),
        "the halves of a domino overlap");
    return new DominoInequality(dominoes, sets.nodes(), labels);
  }

  @Override
  public int least() {
    return dominoes == 0 ? 2 : 3 * dominoes + 1;
  }

  @Override
  public int coefficient(long[] a, long[] b) {
    int leaving = Long.bitCount((a[1] | a[2]) ^ (b[1] | b[2]));
    int joining = Long.bitCount((a[1] & b[2]) | (a[2] & b[1]));
    return leaving + joining + (joining + (a[0] == b[0] ? 0 : 1)) % 2;
  }
}
