package atoll.internal.engine.island;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import atoll.internal.engine.support.InputException;
import atoll.internal.engine.support.Rng;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TopologyTest {
  private static int[] sources(String topology, int island, int islands) {
    return Topology.named(topology).sources(island, islands, new Rng(1));
  }

  @Test
  void aHypercubeLinksNumbersThatDifferInOneBitAtAnyCount() {
    for (int islands = 1; islands <= 17; islands++) {
      for (int island = 0; island < islands; island++) {
        int own = island;
        assertThat(sources("hypercube", island, islands))
            .containsExactlyInAnyOrder(
                IntStream.range(0, islands)
                    .filter(other -> Integer.bitCount(other ^ own) == 1)
                    .toArray());
      }
    }
    assertThat(sources("complete", 2, 4)).containsExactly(0, 1, 3);
  }

  @Test
  void edgesAreDirectedAndTheirLabelRebuildsThem() {
    Topology graph = Topology.named("3>1, 1>2 1>3 3>1 10>2");
    assertThat(graph.label()).isEqualTo("1>2 1>3 3>1 10>2");
    assertThat(graph.highestIsland()).isEqualTo(10);
    assertThat(graph.balanced()).isFalse();
    assertThat(Topology.named("1>2 2>3 3>1").balanced()).isTrue();
    assertThat(sources(graph.label(), 0, 12)).containsExactly(2);
    assertThat(sources(graph.label(), 1, 12)).containsExactly(0, 9);
    assertThat(sources(graph.label(), 1, 3))
        .as("after a resume on fewer islands")
        .containsExactly(0);
    assertThat(sources(graph.label(), 11, 12)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "rign", "1>1", "0>1", "1>2 3", "1>999999"})
  void anythingElseIsRefused(String text) {
    assertThatThrownBy(() -> Topology.named(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("hypercube");
  }
}
