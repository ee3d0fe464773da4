package atoll.internal.prover.lp;

import java.util.Arrays;

/**
 * The LU factors of a basis, kept up to date as Forrest and Tomlin do. A basic variable's position
 * is its pivot row.
 *
 * <p>An update should delete a row from the earlier columns of U. It need not: a solve reaches
 * those entries only after it has used that row, or while the row's result is still 0.
 */
final class BasisFactors {
  private static final double ZERO = 1e-13;
  private static final int REPLACED = -1;

  private final int size;
  private final Markowitz markowitz;
  private final EtaFile lower = new EtaFile();
  private final EtaFile updates = new EtaFile();
  private final EtaFile upper = new EtaFile();

  /** L and U by rows, as they were factored, so that a transposed solve passes over its zeros. */
  private final EtaFile lowerRows = new EtaFile();

  private final EtaFile upperRows = new EtaFile();

  /** The pivot row of each column of U, as it was factored. */
  private int[] factored = {};

  /** Where each position's column is in U. */
  private final int[] slot;

  /** What an update needs from the two solves before it. */
  private final SparseVector spike = new SparseVector();

  private final SparseVector rowOfUpper = new SparseVector();

  /** The right side of a transposed solve, which is all 0 between them. */
  private final double[] pending;

  private final double[] unit;
  private long work;

  BasisFactors(int size) {
    this.size = size;
    markowitz = new Markowitz(size);
    slot = new int[size];
    pending = new double[size];
    unit = new double[size];
  }

  /** Returns the column that is now at each position, or -1 for some if they are dependent. */
  int[] factor(SparseVector[] columns) {
    lower.clear();
    updates.clear();
    upper.clear();
    int[] columnAt = markowitz.factor(columns, lower, upper);
    for (int k = 0; k < upper.count; k++) {
      slot[upper.pivot[k]] = k;
    }
    factored = Arrays.copyOf(upper.pivot, upper.count);
    if (upper.count == size) {
      lowerRows.transpose(lower, slot, lower.pivot);
      upperRows.transpose(upper, slot, factored);
    }
    work += markowitz.work() + 12L * entries();
    return columnAt;
  }

  /** Takes back all the updates. */
  void revert() {
    updates.clear();
    upper.truncate(size);
    for (int k = 0; k < size; k++) {
      upper.pivot[k] = factored[k];
      slot[factored[k]] = k;
    }
  }

  /** All the work so far. */
  long work() {
    return work
        + lower.touched
        + updates.touched
        + upper.touched
        + lowerRows.touched
        + upperRows.touched;
  }

  int updates() {
    return updates.count;
  }

  /** The entries that a solve may touch. */
  int entries() {
    return size + lower.entries.size + updates.entries.size + upper.entries.size;
  }

  /**
   * Solves B x = b and clears b. For the column that is to enter, it keeps what the update needs.
   */
  void solve(double[] b, double[] x, boolean entering) {
    for (int k = 0; k < lower.count; k++) {
      double factor = b[lower.pivot[k]];
      if (Math.abs(factor) > ZERO) {
        lower.subtract(k, factor, b);
      }
    }
    for (int k = 0; k < updates.count; k++) {
      b[updates.pivot[k]] -= updates.dot(k, b);
    }
    if (entering) {
      spike.size = 0;
      for (int row = 0; row < size; row++) {
        if (Math.abs(b[row]) > ZERO) {
          spike.add(row, b[row]);
        }
      }
    }
    Arrays.fill(x, 0);
    int[] pivot = upper.pivot;
    for (int k = upper.count - 1; k >= 0; k--) {
      int row = pivot[k];
      if (row != REPLACED && Math.abs(b[row]) > ZERO) {
        x[row] = b[row] / upper.diagonal[k];
        upper.subtract(k, x[row], b);
      }
    }
    Arrays.fill(b, 0);
    work += 3L * size;
  }

  /** Solves y B = c. */
  void solveTransposed(double[] c, double[] y) {
    System.arraycopy(c, 0, pending, 0, size);
    solveTransposed(0, c, y);
  }

  /** One row of the inverse. It keeps what an update at that position needs. */
  void inverseRow(int position, double[] y) {
    unit[position] = 1;
    pending[position] = slot[position] < size ? 1 : 0;
    solveTransposed(slot[position], unit, y);
    unit[position] = 0;
  }

  private void solveTransposed(int firstSlot, double[] c, double[] y) {
    Arrays.fill(y, 0);
    rowOfUpper.size = 0;
    for (int k = firstSlot; k < size; k++) {
      int row = factored[k];
      if (pending[row] != 0) {

        if (upper.pivot[k] != REPLACED && Math.abs(pending[row]) > ZERO) {
          y[row] = pending[row] / upper.diagonal[k];
          rowOfUpper.add(row, y[row]);
          upperRows.subtract(k, y[row], pending);
        }
        pending[row] = 0;
      }
    }
    for (int k = Math.max(size, firstSlot); k < upper.count; k++) {
      int row = upper.pivot[k];
      double rest = row == REPLACED ? 0 : c[row] - upper.dot(k, y);
      if (Math.abs(rest) > ZERO) {
        y[row] = rest / upper.diagonal[k];
        rowOfUpper.add(row, y[row]);
      }
    }
    for (int k = updates.count - 1; k >= 0; k--) {
      double factor = y[updates.pivot[k]];
      if (Math.abs(factor) > ZERO) {
        updates.subtract(k, factor, y);
      }
    }
    for (int k = size - 1; k >= 0; k--) {
      double factor = y[factored[k]];
      if (Math.abs(factor) > ZERO) {
        lowerRows.subtract(k, factor, y);
      }
    }
    work += 2L * size;
  }

  /** Puts the entering column at the position of the last {@link #inverseRow}. */
  void replace(int position, double pivot) {
    double diagonal = upper.diagonal[slot[position]];
    // The first entry is the position's own.
    for (int i = 1; i < rowOfUpper.size; i++) {
      updates.entries.add(rowOfUpper.index[i], -diagonal * rowOfUpper.value[i]);
    }
    updates.close(position, 1);
    upper.pivot[slot[position]] = REPLACED;
    for (int i = 0; i < spike.size; i++) {
      if (spike.index[i] != position) {
        upper.entries.add(spike.index[i], spike.value[i]);
      }
    }
    slot[position] = upper.count;
    upper.close(position, diagonal * pivot);
  }
}
