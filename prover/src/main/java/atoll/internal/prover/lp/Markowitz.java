package atoll.internal.prover.lp;

import java.util.Arrays;

/** Gaussian elimination that takes, among the stable pivots, one that makes little fill. */
final class Markowitz {
  private static final double STABLE_SHARE = 0.1;
  private static final double LEAST_PIVOT = 1e-9;
  private static final double ZERO = 1e-13;
  private static final int LINES_TRIED = 4;

  private final int size;

  /** Each column's entries in the rows that are left, and in those that are done. */
  private final SparseVector[] active;

  private final SparseVector[] done;

  /** Each row's columns that are left; the values are not used. */
  private final SparseVector[] rows;

  private final double[] multipliers;
  private final boolean[] met;
  private CountLists byColumn = new CountLists(0);
  private CountLists byRow = new CountLists(0);
  private int pivotRow;
  private int pivotColumn;
  private long merit;
  private long work;

  Markowitz(int size) {
    this.size = size;
    active = vectors(size);
    done = vectors(size);
    rows = vectors(size);
    multipliers = new double[size];
    met = new boolean[size];
  }

  private static SparseVector[] vectors(int count) {
    SparseVector[] vectors = new SparseVector[count];
    Arrays.setAll(vectors, unused -> new SparseVector());
    return vectors;
  }

  /**
   * Factors a square matrix, and returns the column that is each row's pivot. Where the matrix is
   * singular some rows get -1, and the factors are of no use.
   */
  int[] factor(SparseVector[] columns, EtaFile lower, EtaFile upper) {
    work = 0;
    int[] columnOf = new int[size];
    Arrays.fill(columnOf, -1);
    for (int column = 0; column < size; column++) {
      SparseVector given = columns[column];
      rows[column].size = 0;
      if (given.size == 1 && columnOf[given.index[0]] < 0) {
        columnOf[given.index[0]] = column;
        upper.close(given.index[0], given.value[0]);
      }
    }
    load(columns, columnOf);
    while (choosePivot()) {
      columnOf[pivotRow] = pivotColumn;
      eliminate(lower, upper);
    }
    return columnOf;
  }

  /** That of the last factoring. */
  long work() {
    return work;
  }

  private void load(SparseVector[] columns, int[] columnOf) {
    byColumn = new CountLists(size);
    byRow = new CountLists(size);
    for (int column = 0; column < size; column++) {
      SparseVector given = columns[column];
      active[column].size = 0;
      done[column].size = 0;
      for (int i = 0; i < given.size; i++) {
        int row = given.index[i];
        if (columnOf[row] < 0) {
          active[column].add(row, given.value[i]);
          rows[row].add(column, 0);
        } else {
          done[column].add(row, given.value[i]);
        }
      }
      byColumn.put(column, active[column].size);
    }
    for (int row = 0; row < size; row++) {
      byRow.put(row, rows[row].size);
    }
  }

  private boolean choosePivot() {
    merit = Long.MAX_VALUE;
    int tried = 0;
    for (int count = 1; count <= size; count++) {
      long least = (count - 1L) * (count - 1);
      for (int column = byColumn.first(count);
          column != CountLists.END;
          column = byColumn.next(column)) {
        consider(column, -1);
        if (merit <= least || (merit < Long.MAX_VALUE && ++tried >= LINES_TRIED)) {
          return true;
        }
      }
      for (int row = byRow.first(count); row != CountLists.END; row = byRow.next(row)) {
        for (int i = 0; i < count; i++) {
          consider(rows[row].index[i], row);
        }
        if (merit <= least || (merit < Long.MAX_VALUE && ++tried >= LINES_TRIED)) {
          return true;
        }
      }
    }
    return merit < Long.MAX_VALUE;
  }

  /** Looks at a column's entry in one row, or in all if that is -1. */
  private void consider(int column, int onlyRow) {
    SparseVector entries = active[column];
    if (onlyRow >= 0 && (entries.size - 1L) * (rows[onlyRow].size - 1) >= merit) {
      return;
    }
    double largest = 0;
    for (int i = 0; i < entries.size; i++) {
      double entry = Math.abs(entries.value[i]);
      largest = entry > largest ? entry : largest;
    }
    // A row's only entry changes no other.
    boolean alone = onlyRow >= 0 && rows[onlyRow].size == 1;
    double stable =
        Math.max(LEAST_PIVOT, (alone ? STABLE_SHARE * STABLE_SHARE : STABLE_SHARE) * largest);
    work += 3L * entries.size;
    for (int i = 0; i < entries.size; i++) {
      int row = entries.index[i];
      long fill = (entries.size - 1L) * (rows[row].size - 1);
      if (fill < merit && (onlyRow < 0 || row == onlyRow) && Math.abs(entries.value[i]) >= stable) {
        merit = fill;
        pivotRow = row;
        pivotColumn = column;
      }
    }
  }

  private void eliminate(EtaFile lower, EtaFile upper) {
    SparseVector column = active[pivotColumn];
    SparseVector row = rows[pivotRow];
    double pivot = column.removeAt(column.find(pivotRow));
    row.removeAt(row.find(pivotColumn));
    byColumn.remove(pivotColumn);
    byRow.remove(pivotRow);
    upper.entries.addAll(done[pivotColumn]);
    upper.close(pivotRow, pivot);
    for (int i = 0; i < column.size; i++) {
      int other = column.index[i];
      multipliers[other] = column.value[i] / pivot;
      lower.entries.add(other, multipliers[other]);
      rows[other].removeAt(rows[other].find(pivotColumn));
    }
    if (column.size > 0) {
      lower.close(pivotRow, 1);
    }
    for (int i = 0; i < row.size; i++) {
      update(row.index[i], column);
    }
    for (int i = 0; i < column.size; i++) {
      multipliers[column.index[i]] = 0;
      byRow.put(column.index[i], rows[column.index[i]].size);
    }
  }

  private void update(int number, SparseVector pivots) {
    SparseVector column = active[number];
    double factor = column.removeAt(column.find(pivotRow));
    done[number].add(pivotRow, factor);
    work += 3L * (column.size + pivots.size);
    for (int i = pivots.size == 0 ? -1 : column.size - 1; i >= 0; i--) {
      int row = column.index[i];
      if (multipliers[row] != 0) {
        met[row] = true;
        column.value[i] -= factor * multipliers[row];
        if (Math.abs(column.value[i]) < ZERO) {
          column.removeAt(i);
          rows[row].removeAt(rows[row].find(number));
        }
      }
    }
    for (int i = 0; i < pivots.size; i++) {
      int row = pivots.index[i];
      if (!met[row]) {
        column.add(row, -factor * multipliers[row]);
        rows[row].add(number, 0);
      }
      met[row] = false;
    }
    byColumn.put(number, column.size);
  }
}
