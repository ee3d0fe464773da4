package atoll.internal.engine.algorithm.sa;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.PlainLoop;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.testing.AlgorithmCase;
import atoll.internal.engine.testing.Islands;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnnealingTest {
  @ParameterizedTest
  @ValueSource(strings = {"sa", "sa-star"})
  void bothSolveTheHypercubeWithTheSameWork(String name) {
    AlgorithmCase trial = AlgorithmCase.of(name, "hypercube:5");
    PlainLoop loop = trial.finish(1);

    assertThat(loop.best().length() / trial.instance().scale()).isEqualTo(32);
    assertThat(loop.work()).isEqualTo(500 * 20 * 96);
  }

  @Test
  void chainsAreIndependentUnlessTheyShare() {
    AlgorithmCase alone = AlgorithmCase.of("sa-star", "unit-square:60", "epoch-trials", 500);
    Islands sharing =
        AlgorithmCase.of("sa-star", "unit-square:60", "epoch-trials", 500, "share", true)
            .islands(4, Topology.STAR)
            .run(1);
    Order best = new Order.Migrate(List.of(sharing.board().best()));

    assertThat(alone.islands(4, Topology.STAR).run(3).orders).containsOnly(Order.CONTINUE);
    assertThat(sharing.run(1).orders.subList(4, 8))
        .containsExactlyInAnyOrder(best, best, best, Order.CONTINUE);
  }

  @Test
  void aTopologyWithNoEffectIsPointedOut() {
    AlgorithmCase trial = AlgorithmCase.of("sa-star", "hypercube:5");
    Setup ring = new Setup(trial.instance(), trial.settings(), 1, 4, Topology.RING, true, null);

    assertThat(trial.algorithm().warnings(trial.ownBudget(1))).isEmpty();
    assertThat(trial.algorithm().warnings(ring))
        .singleElement()
        .asString()
        .contains("sa-star.share");
  }

  @Test
  void neighbourListsBeatRandomPairsAtEqualWork() {
    Object[] settings = {
      "cooling",
      "10*L",
      "round-trials",
      "N",
      "generation-rounds",
      1,
      "generations",
      200,
      "neighbours",
      0
    };
    double pairs = AlgorithmCase.of("sa", "uniform:1000", settings).length(1);
    settings[settings.length - 1] = 8;

    assertThat(AlgorithmCase.of("sa", "uniform:1000", settings).length(1)).isLessThan(0.7 * pairs);
  }
}
