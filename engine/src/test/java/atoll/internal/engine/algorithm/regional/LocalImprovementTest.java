package atoll.internal.engine.algorithm.regional;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.problem.Route;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.formats.generate.Generators;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocalImprovementTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPieceLargeEnoughForHasteIsARoundTripThroughItsRange(boolean open) {
    Graph graph =
        (Graph)
            Reduction.of(
                    Generators.generate("uniform:810000")
                        .withRoute(Route.of(open, Route.ANY, Route.ANY)))
                .instance();

    int[] piece =
        RegionalReport.from(
                LocalImprovement.buildPiece(
                    graph,
                    new RegionalOrder.BuildPiece(1000, graph.size(), false),
                    Cancellation.NEVER))
            .piece();

    assertThat(piece[0]).isEqualTo(1000);
    assertThat(
            Arrays.equals(
                Arrays.stream(piece).sorted().toArray(),
                IntStream.range(1000, graph.size()).toArray()))
        .isTrue();
    // The shortest tour is about 0.7124 √(cities × area) long, and the curve's 0.98.
    assertThat(graph.length(piece) / Math.sqrt(piece.length * 1e12)).isBetween(0.71, 0.88);
  }
}
