package atoll.internal.engine.algorithm.ordinal;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.PlainLoop;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.Islands;
import atoll.internal.engine.testing.SharedData;
import atoll.internal.engine.testing.SmallProblems;
import atoll.internal.engine.tour.Tour;
import atoll.internal.formats.ProblemSource;
import atoll.internal.formats.ReadOptions;
import atoll.internal.formats.generate.Generators;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OrdinalGeneticTest {
  private final Rng rng = new Rng(1);

  @Test
  void decodesThePapersExamples() {
    OrdinalCode code = new OrdinalCode(instance("uniform:5"));
    assertThat(code.decode(new int[] {0, 1, 0, 1, 0})).containsExactly(0, 2, 1, 4, 3);
    assertThat(code.decode(new int[] {0, 0, 2, 1, 0})).containsExactly(0, 1, 4, 3, 2);
    assertThat(code.decode(new int[] {0, 1, 2, 1, 0})).containsExactly(0, 2, 4, 3, 1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anyGenesAreATourThatEncodesBackFromAnyStartAndDirection(boolean symmetric) {
    for (int size = 5; size < 40; size++) {
      Instance instance =
          Reduction.of(Problem.of("m", SmallProblems.matrix(size, symmetric, 0, 1, rng)))
              .instance();
      OrdinalCode code = new OrdinalCode(instance);
      int[] genes = code.random(rng);
      int[] unchanged = genes.clone();
      code.mutate(genes, 1 + rng.nextInt(size - 2), rng);
      int[] order = code.decode(genes);
      int[] backwards =
          IntStream.range(0, order.length)
              .map(i -> order[Math.floorMod(3 - i, order.length)])
              .toArray();

      assertThat(genes).isNotEqualTo(unchanged);
      assertThat(code.encode(order)).isEqualTo(genes);
      instance.verify(code.decode(code.encode(backwards)), instance.length(order));
    }
  }

  @Test
  void averagesThePapersBestOrBetterOnItsNetwork() {
    Instance instance =
        Reduction.of(
                ProblemSource.read(
                        SharedData.shared("data/time-dependent/kurihara14.json"), ReadOptions.AUTO)
                    .problem())
            .instance();
    double mean =
        IntStream.rangeClosed(1, 10)
            .mapToDouble(
                seed ->
                    new PlainLoop(new OrdinalGenetic(), setup(instance, seed))
                            .run(Long.MAX_VALUE)
                            .length()
                        / instance.scale())
            .average()
            .orElseThrow();
    assertThat(mean).isLessThanOrEqualTo(7.42);
  }

  @ParameterizedTest
  @CsvSource({"gene, false", "gene, true", "tour, false", "tour, true"})
  void aPopulationEndsWhenItsBestTourTakesOver(String mutate, boolean drawAgain) {
    Setup setup =
        setup(
            instance("time-dependent:7"),
            1,
            "mutate",
            mutate,
            "draw-again",
            drawAgain,
            "generations",
            1_000_000,
            "population",
            40);
    PlainLoop loop = new PlainLoop(new OrdinalGenetic(), setup);
    loop.run(100);
    assertThat(loop.step()).isFalse();
  }

  @Test
  void aMigrantJoinsThePopulation() {
    Instance instance = instance("uniform:200");
    Tour alongTheCurve = Tour.of(instance, IntStream.range(0, 200).toArray());
    Report report =
        new OrdinalGenetic()
            .searcher(setup(instance, 1, "generations", 1), 0, null)
            .epoch(new Order.Migrate(List.of(alongTheCurve)), Cancellation.NEVER);
    assertThat(report.best()).isNotNull().matches(best -> !alongTheCurve.beats(best));
    assertThat(report.finished()).isTrue();
  }

  private static Instance instance(String spec) {
    return Reduction.of(Generators.generate(spec)).instance();
  }

  private static Setup setup(Instance instance, long seed, Object... settings) {
    return new Setup(
        instance, Islands.settings("ga-ordinal", settings), seed, 1, Topology.STAR, true, null);
  }
}
