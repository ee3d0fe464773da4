package atoll.internal.prover.relaxation;

import atoll.internal.prover.lp.SparseVector;
import atoll.internal.prover.support.Effort;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Rows that point different ways, as far as the fractional edges of a solution go. */
final class UnlikeRows {
  private final double[] x;
  private final Effort effort;

  /** For each column, its entries in the rows so far, each row scaled to length 1. */
  private final @Nullable SparseVector[] columns;

  private final double[] products;
  private int count;

  UnlikeRows(double[] x, int most, Effort effort) {
    this.x = x;
    this.effort = effort;
    columns = new SparseVector[x.length];
    products = new double[most];
  }

  /**
   * Takes the row in unless its cosine with one so far is over the limit, and says whether it did.
   */
  boolean admit(SparseVector row, double limit) {
    Arrays.fill(products, 0, count, 0);
    double squared = 0;
    long work = count;
    for (int i = 0; i < row.size(); i++) {
      SparseVector column = columns[row.index(i)];
      squared += isFractional(row.index(i)) ? row.value(i) * row.value(i) : 0;
      if (column != null) {
        column.addTo(products, row.value(i));
        work += column.size();
      }
    }
    effort.spend(work + 4L * row.size());
    double length = Math.sqrt(squared);
    for (int other = 0; other < count; other++) {
      if (products[other] > limit * length) {
        return false;
      }
    }
    for (int i = 0; i < row.size(); i++) {
      if (isFractional(row.index(i))) {
        SparseVector column =
            Objects.requireNonNullElseGet(columns[row.index(i)], SparseVector::new);
        columns[row.index(i)] = column;
        column.add(count, row.value(i) / length);
      }
    }
    count++;
    return true;
  }

  private boolean isFractional(int column) {
    return x[column] > 1e-6 && x[column] < 1 - 1e-6;
  }
}
