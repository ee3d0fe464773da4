package atoll.internal.prover.island;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.PlainLoop;
import atoll.internal.engine.island.RunClock;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.problem.Route;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.testing.Islands;
import atoll.internal.engine.tour.Tour;
import atoll.internal.formats.generate.Generators;
import atoll.internal.prover.ascent.LowerBound;
import atoll.internal.prover.tree.Proof;
import atoll.internal.prover.tree.ProofPlan;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(300)
class ProvingAlgorithmTest {
  /** Its proof takes some branches. */
  private static final Problem BRANCHING = Generators.generate("asymmetric:40");

  private static final ProofPlan WHOLE = ProofPlan.whole(BRANCHING, true);

  private ProvingStrategy latest;

  /** Keeps hold of the strategy that was made last. */
  private Algorithm proving(String search, ProofPlan plan) {
    Algorithm both = new ProvingAlgorithm(Algorithms.named(search), plan);
    return (Algorithm)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Algorithm.class},
            (proxy, method, arguments) -> {
              Object result = method.invoke(both, arguments);
              latest = result instanceof ProvingStrategy strategy ? strategy : latest;
              return result;
            });
  }

  private static Setup setup(Problem problem, int islands) {
    return new Setup(
        Reduction.of(problem).instance(), Settings.DEFAULTS, 1, islands, Topology.STAR, true, null);
  }

  private Tour finish(Problem problem, String search, ProofPlan plan, int islands) {
    PlainLoop loop = new PlainLoop(proving(search, plan), setup(problem, islands));
    for (boolean going = true; going; ) {
      going = loop.step() && !latest.proof().isProven();
    }
    return loop.best();
  }

  private String checkedCertificate(Problem problem, Tour best) throws IOException {
    String certificate = Proof.text(latest.proof().certificate());
    int[] order = Reduction.of(problem).toPlaces(best.cities());
    assertThat(Proof.check(problem, order, certificate)).isZero();
    assertThat(latest.proof().bound()).isEqualTo(problem.length(order));
    return certificate;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void endsWithAProofOfTheBoardsTour(int islands) throws IOException {
    Problem path =
        Generators.generate("uniform:90")
            .withRoute(Route.of(true, 3, Route.ANY))
            .withFixedEdges(5, 6);
    for (Problem problem : List.of(BRANCHING, path)) {
      checkedCertificate(problem, finish(problem, "auto", WHOLE, islands));
    }
  }

  @Test
  void savingAndRestoringWithTasksOutstandingChangesNothing() throws IOException {
    List<String> certificates = new ArrayList<>();
    for (boolean rebuilding : new boolean[] {false, true}) {
      Islands islands = Islands.withDefaults(proving("auto", WHOLE), BRANCHING, 3);
      while (!latest.proof().isProven()) {
        islands.step(rebuilding);
      }
      certificates.add(checkedCertificate(BRANCHING, islands.board().best()));
    }

    assertThat(certificates.get(0)).contains("\nbranch ").isEqualTo(certificates.get(1));
  }

  @Test
  void goesOnAsIslandsComeAndGo() throws IOException {
    Islands islands = Islands.withDefaults(proving("auto", WHOLE), BRANCHING, 3);
    for (int epoch = 0; !latest.proof().isProven(); epoch++) {
      islands.step(false);
      islands.resize(1 + 3 * epoch % 5);
    }

    checkedCertificate(BRANCHING, islands.board().best());
  }

  @Test
  void aFailureAtTheProofEndsOnlyTheProof() {
    Algorithm both = proving("lk", WHOLE);
    Setup setup = setup(BRANCHING, 1);
    Board board = new Board(setup.instance(), (tour, island, crossed) -> {}, RunClock.NONE);
    Strategy strategy = both.strategy(setup, null);
    Searcher searcher = both.searcher(setup, 0, null);
    List<Turn> turns = new ArrayList<>();
    while (turns.size() < 4) {
      Order order = strategy.next(0, board);
      turns.add(Turn.of(order));
      Order given = Turn.of(order) == Turn.PROOF ? Turn.PROOF.job(1, 2, 3) : order;
      board.receive(0, searcher.epoch(given, Cancellation.NEVER), strategy);
    }
    assertThat(turns).containsExactly(Turn.SEARCH, Turn.PROOF, Turn.SEARCH, Turn.SEARCH);
    assertThat(latest.failure()).isNotBlank();
    assertThat(latest.proof().isProven()).isFalse();
  }

  @Test
  void anEverydayProblemIsProvenWithinItsBudget() {
    Problem problem = Generators.generate("uniform:150");
    Tour best = finish(problem, "auto", ProofPlan.everyday(problem), 2);

    assertThat(latest.proof().isProven()).isTrue();
    assertThat(latest.proof().bound()).isEqualTo((double) best.length());
  }

  @Test
  void aBoundEndsByItselfBetweenHeldKarpAndTheOptimum() {
    Tour best = finish(BRANCHING, "auto", ProofPlan.bound(BRANCHING), 2);
    LowerBound heldKarp = new LowerBound(Reduction.of(BRANCHING));
    heldKarp.raiseTo(Integer.MAX_VALUE, Cancellation.NEVER);

    assertThat(latest.proof().isProven()).isFalse();
    assertThat(latest.proof().bound()).isGreaterThan(heldKarp.proven()).isLessThan(best.length());
  }
}
