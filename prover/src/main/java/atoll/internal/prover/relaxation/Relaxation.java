package atoll.internal.prover.relaxation;

import atoll.internal.engine.support.Rng;
import atoll.internal.prover.cuts.Cut;
import atoll.internal.prover.cuts.Support;
import atoll.internal.prover.lp.LinearProgram;
import atoll.internal.prover.lp.LinearProgram.Line;
import atoll.internal.prover.lp.SparseVector;
import atoll.internal.prover.pricing.Duals;
import atoll.internal.prover.pricing.Edges;
import atoll.internal.prover.pricing.ProofGraph;
import atoll.internal.prover.support.Effort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A subproblem's linear program: a row for each node's degree and then for each cut, and a column
 * for each edge of the <em>core</em>. Its own costs are in mean legs, and its methods' in the
 * graph's.
 */
public final class Relaxation {
  /**
   * Costs are lowered at random by this share of one unit in all, so that ties do not stall the LP.
   */
  private static final double BLUR = 0.05;

  /**
   * The core keeps about so many unused edges for each node, and is trimmed when it has half as
   * many again.
   */
  private static final double SPARE_EDGES = 0.8;

  private static final int LEAST_SPARE_EDGES = 200;

  /**
   * A cut over the present columns.
   *
   * @param offset what the degrees that were subtracted from it take from its sum
   */
  record CutRow(Cut cut, SparseVector entries, int offset) {
    int least() {
      return cut.least() - offset;
    }
  }

  private record RowPlace(int row, int offset) {}

  final ProofGraph graph;
  final Incumbent incumbent;
  final Effort effort;
  private final LinearProgram program = new LinearProgram();
  private final Map<Cut, Boolean> decisions = new LinkedHashMap<>();
  private final Map<Cut, RowPlace> rows = new LinkedHashMap<>();
  private long[] edges = {};
  private long[] sortedEdges = {};
  private CoreRows core;
  private double[] gains;

  public Relaxation(ProofGraph graph, Subproblem from, Incumbent incumbent, Effort effort) {
    this.graph = graph;
    this.incumbent = incumbent;
    this.effort = effort;
    gains = from.gains();
    from.decisions().forEach(decision -> decisions.put(decision.set(), decision.twice()));
    core = new CoreRows(graph.size(), edges, effort);
    program.addRows(
        IntStream.range(0, graph.size())
            .mapToObj(node -> new Line(new SparseVector(), 0, 2, 2))
            .toList());
    addEdges(from.edges());
    addCuts(from.cuts());
    if (from.basis() != null) {
      program.setBasis(from.basis());
    }
    addCuts(decisions.keySet());
  }

  public Subproblem subproblem() {
    List<Decision> taken =
        decisions.entrySet().stream()
            .map(each -> new Decision(each.getKey(), each.getValue()))
            .toList();
    return new Subproblem(taken, cuts(), edges, program.basis(), gains);
  }

  boolean isRoot() {
    return decisions.isEmpty();
  }

  /** For reading only. */
  double[] gains() {
    return gains;
  }

  /** Keeps so many of the latest. */
  void noteGain(double gain, int kept) {
    gains =
        DoubleStream.concat(
                Arrays.stream(gains).skip(Math.max(0, gains.length + 1 - kept)),
                DoubleStream.of(gain))
            .toArray();
  }

  LinearProgram program() {
    return program;
  }

  List<Cut> cuts() {
    return List.copyOf(rows.keySet());
  }

  /** Those that hold the last solution. */
  public List<Cut> bindingCuts() {
    return rows.entrySet().stream()
        .filter(row -> !program.isSlack(row.getValue().row))
        .map(Map.Entry::getKey)
        .toList();
  }

  boolean has(Cut cut) {
    return rows.containsKey(cut);
  }

  boolean has(long edge) {
    return Arrays.binarySearch(sortedEdges, edge) >= 0;
  }

  boolean isDecided(Cut set) {
    return decisions.containsKey(set);
  }

  /** For reading only. */
  long[] edges() {
    return edges;
  }

  CutRow rowOf(Cut cut) {
    return new CutRow(cut, core.load(cut).row(), core.offset());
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
    }
    CoreRows ofAdded = new CoreRows(graph.size(), added, effort);
    rows.forEach(
        (cut, row) ->
            ofAdded
                .load(cut)
                .forEachEntry((edge, entry) -> columns.get(edge).entries().add(row.row, entry)));
    program.addColumns(columns);
    setEdges(LongStream.concat(Arrays.stream(edges), Arrays.stream(added)).toArray());
  }

  private void setEdges(long[] all) {
    edges = all;
    sortedEdges = Arrays.stream(all).sorted().toArray();
    core = new CoreRows(graph.size(), edges, effort);
    effort.spend(100L * all.length);
  }

  void addCuts(Collection<Cut> cuts) {
    addRows(cuts.stream().filter(cut -> !has(cut)).map(this::rowOf).toList());
  }

  /** Takes new ones. */
  void addRows(List<CutRow> added) {
    List<Line> lines = new ArrayList<>();
    for (CutRow row : added) {
      Boolean twice = decisions.get(row.cut);
      lines.add(
          new Line(
              row.entries,
              0,
              row.least() + (Boolean.FALSE.equals(twice) ? 2 : 0),
              Boolean.TRUE.equals(twice) ? row.least() : Double.POSITIVE_INFINITY));
      rows.put(row.cut, new RowPlace(graph.size() + rows.size(), row.offset));
    }
    program.addRows(lines);
  }

  /** The objective after so many steps in one case of a branch on a row's set. */
  double trial(Cut set, boolean twice, int steps) {
    RowPlace place = Objects.requireNonNull(rows.get(set));
    return graph.unit()
        * program.trial(
            place.row,
            (twice ? 2 : 4) - place.offset,
            twice ? 2 - place.offset : Double.POSITIVE_INFINITY,
            incumbent.cutoff() / graph.unit(),
            steps);
  }

  double dual(Cut cut) {
    return program.dual(Objects.requireNonNull(rows.get(cut)).row);
  }

  void dropSlackCuts() {
    BitSet dropped = new BitSet();
    rows.forEach(
        (cut, place) -> dropped.set(place.row, program.isSlack(place.row) && !isDecided(cut)));
    rows.values().removeIf(place -> dropped.get(place.row));
    int row = graph.size();
    for (Map.Entry<Cut, RowPlace> each : rows.entrySet()) {
      each.setValue(new RowPlace(row++, each.getValue().offset));
    }
    program.dropRows(dropped);
  }

  /** Drops the dearest of the unused edges if there are too many, and says whether there were. */
  boolean trimEdges() {
    IntPredicate unused = column -> program.isAtLower(column) && !isAlongTour(edges[column]);
    double[] costs =
        IntStream.range(0, edges.length)
            .filter(unused)
            .mapToDouble(program::reducedCost)
            .sorted()
            .toArray();
    int kept = LEAST_SPARE_EDGES + (int) (SPARE_EDGES * graph.size());
    if (2 * costs.length <= 3 * kept) {
      return false;
    }
    dropEdges(
        column -> unused.test(column) && program.reducedCost(column) > Math.max(1e-6, costs[kept]));
    return true;
  }

  /**
   * The tour that the nodes are numbered along has the fixed edges, and keeps the root solvable.
   */
  private boolean isAlongTour(long edge) {
    int span = Edges.higher(edge) - Edges.lower(edge);
    return span == 1 || span == graph.size() - 1;
  }

  void dropEdges(IntPredicate unwanted) {
    BitSet dropped = new BitSet();
    IntStream.range(0, edges.length).filter(unwanted).forEach(dropped::set);
    program.dropColumns(dropped);
    setEdges(
        IntStream.range(0, edges.length)
            .filter(column -> !dropped.get(column))
            .mapToLong(column -> edges[column])
            .toArray());
  }

  /** Breaks off after about so much work. */
  public LinearProgram.SolveEnd solve(long work) {
    return program.solve(incumbent.cutoff() / graph.unit(), effort.spent() + work, effort);
  }

  double objective() {
    return program.objective() * graph.unit();
  }

  Support support() {
    int[] ends = new int[2 * edges.length];
    Arrays.setAll(
        ends, end -> end % 2 == 0 ? Edges.lower(edges[end / 2]) : Edges.higher(edges[end / 2]));
    return Support.of(graph.size(), ends, program.values());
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
          long value = Math.round(factor * program.dual(row.row));
          if (value > 0 || (value < 0 && Boolean.TRUE.equals(twice))) {
            ofRows.add(
                new Duals.RowDual(cut, Boolean.FALSE.equals(twice) ? 4 : cut.least(), value));
            core.load(cut).forEachSubtracted(node -> ofNodes[node] -= value);
          }
        });
    return new Duals(ofNodes, ofRows);
  }
}
