package atoll.internal.coordinator.settings;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.formats.generate.Generators;
import org.junit.jupiter.api.Test;

class AlgorithmFitTest {
  @Test
  void timedRefusesCostsThatDoNotDependOnTime() {
    assertThatThrownBy(
            () ->
                AlgorithmFit.require(
                    Algorithms.named("timed"),
                    Reduction.of(Generators.generate("uniform:9")).instance()))
        .hasMessage("timed is only for time-dependent costs; use --algorithm auto");
  }
}
