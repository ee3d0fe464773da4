package atoll.internal.engine.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.island.PlainLoop;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.tour.Construction;
import atoll.internal.engine.tour.Tour;
import atoll.internal.formats.generate.Generators;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A given tour never leaves a run notably worse than none, in an algorithm that builds its own. */
class StartingTourTest {
  private static long solve(
      String algorithm, Settings settings, Instance instance, Tour initial, int epochs) {
    Setup setup = new Setup(instance, settings, 1, 2, Topology.STAR, false, initial);
    return new PlainLoop(Algorithms.named(algorithm), setup).run(epochs).length();
  }

  private static Tour atRandom(Instance instance, Rng rng) {
    if (instance instanceof Graph graph) {
      return Tour.of(graph, Construction.random(graph, rng));
    }
    int[] rest = rng.permutation(instance.size() - 1);
    return Tour.of(
        instance,
        IntStream.concat(IntStream.of(0), Arrays.stream(rest).map(city -> city + 1)).toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "auto, , uniform:30000, 2",
    "auto, , towns:3000, 2",
    "auto, , matrix:300, 1",
    "auto, , asymmetric:150, 2",
    "auto, , time-dependent:300, 1",
    "auto, , windows:100, 1",
    "regional-eax, , strokes:9000, 2",
    "regions, , chip:3000, 2",
    "eax, , clustered:2000, 1",
    "lk, , uniform:8000, 2",
    "som, , uniform:1000, 4",
    "sa, sa.start, uniform:8000, 1",
    "ratsp-ga, ratsp-ga.start, uniform:8000, 1"
  })
  void aRandomTourCostsAtMostOnePerCent(String algorithm, String start, String spec, int epochs) {
    Settings settings = start == null ? Settings.DEFAULTS : Settings.DEFAULTS.with(start, "greedy");
    for (int seed = 1; seed <= 2; seed++) {
      Instance instance = Reduction.of(Generators.generate(spec + ":" + seed)).instance();
      long without = solve(algorithm, settings, instance, null, epochs);

      assertThat(solve(algorithm, settings, instance, atRandom(instance, new Rng(seed)), epochs))
          .isLessThanOrEqualTo((long) (1.01 * without));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "lk"})
  void aGoodTourWithMisplacedCitiesIsMendedAndKeepsItsLead(String algorithm) {
    Instance instance = Reduction.of(Generators.generate("uniform:1500")).instance();
    Setup setup = new Setup(instance, Settings.DEFAULTS, 2, 2, Topology.STAR, false, null);
    Tour good = new PlainLoop(Algorithms.named("auto"), setup).run(12);
    int[] cities = good.cities().clone();
    cities[100] = good.cities()[102];
    cities[102] = good.cities()[100];
    Tour given = Tour.of(instance, cities);

    assertThat(solve(algorithm, Settings.DEFAULTS, instance, given, 2))
        .isLessThan(given.length())
        .isLessThan(solve(algorithm, Settings.DEFAULTS, instance, null, 2));
  }
}
