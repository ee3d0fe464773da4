package atoll.internal.prover.lp;

import java.util.Arrays;

/**
 * A sequence of sparse vectors, each with a pivot row and a pivot value, in one stretch of memory.
 */
final class EtaFile {
  final SparseVector entries = new SparseVector();
  int[] start = new int[17];
  int[] pivot = new int[16];
  double[] diagonal = new double[16];
  int count;

  /** The entries that solves have read. */
  long touched;

  void clear() {
    count = 0;
    entries.size = 0;
  }

  /** Ends the vector whose entries were added last. */
  void close(int row, double value) {
    if (count == pivot.length) {
      start = Arrays.copyOf(start, 2 * count + 1);
      pivot = Arrays.copyOf(pivot, 2 * count);
      diagonal = Arrays.copyOf(diagonal, 2 * count);
    }
    pivot[count] = row;
    diagonal[count++] = value;
    start[count] = entries.size;
  }

  void subtract(int vector, double factor, double[] dense) {
    int[] index = entries.index;
    double[] value = entries.value;
    for (int i = start[vector], end = start[vector + 1]; i < end; i++) {
      dense[index[i]] -= factor * value[i];
    }
    touched += 4 + length(vector);
  }

  double dot(int vector, double[] dense) {
    int[] index = entries.index;
    double[] value = entries.value;
    double sum = 0;
    for (int i = start[vector], end = start[vector + 1]; i < end; i++) {
      sum += value[i] * dense[index[i]];
    }
    touched += 4 + length(vector);
    return sum;
  }

  /** Forgets all but the first so many. */
  void truncate(int vectors) {
    count = vectors;
    entries.size = start[vectors];
  }

  /**
   * Becomes the other's transpose: vector {@code vectorOf[i]} gets the entries at index i, each
   * under the name of the vector that it was in.
   */
  void transpose(EtaFile other, int[] vectorOf, int[] names) {
    count = vectorOf.length;
    start = start.length > count + 1 ? start : new int[count + 2];
    Arrays.fill(start, 0);
    SparseVector given = other.entries;
    entries.resize(given.size);
    for (int i = 0; i < given.size; i++) {
      start[vectorOf[given.index[i]] + 1]++;
    }
    for (int vector = 0; vector < count; vector++) {
      start[vector + 1] += start[vector];
    }
    int[] next = start.clone();
    for (int vector = 0; vector < other.count; vector++) {
      for (int i = other.start[vector]; i < other.start[vector + 1]; i++) {
        int at = next[vectorOf[given.index[i]]]++;
        entries.index[at] = names[vector];
        entries.value[at] = given.value[i];
      }
    }
  }

  int length(int vector) {
    return start[vector + 1] - start[vector];
  }
}
