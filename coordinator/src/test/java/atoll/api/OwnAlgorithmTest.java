package atoll.api;

import static atoll.api.ProblemTest.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.RunClock;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(300)
class OwnAlgorithmTest {
  private static final Problem ONE_WAY_PATH =
      Problem.ofMatrix(SolverTest.numbers(12, 12)).withStart(3).withEnd(5);

  /** Swaps inner places, and accepts a worse tour by a margin that shrinks: state of its own. */
  private record Swaps(Set<Feature> handles, long failFrom) implements Algorithm {
    @Override
    public String name() {
      return "swaps";
    }

    @Override
    public Searcher searcher(Problem problem, Map<String, String> parameters) {
      return new Searcher() {
        private double margin = 0.5;

        @Override
        public Tour search(Epoch epoch) {
          if (epoch.number() >= failFrom) {
            return problem.tour(new int[problem.size()]);
          }
          Tour tour = epoch.received().isEmpty() ? epoch.current() : epoch.received().get(0);
          for (int trial = 0; trial < 40; trial++) {
            int[] order = tour.order();
            int at = epoch.random().nextInt(1, order.length - 2);
            order[at] = order[at + 1];
            order[at + 1] = tour.order()[at];
            Tour other = problem.tour(order);
            tour = other.length() < tour.length() + margin ? other : tour;
          }
          margin *= 0.9;
          return tour;
        }

        @Override
        public void save(DataOutput out) throws IOException {
          out.writeDouble(margin);
        }

        @Override
        public void restore(DataInput in) throws IOException {
          margin = in.readDouble();
        }
      };
    }
  }

  private static Swaps swaps(long failFrom) {
    return new Swaps(EnumSet.allOf(Algorithm.Feature.class), failFrom);
  }

  @Test
  void itWorksOnPlacesWhateverTheReductionAndConvergesByItself() {
    Result result =
        Solver.builder()
            .algorithm(swaps(Long.MAX_VALUE))
            .islands(2)
            .seed(1)
            .build()
            .solve(ONE_WAY_PATH);
    assertThat(result.stop()).isEqualTo(Result.Stop.CONVERGED);
    assertThat(result.tour().order()).startsWith(3).endsWith(5).doesNotHaveDuplicates().hasSize(12);
  }

  @Test
  void restoringBeforeEveryEpochChangesNoReport() {
    List<Report> straight = reports(false);
    assertThat(straight)
        .anyMatch(report -> report.crossovers() > 0)
        .anyMatch(report -> !report.tours().isEmpty());
    assertThat(reports(true)).usingRecursiveComparison().isEqualTo(straight);
  }

  @Test
  void aSearcherThatKeepsFailingLosesNoTour() {
    Solver solver = Solver.builder().algorithm(swaps(2)).epochs(5).build();
    assertThatExceptionOfType(SearchFailedException.class)
        .isThrownBy(() -> solver.solve(ONE_WAY_PATH))
        .withMessageContaining("twice")
        .satisfies(failure -> assertThat(failure.best()).isPresent());
  }

  @Test
  void aFeatureThatItDoesNotClaimIsRefused() {
    Solver solver =
        Solver.builder().algorithm(new Swaps(Set.of(Algorithm.Feature.OPEN_PATH), 0)).build();
    assertRefused(() -> solver.solve(ONE_WAY_PATH), "swaps cannot handle asymmetric costs");
  }

  private static List<Report> reports(boolean restoring) {
    AlgorithmAdapter algorithm = new AlgorithmAdapter(swaps(Long.MAX_VALUE));
    Setup setup =
        new Setup(
            Reduction.of(ONE_WAY_PATH.model).instance(),
            Settings.DEFAULTS,
            1,
            3,
            Topology.RANDOM,
            false,
            null);
    var board =
        new atoll.internal.engine.island.Board(
            setup.instance(), (tour, island, crossed) -> {}, RunClock.NONE);
    StrategyAdapter strategy = algorithm.strategy(setup, null);
    SearcherAdapter[] searchers = new SearcherAdapter[setup.islands()];
    List<Report> reports = new ArrayList<>();
    for (int turn = 0; turn < 30; turn++) {
      int island = turn % searchers.length;
      if (searchers[island] == null) {
        searchers[island] = algorithm.searcher(setup, island, null);
      } else if (restoring) {
        searchers[island] = algorithm.searcher(setup, island, saved(searchers[island]::save));
        strategy = algorithm.strategy(setup, saved(strategy::save));
      }
      Order order = strategy.next(island, board);
      reports.add(searchers[island].epoch(order, Cancellation.NEVER));
      board.receive(island, reports.get(turn), strategy);
    }
    return reports;
  }

  private static StateReader saved(Consumer<StateWriter> owner) {
    StateWriter out = new StateWriter();
    owner.accept(out);
    return new StateReader(out.toBytes());
  }
}
