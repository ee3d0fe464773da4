package atoll.internal.prover.lp;

import static atoll.internal.prover.lp.Basis.AT_LOWER;
import static atoll.internal.prover.lp.Basis.AT_UPPER;
import static atoll.internal.prover.lp.Basis.BASIC;

import atoll.internal.engine.support.Cancellation;
import atoll.internal.prover.lp.LinearProgram.Line;
import atoll.internal.prover.lp.LinearProgram.SolveEnd;
import atoll.internal.prover.support.Effort;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The dual simplex method with steepest edges, for one shape of program. Each row has a variable
 * for its sum, so the equations are A x − s = 0. A reduced cost of the wrong sign is mended by
 * moving the variable to its other bound or, if it is tiny, by shifting its cost.
 */
final class DualSimplex {
  private static final double PRIMAL_TOLERANCE = 1e-7;
  private static final double MOST_SHIFT = 1e-9;
  private static final double LEAST_WEIGHT = 1e-4;
  private static final int UPDATES_PER_FACTORING = 80;

  /** A larger basis takes one more update for so many rows. */
  private static final int ROWS_PER_UPDATE = 80;

  private final List<Line> columns;
  private final List<Line> rows;
  private final int size;
  private final BasisFactors factors;
  private final RatioTest ratios;

  // For each variable.
  private final SparseVector[] entries;
  private final double[] cost;
  private final double[] lower;
  private final double[] upper;
  private final double[] reduced;
  private final double[] pivotRow;
  private byte[] sides = {};
  private float[] savedWeights = {};

  // For each position in the basis, or each row.
  private final int[] basic;
  private final double[] level;
  private final double[] least;
  private final double[] most;
  private final double[] weights;
  private final double[] duals;
  private final double[] inverseRow;
  private final double[] pivotColumn;
  private final double[] side;
  private final double[] solved;
  private final double[] greatestSums;

  /** The variables that are not basic and have an entry in the pivot row. */
  private final int[] inPivotRow;

  private int pivotRowSize;
  private double objective;
  private Effort effort = new Effort(Cancellation.NEVER);

  /** How much of the factors' work has been counted. */
  private long counted;

  DualSimplex(List<Line> columns, List<Line> rows) {
    this.columns = columns;
    this.rows = rows;
    size = rows.size();
    int variables = columns.size() + size;
    factors = new BasisFactors(size);
    ratios = new RatioTest(variables);
    entries = new SparseVector[variables];
    Arrays.setAll(
        entries, at -> at < columns.size() ? columns.get(at).entries() : new SparseVector());
    IntStream.range(0, size).forEach(row -> entries[columns.size() + row].add(row, -1));
    cost = new double[variables];
    lower = new double[variables];
    upper = new double[variables];
    reduced = new double[variables];
    pivotRow = new double[variables];
    inPivotRow = new int[variables];
    basic = new int[size];
    level = new double[size];
    least = new double[size];
    most = new double[size];
    weights = new double[size];
    duals = new double[size];
    inverseRow = new double[size];
    pivotColumn = new double[size];
    side = new double[size];
    solved = new double[size];
    greatestSums = new double[size];
    Arrays.fill(greatestSums, Double.NaN);
  }

  /** Starts from the basis, and leaves in it where it ended. */
  SolveEnd solve(Basis basis, double cutoff, long until, Effort counter) {
    sides = basis.sides();
    savedWeights = basis.weights();
    effort = counter;
    for (int at = 0; at < cost.length; at++) {
      Line line = at < columns.size() ? columns.get(at) : rows.get(at - columns.size());
      cost[at] = line.cost();
      lower[at] = line.lower();
      upper[at] = line.upper();
    }
    Arrays.setAll(
        upper,
        at -> Double.isFinite(upper[at]) ? upper[at] : Math.max(lower[at], greatestSum(at)) + 1);
    factor();
    recompute();
    for (boolean drifted = false; ; ) {
      int position = objective >= cutoff ? -1 : leaving();
      if (position < 0 && !drifted) {
        return objective >= cutoff ? SolveEnd.CUT_OFF : SolveEnd.OPTIMAL;
      }
      if (position >= 0 && drifted && effort.spent() >= until) {
        saveWeights();
        findDuals();
        return SolveEnd.OUT_OF_WORK;
      }
      boolean fresh = factors.updates() == 0;
      drifted = position >= 0 && step(position);
      if (!drifted && fresh) {
        followRay(position, cutoff);
        return SolveEnd.CUT_OFF;
      }
      if (!drifted || factors.updates() >= UPDATES_PER_FACTORING + size / ROWS_PER_UPDATE) {
        saveWeights();
        if (position >= 0) {
          factor();
        }
        recompute();
        drifted = false;
      }
    }
  }

  /**
   * The objective after so many steps with other bounds on a basic variable, which leave no trace.
   * It is the cutoff if there is no solution.
   */
  double trial(int variable, double atLeast, double atMost, double cutoff, int steps) {
    if (factors.updates() > 0) {
      factor();
      recompute();
    }
    List<double[]> changing = List.of(cost, lower, upper, reduced, level, least, most, weights);
    List<double[]> before = changing.stream().map(double[]::clone).toList();
    byte[] sidesBefore = sides.clone();
    int[] basicBefore = basic.clone();
    double objectiveBefore = objective;
    for (int position = 0; position < size; position++) {
      if (basic[position] == variable) {
        lower[variable] = atLeast;
        upper[variable] = Math.max(atLeast, Math.min(atMost, upper[variable]));
        least[position] = lower[variable];
        most[position] = upper[variable];
      }
    }
    for (int left = steps, position = leaving();
        left > 0 && position >= 0 && objective < cutoff;
        left--, position = leaving()) {
      if (!step(position)) {
        objective = ratios.isUnbounded() ? cutoff : objective;
        break;
      }
    }
    double reached = Math.min(cutoff, objective);
    for (int each = 0; each < changing.size(); each++) {
      System.arraycopy(before.get(each), 0, changing.get(each), 0, before.get(each).length);
    }
    System.arraycopy(sidesBefore, 0, sides, 0, sides.length);
    System.arraycopy(basicBefore, 0, basic, 0, size);
    objective = objectiveBefore;
    factors.revert();
    spend(4L * cost.length);
    return reached;
  }

  private void spend(long work) {
    effort.spend(work + factors.work() - counted);
    counted = factors.work();
  }

  /** A bound that the columns put on a row's variable, so that it too has one to move to. */
  private double greatestSum(int at) {
    int row = at - columns.size();
    if (Double.isNaN(greatestSums[row])) {
      SparseVector line = rows.get(row).entries();
      greatestSums[row] = 0;
      for (int i = 0; i < line.size; i++) {
        greatestSums[row] += line.value[i] * (line.value[i] > 0 ? upper : lower)[line.index[i]];
      }
    }
    return greatestSums[row];
  }

  /** Computes everything from the factors. */
  private void recompute() {
    findDuals();
    System.arraycopy(cost, 0, reduced, 0, cost.length);
    subtractRows(duals, reduced);
    objective = 0;
    for (int at = 0; at < cost.length; at++) {
      if (sides[at] != BASIC) {
        makeDualFeasible(at);
        if (bound(at) != 0) {
          entries[at].addTo(side, -bound(at));
          objective += cost[at] * bound(at);
        }
      }
    }
    factors.solve(side, level, false);
    for (int position = 0; position < size; position++) {
      int at = basic[position];
      objective += cost[at] * level[position];
      least[position] = lower[at];
      most[position] = upper[at];
      if (savedWeights[at] == 0) {
        factors.inverseRow(position, inverseRow);
        savedWeights[at] = (float) squared(inverseRow);
        spend(size);
      }
      weights[position] = savedWeights[at];
    }
  }

  /** Too many, too few or dependent columns are mended with the rows' own variables. */
  private void factor() {
    for (boolean whole = false; !whole; ) {
      SparseVector[] chosen = new SparseVector[size];
      int[] variables = new int[size];
      int count = 0;
      for (int at = cost.length - 1; at >= 0; at--) {
        if (sides[at] == BASIC) {
          sides[at] = AT_LOWER;
          if (count < size) {
            variables[count] = at;
            chosen[count++] = entries[at];
          }
        }
      }
      Arrays.fill(chosen, count, size, new SparseVector());
      int[] columnAt = factors.factor(chosen);
      whole = true;
      for (int position = 0; position < size; position++) {
        whole &= columnAt[position] >= 0;
        basic[position] =
            columnAt[position] < 0 ? columns.size() + position : variables[columnAt[position]];
        sides[basic[position]] = BASIC;
      }
      spend(10L * cost.length);
    }
  }

  private void findDuals() {
    Arrays.setAll(solved, position -> cost[basic[position]]);
    factors.solveTransposed(solved, duals);
  }

  private void makeDualFeasible(int at) {
    if (sides[at] * reduced[at] < -MOST_SHIFT) {
      sides[at] = (byte) -sides[at];
    } else if (sides[at] * reduced[at] < 0) {
      cost[at] -= reduced[at];
      reduced[at] = 0;
    }
  }

  /** Subtracts these multiples of the rows from a vector of all the variables. */
  private void subtractRows(double[] multiples, double[] vector) {
    long work = 0;
    for (int row = 0; row < size; row++) {
      if (Math.abs(multiples[row]) > 1e-13) {
        SparseVector line = rows.get(row).entries();
        line.addTo(vector, -multiples[row]);
        vector[columns.size() + row] += multiples[row];
        work += 4 + line.size;
      }
    }
    spend(work);
  }

  /** The position whose variable is furthest out of bounds for its weight, or -1. */
  private int leaving() {
    int chosen = -1;
    double best = 0;
    for (int position = 0; position < size; position++) {
      double below = least[position] - level[position];
      double above = level[position] - most[position];
      double excess = below > above ? below : above;
      if (excess > PRIMAL_TOLERANCE && excess * excess > best * weights[position]) {
        best = excess * excess / weights[position];
        chosen = position;
      }
    }
    return chosen;
  }

  /** Returns false, with nothing changed, if no variable can enter or the factors have gone bad. */
  private boolean step(int position) {
    boolean above = level[position] > most[position];
    double target = above ? most[position] : least[position];
    int entering = entering(position, above ? 1 : -1, Math.abs(level[position] - target));
    if (entering == RatioTest.NONE) {
      return false;
    }
    entries[entering].addTo(side, 1);
    factors.solve(side, pivotColumn, true);
    double pivot = pivotColumn[position];
    if (factors.updates() > 0 && Math.abs(pivot + pivotRow[entering]) > 1e-7 * Math.abs(pivot)) {
      return false;
    }
    flip();
    double move = (level[position] - target) / pivot;
    if (sides[entering] * reduced[entering] < 0) {
      cost[entering] -= reduced[entering];
      objective -= reduced[entering] * bound(entering);
      reduced[entering] = 0;
    }
    objective += move * reduced[entering];
    double dualStep = reduced[entering] / pivot;
    for (int i = 0; i < pivotRowSize; i++) {
      reduced[inPivotRow[i]] += dualStep * pivotRow[inPivotRow[i]];
    }
    updateLevelsAndWeights(position, move);
    level[position] = bound(entering) + move;
    least[position] = lower[entering];
    most[position] = upper[entering];
    reduced[basic[position]] = -dualStep;
    sides[basic[position]] = above ? AT_UPPER : AT_LOWER;
    sides[entering] = BASIC;
    basic[position] = entering;
    factors.replace(position, pivot);
    spend(5L * size + cost.length + 8L * pivotRowSize);

    return true;
  }

  /** Leaves the pivot row, negated, for the step. */
  private int entering(int position, int direction, double infeasibility) {
    factors.inverseRow(position, inverseRow);
    Arrays.fill(pivotRow, 0);
    subtractRows(inverseRow, pivotRow);
    ratios.clear();
    pivotRowSize = 0;
    for (int at = 0; at < pivotRow.length; at++) {
      if (pivotRow[at] != 0 && sides[at] != BASIC) {
        inPivotRow[pivotRowSize++] = at;
        ratios.offer(
            at,
            -direction * sides[at] * pivotRow[at],
            sides[at] * reduced[at],
            upper[at] - lower[at]);
      }
    }
    return ratios.choose(infeasibility, PRIMAL_TOLERANCE / 2);
  }

  private void flip() {
    for (int i = 0; i < ratios.flips(); i++) {
      int at = ratios.flip(i);
      double move = sides[at] * (upper[at] - lower[at]);
      entries[at].addTo(side, move);
      objective += move * reduced[at];
      sides[at] = (byte) -sides[at];
    }
    if (ratios.flips() > 0) {
      factors.solve(side, solved, false);
      for (int position = 0; position < size; position++) {
        level[position] -= solved[position];
      }
    }
  }

  private void updateLevelsAndWeights(int leaving, double move) {
    double weight = squared(inverseRow);
    double pivot = pivotColumn[leaving];
    factors.solve(inverseRow, solved, false);
    for (int position = 0; position < size; position++) {
      if (pivotColumn[position] != 0) {
        level[position] -= move * pivotColumn[position];
        double ratio = pivotColumn[position] / pivot;
        double updated = weights[position] + ratio * (ratio * weight - 2 * solved[position]);
        weights[position] = updated > LEAST_WEIGHT ? updated : LEAST_WEIGHT;
      }
    }
    weights[leaving] = Math.max(LEAST_WEIGHT, weight / (pivot * pivot));
  }

  /** There is no solution, so the duals can go as far as the cutoff asks. */
  private void followRay(int position, double cutoff) {
    double step =
        ratios.stepFor(cutoff - objective + 1) * (level[position] > most[position] ? 1 : -1);
    Arrays.setAll(duals, row -> duals[row] + step * inverseRow[row]);
    objective = cutoff;
  }

  private void saveWeights() {
    for (int position = 0; position < size; position++) {
      savedWeights[basic[position]] = (float) weights[position];
    }
  }

  private double bound(int at) {
    return sides[at] == AT_UPPER ? upper[at] : lower[at];
  }

  private static double squared(double[] vector) {
    double sum = 0;
    for (double entry : vector) {
      sum += entry * entry;
    }
    return sum;
  }

  double[] values() {
    double[] values = new double[cost.length];
    Arrays.setAll(values, this::bound);
    for (int position = 0; position < size; position++) {
      values[basic[position]] = level[position];
    }
    return values;
  }

  double[] duals() {
    return duals.clone();
  }

  double objective() {
    return objective;
  }

  double reduced(int variable) {
    return reduced[variable];
  }
}
