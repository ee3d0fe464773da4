package atoll.internal.checker;

import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.support.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Verifies that a certificate proves a tour optimal. docs/proof.md has the format. */
public final class CertificateChecker {
  /**
   * With costs that are not whole, a tour may lie this share of its legs' sizes above the bound.
   */
  private static final double MOST_TOLERANCE = 1e-7;

  private final Problem problem;
  private final CertificateText text;
  private final CheckedGraph graph;
  private final long length;
  private final List<Inequality> cuts = new ArrayList<>();

  /** For each node, the higher ones that a tour under the length may still join it to. */
  private final BitSet[] open;

  private boolean whole = true;
  private double leastCost;

  private CertificateChecker(Problem problem, CertificateText text) throws IOException {
    this.problem = problem;
    this.text = text;
    text.require(
        text.nextLine().equals("atoll") && text.word().equals("certificate"),
        "this is no certificate of Atoll's");
    text.require(text.number() == 1, "this certificate is of a later format; use a later Atoll");
    graph = new CheckedGraph(problem, text);
    text.expectLine("length");
    length = text.number();
    open = new BitSet[graph.nodes];
    for (int a = 0; a < graph.nodes; a++) {
      open[a] = new BitSet(graph.nodes);
      for (int b = a + 1; b < graph.nodes; b++) {
        double cost = graph.cost(a, b);
        open[a].set(b, cost < Double.POSITIVE_INFINITY);
        whole &= cost == Math.rint(cost);
        leastCost = Math.min(leastCost, cost);
      }
    }
  }

  /**
   * Returns by how much another tour may be shorter, which with whole costs of a usual size is 0.
   *
   * @param order a valid order of the problem's places, with no forbidden leg
   * @throws InputException unless the certificate holds for it
   */
  public static double check(Problem problem, int[] order, String origin, BufferedReader in)
      throws IOException {
    if (problem.costs() instanceof TimeBands) {
      throw new InputException(
          "there are no certificates for time windows or time-dependent costs");
    }
    CertificateText text = new CertificateText(origin, in);
    try {
      return new CertificateChecker(problem, text).check(order);
    } catch (ArithmeticException overflow) {
      throw text.error("the numbers are too large");
    }
  }

  /** The same for a file. */
  public static double check(Problem problem, int[] order, Path file) throws IOException {
    try (BufferedReader in =
        new BufferedReader(
            new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
      return check(problem, order, file.toString(), in);
    }
  }

  private double check(int[] order) throws IOException {
    double magnitude = -leastCost * graph.nodes;
    long ofTour = 0;
    for (int at = problem.route().open() ? 1 : 0; at < order.length; at++) {
      double leg = graph.leg(order[(at + order.length - 1) % order.length], order[at]);
      magnitude += Math.abs(leg);
      text.require(
          Math.abs(graph.rounded(leg)) < 0x1p53, "the tour is far longer than this length");
      ofTour = Math.addExact(ofTour, (long) graph.rounded(leg));
    }
    // There is one tour of two nodes, and none is shorter than 0 where no cost is negative.
    if (graph.nodes < 3 || magnitude == 0) {
      return 0;
    }
    // Rounding has moved each leg of either tour by at most half a unit.
    boolean exact = whole && graph.scale == 0;
    long above = Math.addExact(Math.subtractExact(ofTour, length), exact ? 0 : graph.nodes);
    double tolerance = Math.scalb((double) above, -graph.scale);
    text.require(
        above <= 0 || (!exact && tolerance <= MOST_TOLERANCE * magnitude),
        "the tour is longer than the length that this certificate proves");
    checkCases();
    return Math.max(0, tolerance);
  }

  private void checkCases() throws IOException {
    Deque<Map<Integer, Boolean>> cases = new ArrayDeque<>(List.of(Map.of()));
    for (String word = text.nextLine(); !word.equals("end"); word = text.nextLine()) {
      text.require(!cases.isEmpty(), "there is no case left for this line");
      switch (word) {
        case "cut" -> cuts.add(DominoInequality.read(text, graph.nodes));
        case "local" -> cuts.add(LocalInequality.read(text, graph.nodes));
        case "eliminate" -> eliminate();
        case "branch" -> branch(cases);
        case "leaf" -> {
          long stated = text.number();
          verified(stated, cases.pop());
          text.require(stated > threshold(length), "this leaf's bound is too low");
        }
        default -> throw text.error("this line is of an unknown kind");
      }
    }
    text.require(cases.isEmpty(), "a branch has no leaf");
  }

  private void eliminate() {
    long under = text.number();
    long stated = text.number();
    text.require(
        under >= length, "these edges are ruled out only for tours that are shorter still");
    verified(stated, Map.of()).closeAbove(Math.subtractExact(threshold(under), stated), open);
  }

  /** A tour leaves any set an even number of times, and at least twice. */
  private void branch(Deque<Map<Integer, Boolean>> cases) {
    int set = text.number(0, cuts.size() - 1, "a cut's number");
    text.require(
        cuts.get(set) instanceof DominoInequality cut && cut.dominoes() == 0,
        "a branch is on a cut that is no subtour");
    Map<Integer, Boolean> before = cases.pop();
    for (boolean twice : new boolean[] {false, true}) {
      Map<Integer, Boolean> after = new HashMap<>(before);
      after.put(set, twice);
      cases.push(after);
    }
  }

  private DualBound verified(long stated, Map<Integer, Boolean> branches) {
    DualBound duals = new DualBound(graph, text, cuts, branches);
    text.require(
        duals.over(open) == stated,
        "these duals do not give their stated bound; the certificate is damaged, or of another problem");
    return duals;
  }

  /** Lengths are whole, so one over this is at least the given one. */
  private long threshold(long least) {
    return Math.multiplyExact(Math.subtractExact(least, 1), 1L << graph.precision);
  }
}
