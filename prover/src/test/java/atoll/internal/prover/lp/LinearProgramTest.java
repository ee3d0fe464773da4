package atoll.internal.prover.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import atoll.internal.engine.support.Cancellation;
import atoll.internal.prover.lp.LinearProgram.Line;
import atoll.internal.prover.lp.LinearProgram.SolveEnd;
import atoll.internal.prover.support.Effort;
import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class LinearProgramTest {
  private static final double CUTOFF = 1e4;

  /** Told apart by identity, so that the test needs no numbering of its own. */
  private static final class Column {
    double cost;
  }

  private record Row(Map<Column, Integer> entries, double lower, double upper) {}

  private final Random random = new Random(1);
  private final List<Column> columns = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private LinearProgram program;

  @Test
  void agreesWithOrToolsAsRowsAndColumnsComeAndGo() {
    Loader.loadNativeLibraries();
    Set<SolveEnd> seen = EnumSet.noneOf(SolveEnd.class);
    for (int trial = 0; trial < 30; trial++) {
      program = new LinearProgram();
      columns.clear();
      rows.clear();
      addColumns(20 + 8 * trial);
      for (int round = 0; round < 8; round++) {
        addRows(2 + trial);
        SolveEnd end = program.solve(CUTOFF, Long.MAX_VALUE, new Effort(Cancellation.NEVER));
        seen.add(end);
        double expected = optimum();
        assertThat(end).isEqualTo(expected < CUTOFF ? SolveEnd.OPTIMAL : SolveEnd.CUT_OFF);
        assertThat(Math.min(CUTOFF, program.objective())).isCloseTo(expected, within(1e-6));
        assertThat(Math.min(CUTOFF, boundOfDuals())).isCloseTo(expected, within(1e-5));
        if (end == SolveEnd.OPTIMAL) {
          tryAnotherBound();
        }
        dropSome();
        addColumns(5);
      }
    }
    assertThat(seen).containsExactly(SolveEnd.OPTIMAL, SolveEnd.CUT_OFF);
  }

  /** The second trial shows that the first has left no trace. */
  private void tryAnotherBound() {
    int at = random.nextInt(rows.size());
    Row row = rows.get(at);
    if (program.isSlack(at) && row.upper > row.lower) {
      rows.set(at, new Row(row.entries, row.lower + 1, Double.POSITIVE_INFINITY));
      double expected = optimum();
      rows.set(at, row);
      for (int again = 0; again < 2; again++) {
        assertThat(program.trial(at, row.lower + 1, Double.POSITIVE_INFINITY, CUTOFF, 1000))
            .isCloseTo(expected, within(1e-6));
      }
    }
  }

  private int entry() {
    return random.nextInt(columns.size()) >= 8 ? 0 : random.nextInt(4) - 1;
  }

  private void addColumns(int count) {
    List<Line> lines = new ArrayList<>();
    for (int made = 0; made < count; made++) {
      Column column = new Column();
      column.cost = random.nextInt(6) - 1;
      columns.add(column);
      SparseVector entries = new SparseVector();
      for (int row = 0; row < rows.size(); row++) {
        int entry = entry();
        if (entry != 0) {
          entries.add(row, entry);
          rows.get(row).entries.put(column, entry);
        }
      }
      lines.add(new Line(entries, column.cost, 0, 1));
    }
    program.addColumns(lines);
  }

  private void addRows(int count) {
    List<Line> lines = new ArrayList<>();
    for (int made = 0; made < count; made++) {
      SparseVector entries = new SparseVector();
      Map<Column, Integer> byColumn = new HashMap<>();
      double half = 0;
      for (int column = 0; column < columns.size(); column++) {
        int entry = entry();
        if (entry != 0) {
          entries.add(column, entry);
          byColumn.put(columns.get(column), entry);
          half += entry / 2.0;
        }
      }
      Row row = new Row(byColumn, half, random.nextInt(4) == 0 ? half : Double.POSITIVE_INFINITY);
      rows.add(row);
      lines.add(new Line(entries, 0, row.lower, row.upper));
    }
    program.addRows(lines);
  }

  /** Basic columns go too, so that the basis must be mended. */
  private void dropSome() {
    BitSet dropped = new BitSet();
    for (int row = rows.size() - 1; row >= 0; row--) {
      if (program.isSlack(row) && random.nextBoolean()) {
        dropped.set(row);
        rows.remove(row);
      }
    }
    program.dropRows(dropped);
    dropped.clear();
    for (int column = columns.size() - 1; column >= 0; column--) {
      if (random.nextInt(40) == 0) {
        dropped.set(column);
        Column gone = columns.remove(column);
        rows.forEach(row -> row.entries.remove(gone));
      }
    }
    program.dropColumns(dropped);
  }

  private double boundOfDuals() {
    double bound = 0;
    Map<Column, Double> charges = new HashMap<>();
    for (int at = 0; at < rows.size(); at++) {
      Row row = rows.get(at);
      double dual = program.dual(at);
      double most =
          Math.min(
              row.upper, row.entries.values().stream().mapToInt(entry -> Math.max(0, entry)).sum());
      bound += dual * (dual > 0 ? row.lower : most);
      row.entries.forEach((column, entry) -> charges.merge(column, dual * entry, Double::sum));
    }
    return bound
        + columns.stream()
            .mapToDouble(column -> Math.min(0, column.cost - charges.getOrDefault(column, 0.0)))
            .sum();
  }

  private double optimum() {
    MPSolver solver = MPSolver.createSolver("GLOP");
    Map<Column, MPVariable> variables = new HashMap<>();
    for (Column column : columns) {
      variables.put(column, solver.makeNumVar(0, 1, ""));
      solver.objective().setCoefficient(variables.get(column), column.cost);
    }
    for (Row row : rows) {
      MPConstraint constraint = solver.makeConstraint(row.lower, row.upper);
      row.entries.forEach(
          (column, entry) -> constraint.setCoefficient(variables.get(column), entry));
    }
    MPSolver.ResultStatus status = solver.solve();
    assertThat(status).isIn(MPSolver.ResultStatus.OPTIMAL, MPSolver.ResultStatus.INFEASIBLE);
    return status == MPSolver.ResultStatus.OPTIMAL ? solver.objective().value() : CUTOFF;
  }
}
