package atoll.internal.engine.algorithm.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.algorithm.tasks.Opening;
import atoll.internal.engine.algorithm.tasks.Task;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.testing.Islands;
import atoll.internal.formats.generate.Generators;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegionCutterTest {
  private static final int CITIES = 1200;

  private static List<List<Integer>> regions(
      String algorithm, String spec, Settings settings, int count) {
    Setup setup =
        new Setup(
            Reduction.of(Generators.generate(spec)).instance(),
            settings,
            1,
            4,
            Topology.STAR,
            false,
            null);
    return Tasks.of(new Islands(Algorithms.named(algorithm), setup).run(3)).stream()
        .flatMap(
            task ->
                task instanceof Task.Kick kick
                    ? Stream.of(kick.region())
                    : Tasks.openings(List.of(task)).map(Opening::region))
        .map(region -> Arrays.stream(region.toArray()).boxed().toList())
        .limit(count)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "regional-eax, uniform:1200, regional-eax.size",
    "regions, uniform:1200, regions.size",
    "regions, matrix:1200, regions.size",
    "regions, asymmetric:600, regions.size"
  })
  void theRegionsOfAPassCoverEachCityOnceAndTheBordersMove(
      String algorithm, String spec, String key) {
    List<List<Integer>> regions = regions(algorithm, spec, Settings.DEFAULTS.with(key, 300), 8);

    assertThat(regions).hasSize(8).doesNotHaveDuplicates();
    for (int pass = 0; pass < 2; pass++) {
      assertThat(regions.subList(4 * pass, 4 * pass + 4).stream().flatMap(List::stream))
          .hasSize(CITIES)
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void regionsGivesEachIslandItsOwnAndEaxAllOfThemOne() {
    assertThat(regions("regions", "uniform:1200", Settings.DEFAULTS, 4))
        .allMatch(region -> region.size() == CITIES / 4);
    assertThat(regions("eax", "uniform:1200", Settings.DEFAULTS, 4))
        .hasSize(4)
        .allMatch(region -> region.size() == CITIES);
  }

  @Test
  void everyIslandBuildsAPieceOfTheFirstTour() {
    Islands islands =
        Islands.withDefaults(RoundSearch.REGIONAL_EAX, Generators.generate("uniform:27000"), 3)
            .run(1);

    assertThat(Tasks.of(islands)).hasSize(3).hasOnlyElementsOfType(Task.BuildPiece.class);
    // The shortest tour of many uniform points is about 0.7124 √(cities × area) long.
    assertThat(islands.board().best().length() / Math.sqrt(27_000 * 1e12)).isBetween(0.71, 0.75);
  }
}
