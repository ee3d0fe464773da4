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
  }

  double dot(int vector, double[] dense) {
    int[] index = entries.index;
    double[] value = entries.value;
    double sum = 0;
    for (int i = start[vector], end = start[vector + 1]; i < end; i++) {
      sum += value[i] * dense[index[i]];
    }
    return sum;
  }
}
