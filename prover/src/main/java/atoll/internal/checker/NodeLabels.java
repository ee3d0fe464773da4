package atoll.internal.checker;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** The labels of one cut, while its sets are read. */
final class NodeLabels {
  /** That of a node in none of the sets. */
  static final long[] NONE = new long[3];

  private final CertificateText text;
  private final int size;
  private final Map<Integer, long[]> labels = new TreeMap<>();

  NodeLabels(CertificateText text, int size) {
    this.text = text;
    this.size = size;
  }

  /** Reads a set, sets this bit in this word of its nodes' labels, and returns its size. */
  int read(int word, long bit) {
    int count = 0;
    for (int ranges = text.number(0, size, "a number of ranges"), end = 0; ranges > 0; ranges--) {
      int start = text.number(end, size - 1, "a range's start");
      end = text.number(start + 1, size, "a range's end");
      count += end - start;
      for (int node = start; node < end; node++) {
        labels.computeIfAbsent(node, unused -> NONE.clone())[word] |= bit;
      }
    }
    return count;
  }

  int[] nodes() {
    return labels.keySet().stream().mapToInt(node -> node).toArray();
  }

  /** Equal labels are one array, since a long proof has many. */
  long[][] labels() {
    Map<long[], long[]> distinct = new TreeMap<>(Arrays::compare);
    return labels.values().stream()
        .map(label -> distinct.computeIfAbsent(label, same -> same))
        .toArray(long[][]::new);
  }
}
