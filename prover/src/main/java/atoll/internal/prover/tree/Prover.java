package atoll.internal.prover.tree;

import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.prover.certificate.Certificate;
import atoll.internal.prover.certificate.ProofNode;
import atoll.internal.prover.cuts.Cut;
import atoll.internal.prover.pricing.Edges;
import atoll.internal.prover.pricing.ProofGraph;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Branch and cut, with the subproblem of the lowest bound first. */
public final class Prover {
  /** Each pricing looks at every pair, until the bound is close enough to rule most of them out. */
  public static final int MOST_PLACES = 20_000;

  /** The core begins with the tour and so many edges of each node. Pricing brings the rest. */
  private static final int FIRST_NEIGHBOURS = 5;

  /** A subproblem that waits, with its parent's bound in fixed point. */
  private record OpenCase(Subproblem subproblem, ProofNode node, long bound, int number) {}

  private final ProofObserver observer;
  private final Cancellation cancellation;
  private final ProofGraph graph;
  private final Incumbent incumbent;
  private final Bounder bounder;
  private final Queue<OpenCase> waiting =
      new PriorityQueue<>(
          Comparator.comparingLong(OpenCase::bound).thenComparingInt(OpenCase::number));
  private int made;

  private Prover(Problem problem, int[] order, ProofObserver observer, Cancellation cancellation) {
    this.observer = observer;
    this.cancellation = cancellation;
    graph = new ProofGraph(problem, order);
    incumbent = new Incumbent(graph, order, observer);
    bounder = new Bounder(graph, incumbent, cancellation);
  }

  /**
   * Proves that the best order, which it may have found itself, is the shortest. The problem has no
   * times. It throws {@link java.util.concurrent.CancellationException} when cancelled, and {@link
   * ArithmeticException} where floating point cannot find the duals that an exact bound needs.
   */
  public static Certificate prove(
      Problem problem, ProofObserver observer, Cancellation cancellation) {
    for (int[] order = observer.bestOrder(); ; ) {
      Prover prover = new Prover(problem, order, observer, cancellation);
      Certificate certificate = prover.run();
      if (certificate != null) {
        return certificate;
      }
      order = prover.incumbent.order();
    }
  }

  /** Null if the graph must be made anew for a much shorter tour. */
  private @Nullable Certificate run() {
    if (graph.size() < 3 || graph.magnitude() == 0) {
      observer.proved(graph.magnitude() == 0 ? 0 : graph.inInputUnits(incumbent.goal()), 0);
      return new Certificate(graph, incumbent.goal(), List.of(), null);
    }
    ProofNode root = new ProofNode();
    waiting.add(
        new OpenCase(
            new Subproblem(Map.of(), List.of(), firstCore(), null), root, Long.MIN_VALUE, made++));
    while (!waiting.isEmpty()) {
      solve(waiting.remove());
      if (incumbent.hasOutgrownGraph()) {
        return null;
      }
    }
    observer.proved(graph.inInputUnits(incumbent.goal()), 0);
    return new Certificate(graph, incumbent.goal(), bounder.eliminations(), root);
  }

  private long[] firstCore() {
    LongStream near =
        IntStream.range(0, graph.size())
            .boxed()
            .flatMapToLong(
                node -> {
                  cancellation.check();
                  return Edges.nearest(graph, node, FIRST_NEIGHBOURS);
                });
    return LongStream.concat(Edges.along(graph.nodesAlong(incumbent.order())), near)
        .sorted()
        .distinct()
        .toArray();
  }

  private void solve(OpenCase next) {
    Relaxation relaxation = new Relaxation(graph, next.subproblem);
    Bounder.Bounded found =
        bounder.raise(relaxation, next.number == 0, bound -> report(Math.max(bound, next.bound)));
    if (found.bound() > incumbent.threshold()) {
      next.node.close(found.duals(), found.bound());
    } else if (!incumbent.hasOutgrownGraph()) {
      Optional<Cut> chosen =
          new Brancher(relaxation, graph.size(), incumbent.cutoff(), cancellation).choose();
      Cut set =
          chosen.orElseThrow(
              () -> new ArithmeticException("the costs differ too finely for an exact bound"));
      List<ProofNode> cases = next.node.divide(set);
      for (int side = 0; side < 2; side++) {
        waiting.add(
            new OpenCase(
                relaxation.caseOf(set, side == 0),
                cases.get(side),
                Math.max(found.bound(), next.bound),
                made++));
      }
    }
  }

  /** Takes the bound of the subproblem at hand. */
  private void report(long bound) {
    long least = waiting.isEmpty() ? bound : Math.min(bound, waiting.element().bound);
    if (least > Long.MIN_VALUE) {
      long whole = -(-least >> graph.precision());
      observer.proved(graph.inInputUnits(Math.min(whole, incumbent.goal())), waiting.size() + 1);
    }
  }
}
