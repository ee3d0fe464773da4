package atoll.internal.prover.lp;

import atoll.internal.prover.support.Effort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Minimises a cost over columns with finite bounds, and rows with a finite lower bound. Each solve
 * goes on from the basis of the last, whatever was added or dropped in between. The tolerances suit
 * costs and entries of about 1.
 */
public final class LinearProgram {
  /** How a solve ended. The duals are feasible in every case, so they always give a bound. */
  public enum SolveEnd {
    OPTIMAL,
    /** The objective reached the cutoff, as it does if there is no solution. */
    CUT_OFF,
    OUT_OF_WORK
  }

  /** A column, or a row, whose cost is then 0. The program keeps and changes its entries. */
  public record Line(SparseVector entries, double cost, double lower, double upper) {}

  private final List<Line> columns = new ArrayList<>();
  private final List<Line> rows = new ArrayList<>();
  private Basis basis = new Basis(new byte[0], new float[0]);

  /** Null after a change of shape. */
  private @Nullable DualSimplex simplex;

  private double[] values = {};
  private double[] duals = {};
  private double objective;
  private double[] reduced = {};

  public void addRows(List<Line> added) {
    int before = basis.sides().length;
    append(added, rows, columns);
    renumberBasis(variable -> variable < before ? variable : -1);
  }

  public void addColumns(List<Line> added) {
    int before = columns.size();
    append(added, columns, rows);
    renumberBasis(
        variable ->
            variable < before
                ? variable
                : variable < columns.size() ? -1 : variable - added.size());
  }

  private static void append(List<Line> added, List<Line> lines, List<Line> across) {
    for (Line line : added) {
      for (int i = 0; i < line.entries.size; i++) {
        across.get(line.entries.index[i]).entries.add(lines.size(), line.entries.value[i]);
      }
      lines.add(line);
    }
  }

  /** Drops rows that are {@linkplain #isSlack slack}, and renumbers the rest. */
  public void dropRows(BitSet dropped) {
    int first = columns.size();
    int[] kept = drop(dropped, rows, columns);
    renumberBasis(variable -> variable < first ? variable : first + kept[variable - first]);
  }

  /** Drops columns, and renumbers the rest. The next solve is quickest if none was basic. */
  public void dropColumns(BitSet dropped) {
    int[] kept = drop(dropped, columns, rows);
    renumberBasis(
        variable -> variable < kept.length ? kept[variable] : variable + dropped.cardinality());
  }

  private static int[] drop(BitSet dropped, List<Line> lines, List<Line> across) {
    int[] kept = IntStream.range(0, lines.size()).filter(line -> !dropped.get(line)).toArray();
    int[] numbers = new int[lines.size()];
    Arrays.fill(numbers, -1);
    for (int line = 0; line < kept.length; line++) {
      numbers[kept[line]] = line;
      lines.set(line, lines.get(kept[line]));
    }
    lines.subList(kept.length, lines.size()).clear();
    across.forEach(line -> line.entries.renumber(numbers));
    return kept;
  }

  /** Takes each variable's former number, or -1 for a new one. */
  private void renumberBasis(IntUnaryOperator former) {
    int size = columns.size() + rows.size();
    Basis next = new Basis(new byte[size], new float[size]);
    for (int variable = 0; variable < size; variable++) {
      int from = former.applyAsInt(variable);
      byte fresh = variable < columns.size() ? Basis.AT_LOWER : Basis.BASIC;
      next.sides()[variable] = from < 0 ? fresh : basis.sides()[from];
      next.weights()[variable] = from < 0 ? 0 : basis.weights()[from];
    }
    basis = next;
    simplex = null;
  }

  public Basis basis() {
    return basis.copy();
  }

  /** Takes one of a program of the same shape. */
  public void setBasis(Basis other) {
    basis = other.copy();
  }

  /** Breaks off once the effort has reached so much, after a step at least. */
  public SolveEnd solve(double cutoff, long until, Effort effort) {
    simplex = simplex == null ? new DualSimplex(columns, rows) : simplex;
    SolveEnd end = simplex.solve(basis, cutoff, until, effort);
    values = simplex.values();
    duals = simplex.duals();
    objective = simplex.objective();
    reduced = new double[columns.size()];
    Arrays.setAll(reduced, simplex::reduced);
    return end;
  }

  /**
   * The objective after so many steps with other bounds on a slack row, which leave no trace. It
   * follows a solve, and counts towards its effort.
   */
  public double trial(int row, double lower, double upper, double cutoff, int steps) {
    return Objects.requireNonNull(simplex).trial(columns.size() + row, lower, upper, cutoff, steps);
  }

  public double objective() {
    return objective;
  }

  /**
   * For reading only: those of the columns and then the rows' sums, as numbered at the last solve.
   */
  public double[] values() {
    return values;
  }

  /** Of the last solve, as the columns were numbered then. */
  public double reducedCost(int column) {
    return reduced[column];
  }

  /** Of the last solve, as the rows were numbered then. */
  public double dual(int row) {
    return duals[row];
  }

  /** Whether the basis does not hold the row at a bound. */
  public boolean isSlack(int row) {
    return basis.sides()[columns.size() + row] == Basis.BASIC;
  }

  public boolean isAtLower(int column) {
    return basis.sides()[column] == Basis.AT_LOWER;
  }
}
