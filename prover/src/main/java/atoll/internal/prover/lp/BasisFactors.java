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

  /** Where each position's column is in U. */
  private final int[] slot;

  /** What an update needs from the two solves before it. */
  private final SparseVector spike = new SparseVector();

  private final SparseVector rowOfUpper = new SparseVector();

  BasisFactors(int size) {
    this.size = size;
    markowitz = new Markowitz(size);
    slot = new int[size];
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
    return columnAt;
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
  }

  /** Solves y B = c. */
  void solveTransposed(double[] c, double[] y) {
    Arrays.fill(y, 0);
    for (int k = 0; k < upper.count; k++) {
      int row = upper.pivot[k];
      if (row != REPLACED) {
        y[row] = (c[row] - upper.dot(k, y)) / upper.diagonal[k];
      }
    }
    finishTransposed(y);
  }

  /** One row of the inverse. It keeps what an update at that position needs. */
  void inverseRow(int position, double[] y) {
    Arrays.fill(y, 0);
    rowOfUpper.size = 0;
    y[position] = 1 / upper.diagonal[slot[position]];
    for (int k = slot[position] + 1; k < upper.count; k++) {
      int row = upper.pivot[k];
      double sum = row == REPLACED ? 0 : upper.dot(k, y);
      if (Math.abs(sum) > ZERO) {
        y[row] = -sum / upper.diagonal[k];
        rowOfUpper.add(row, y[row]);
      }
    }
    finishTransposed(y);
  }

  private void finishTransposed(double[] y) {
    for (int k = updates.count - 1; k >= 0; k--) {
      double factor = y[updates.pivot[k]];
      if (Math.abs(factor) > ZERO) {
        updates.subtract(k, factor, y);
      }
    }
    for (int k = lower.count - 1; k >= 0; k--) {
      y[lower.pivot[k]] -= lower.dot(k, y);
    }
  }

  /** Puts the entering column at the position of the last {@link #inverseRow}. */
  void replace(int position, double pivot) {
    double diagonal = upper.diagonal[slot[position]];
    for (int i = 0; i < rowOfUpper.size; i++) {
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
