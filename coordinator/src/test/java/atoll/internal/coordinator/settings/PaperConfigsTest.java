package atoll.internal.coordinator.settings;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.engine.island.MigrationSettings;
import atoll.internal.engine.testing.SharedData;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The solver files for the papers' methods stay in step with the code. */
class PaperConfigsTest {
  @ParameterizedTest
  @ValueSource(strings = {"ratsp", "ratsp-ga0", "ratsp-ga", "sa", "sa-star", "ga", "sa-ax"})
  void aMethodsFileSpellsOutEveryDefault(String name) {
    SolverSettings settings = read(name);
    Map<String, String> defaults = new HashMap<>();
    settings
        .algorithm()
        .parameters()
        .forEach(parameter -> defaults.put(parameter.key(), parameter.fallback()));

    defaults.keySet().removeIf(key -> key.startsWith(MigrationSettings.PREFIX));
    assertThat(settings.algorithm().name()).isEqualTo(name);
    assertThat(settings.islands()).isEqualTo(settings.algorithm().defaultIslands(1));
    assertThat(settings.parameters().values()).isEqualTo(defaults);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ratsp-ga-as-printed", "ratsp-ga-large", "sa-star-large", "sa-ax-large"})
  void aVariantsFileSetsOnlyItsOwnMethod(String name) {
    SolverSettings settings = read(name);

    assertThat(name).startsWith(settings.algorithm().name() + "-");
    assertThat(settings.parameters().values().keySet())
        .isNotEmpty()
        .allMatch(key -> key.startsWith(settings.algorithm().name() + "."));
  }

  private static SolverSettings read(String name) {
    return SettingsReader.read(
        SettingsFile.load(SharedData.root().resolve("configs/" + name + ".conf")), name);
  }
}
