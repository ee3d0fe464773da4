package atoll.internal.engine.algorithm.auto;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.algorithm.tasks.TaskCodec;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.testing.Islands;
import atoll.internal.formats.generate.Generators;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A setting of {@code auto} changes what it names, or draws a warning. */
class AutoSettingsTest {
  private static final Algorithm AUTO = new Auto();

  private static Setup setup(String spec, String settings, int islands, Topology topology) {
    Settings given = Settings.DEFAULTS;
    for (String setting : settings.isEmpty() ? new String[0] : settings.split(" ")) {
      given = given.with(setting.split("=")[0], setting.split("=")[1]);
    }
    return new Setup(
        Reduction.of(Generators.generate(spec)).instance(),
        given,
        1,
        islands,
        topology,
        false,
        null);
  }

  /** The work of each island's first tour, kicks, seeds and two epochs of cooling. */
  private static List<Long> work(String settings) {
    Setup setup = setup("uniform:200", settings, 2, Topology.STAR);
    assertThat(AUTO.warnings(setup)).isEmpty();
    return new Islands(AUTO, setup).run(5).reports.stream().map(Report::work).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"lk.depth=2", "lk.walk=5", "lk.basis=4", "lk.neighbours=3", "lk.candidates=alpha"})
  void aSettingOfLkChangesTheKicksAndNotTheFirstTour(String setting) {
    List<Long> usual = work("");
    List<Long> changed = work(setting);

    assertThat(changed.subList(0, 2)).isEqualTo(usual.subList(0, 2));
    assertThat(changed.subList(2, 4)).isNotEqualTo(usual.subList(2, 4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "eax.population=10",
        "eax.children=3",
        "eax.neighbours=5",
        "eax.migration=0.1",
        "eax.effort=6000",
        "regional-eax.effort=6000"
      })
  void aSettingOfEaxChangesThePopulationAndNotTheKicks(String setting) {
    List<Long> usual = work("");
    List<Long> changed = work(setting);

    assertThat(changed.subList(0, 4)).isEqualTo(usual.subList(0, 4));
    assertThat(changed).isNotEqualTo(usual);
  }

  @ParameterizedTest
  @CsvSource({"lk, Kick, Seed", "eax, Seed, Kick"})
  void regionsInsideLeavesOutTheOtherMethod(String inside, String used, String unused) {
    Islands islands =
        new Islands(AUTO, setup("uniform:60", "regions.inside=" + inside, 2, Topology.STAR))
            .run(15);

    assertThat(
            islands.orders.stream().map(order -> TaskCodec.task(order).getClass().getSimpleName()))
        .contains(used)
        .doesNotContain(unused);
  }

  @ParameterizedTest
  @CsvSource({
    "uniform:100, lk.patience=3, 2, STAR, lk.patience",
    "uniform:100, timed.kicks=3, 2, STAR, timed.kicks",
    "time-dependent:30, lk.depth=3, 2, STAR, lk.depth",
    "uniform:100, eax.effort=300 regional-eax.effort=500, 2, STAR, eax.effort",
    "uniform:100, regions.size=30 regional-eax.size=50, 2, STAR, regions.size",
    "uniform:100, regions.inside=eax lk.walk=3, 2, STAR, lk.walk",
    "uniform:100, regions.inside=lk eax.children=3, 2, STAR, eax.children",
    "uniform:100, eax.migration=0.1, 2, NONE, eax.migration",
    "uniform:100, eax.migration=0.1, 1, STAR, eax.migration",
    "uniform:100, regions.size=25, 4, RING, the topology ring",
    "uniform:500000, '', 2, TORUS, the topology torus"
  })
  void aSettingWithNoEffectDrawsAWarning(
      String spec, String settings, int islands, Topology topology, String idle) {
    assertThat(AUTO.warnings(setup(spec, settings, islands, topology)))
        .singleElement()
        .asString()
        .startsWith(idle + " has no effect on this run: ");
  }
}
