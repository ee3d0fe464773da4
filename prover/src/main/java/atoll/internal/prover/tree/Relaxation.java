package atoll.internal.prover.tree;

import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.prover.cuts.Cut;
import atoll.internal.prover.cuts.Support;
import atoll.internal.prover.lp.LinearProgram;
import atoll.internal.prover.lp.LinearProgram.Line;
import atoll.internal.prover.lp.SparseVector;
import atoll.internal.prover.pricing.Duals;
import atoll.internal.prover.pricing.Edges;
import atoll.internal.prover.pricing.ProofGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A subproblem's linear program: a row for each node's degree and then for each cut, and a column
 * for each edge of the <em>core</em>. Its own costs are in mean legs, and its methods' in the
 * graph's.
 */
final class Relaxation {
  /**
   * Costs are lowered at random by this share of one unit in all, so that ties do not stall the LP.
   */
  private static final double BLUR = 0.05;

  /** A row's place, and for how many rounds it has been of no use. */
  private static final class CutRow {
    final int offset;
    int position;
    int idle;

    CutRow(int offset, int position) {
      this.offset = offset;
      this.position = position;
    }
  }

  private final ProofGraph graph;
  private final LinearProgram program = new LinearProgram();
  private final Map<Cut, Boolean> decisions;
  private final Map<Cut, CutRow> rows = new LinkedHashMap<>();
  private final Map<Long, Integer> idleColumns = new HashMap<>();
  private long[] edges = {};
  private CoreRows core;

  Relaxation(ProofGraph graph, Subproblem from) {
    this.graph = graph;
    decisions = from.decisions();
    core = new CoreRows(graph.size(), edges);
    program.addRows(
        IntStream.range(0, graph.size())
            .mapToObj(node -> new Line(new SparseVector(), 0, 2, 2))
            .toList());
    addEdges(from.edges());
    addCuts(from.cuts());
    decisions.forEach(this::decide);
    if (from.basis() != null) {
      program.setBasis(from.basis());
    }
  }

  /**
   * The case of this one in which a tour leaves one of its rows' sets just twice, or more often.
   */
  Subproblem caseOf(Cut set, boolean twice) {
    Map<Cut, Boolean> more = new HashMap<>(decisions);
    more.put(set, twice);
    return new Subproblem(more, cuts(), edges, program.basis());
  }

  LinearProgram program() {
    return program;
  }

  List<Cut> cuts() {
    return List.copyOf(rows.keySet());
  }

  /** Those that hold the last solution. */
  List<Cut> bindingCuts() {
    return rows.entrySet().stream()
        .filter(row -> !program.isSlack(row.getValue().position))
        .map(Map.Entry::getKey)
        .toList();
  }

  boolean has(Cut cut) {
    return rows.containsKey(cut);
  }

  boolean has(long edge) {
    return idleColumns.containsKey(edge);
  }

  boolean isDecided(Cut set) {
    return decisions.containsKey(set);
  }

  /** For reading only. */
  long[] edges() {
    return edges;
  }

  int entriesOf(Cut cut) {
    return core.load(cut).row().size();
  }

  /** Takes new ones. */
  void addEdges(long[] added) {
    List<Line> columns = new ArrayList<>();
    double blur = BLUR * (1 + graph.slack()) / graph.size();
    for (long edge : added) {
      int a = Edges.lower(edge);
      int b = Edges.higher(edge);
      double cost = (double) graph.cost(a, b) - blur * new Rng(edge).nextDouble();
      Line column =
          new Line(new SparseVector(), cost / graph.unit(), graph.isFixed(a, b) ? 1 : 0, 1);
      column.entries().add(a, 1);
      column.entries().add(b, 1);
      columns.add(column);
      idleColumns.put(edge, 0);
    }
    CoreRows ofAdded = new CoreRows(graph.size(), added);
    rows.forEach(
        (cut, row) ->
            ofAdded
                .load(cut)
                .forEachEntry(
                    (edge, entry) -> columns.get(edge).entries().add(row.position, entry)));
    program.addColumns(columns);
    setEdges(LongStream.concat(Arrays.stream(edges), Arrays.stream(added)).toArray());
  }

  private void setEdges(long[] all) {
    edges = all;
    core = new CoreRows(graph.size(), edges);
  }

  void addCuts(Collection<Cut> cuts) {
    List<Line> lines = new ArrayList<>();
    for (Cut cut : cuts) {
      if (!has(cut)) {
        CutRow row = new CutRow(core.load(cut).offset(), graph.size() + rows.size());
        lines.add(new Line(core.row(), 0, cut.least() - row.offset, Double.POSITIVE_INFINITY));
        rows.put(cut, row);
      }
    }
    program.addRows(lines);
  }

  /** Says whether a tour leaves a row's set just twice, or with null takes that back. */
  void decide(Cut set, @Nullable Boolean twice) {
    CutRow row = Objects.requireNonNull(rows.get(set));
    program.setRowBounds(
        row.position,
        (Boolean.FALSE.equals(twice) ? 4 : 2) - row.offset,
        Boolean.TRUE.equals(twice) ? 2 - row.offset : Double.POSITIVE_INFINITY);
  }

  /** Counts a round, and drops and returns the rows that have been slack for more than so many. */
  List<Cut> dropIdleCuts(int patience) {
    List<Cut> idle = new ArrayList<>();
    BitSet dropped = new BitSet();
    rows.forEach(
        (cut, row) -> {
          row.idle = program.isSlack(row.position) ? row.idle + 1 : 0;
          if (row.idle > patience && !isDecided(cut)) {
            idle.add(cut);
            dropped.set(row.position);
          }
        });
    idle.forEach(rows::remove);
    int position = graph.size();
    for (CutRow row : rows.values()) {
      row.position = position++;
    }
    program.dropRows(dropped);
    return idle;
  }

  /**
   * Counts a round, and drops the edges that have been unused for more than so many, or are closed.
   */
  void dropEdges(int patience, LongPredicate closed) {
    BitSet dropped = new BitSet();
    for (int column = 0; column < edges.length; column++) {
      long edge = edges[column];
      boolean unused =
          program.isAtLower(column) && !graph.isFixed(Edges.lower(edge), Edges.higher(edge));
      int idle = idleColumns.merge(edge, 0, (before, zero) -> unused ? before + 1 : 0);
      if (idle > patience || closed.test(edge)) {
        dropped.set(column);
        idleColumns.remove(edge);
      }
    }
    if (!dropped.isEmpty()) {
      program.dropColumns(dropped);
      setEdges(Arrays.stream(edges).filter(this::has).toArray());
    }
  }

  LinearProgram.SolveEnd solve(double cutoff, int mostSteps, Cancellation cancellation) {
    return program.solve(cutoff / graph.unit(), mostSteps, cancellation);
  }

  double objective() {
    return program.objective() * graph.unit();
  }

  Support support() {
    int[] ends = new int[2 * edges.length];
    Arrays.setAll(
        ends, end -> end % 2 == 0 ? Edges.lower(edges[end / 2]) : Edges.higher(edges[end / 2]));
    return Support.of(
        graph.size(), ends, IntStream.range(0, edges.length).mapToDouble(program::value).toArray());
  }

  /**
   * Those of the last solve, rounded to fixed point. Only a set that is left just twice may have a
   * negative one.
   */
  Duals duals() {
    double factor = Math.scalb(graph.unit(), graph.precision());
    long[] ofNodes = new long[graph.size()];
    Arrays.setAll(ofNodes, node -> Math.round(factor * program.dual(node)));
    List<Duals.RowDual> ofRows = new ArrayList<>();
    rows.forEach(
        (cut, row) -> {
          Boolean twice = decisions.get(cut);
          long value = Math.round(factor * program.dual(row.position));
          if (value > 0 || (value < 0 && Boolean.TRUE.equals(twice))) {
            ofRows.add(
                new Duals.RowDual(cut, Boolean.FALSE.equals(twice) ? 4 : cut.least(), value));
            core.load(cut).forEachSubtracted(node -> ofNodes[node] -= value);
          }
        });
    return new Duals(ofNodes, ofRows);
  }
}
