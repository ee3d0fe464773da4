package atoll.internal.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.coordinator.settings.SettingsFile;
import atoll.internal.coordinator.settings.SettingsReader;
import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.testing.SharedData;
import com.typesafe.config.Config;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ShippedConfigsTest {
  static List<Path> solverFiles() throws IOException {
    return filesIn("configs");
  }

  static List<Path> experimentFiles() throws IOException {
    return filesIn("configs/experiments");
  }

  @ParameterizedTest
  @MethodSource("solverFiles")
  void aSolverFileIsValidAndNamesItsAlgorithm(Path file) {
    Config config = SettingsFile.load(file);
    assertThat(SettingsReader.read(config, file.toString()).algorithm().name())
        .isEqualTo(config.getString("algorithm"));
  }

  @ParameterizedTest
  @MethodSource("experimentFiles")
  void anExperimentIsValidAndFindsItsReferences(Path file) {
    if (SettingsFile.load(file).root().unwrapped().toString().contains("shared/data")) {
      SharedData.shared("data");
    }
    List<String> warnings = new ArrayList<>();
    assertThat(ExperimentReader.read(file, Algorithms.all(), warnings::add).runs())
        .isGreaterThan(1);
    assertThat(warnings).noneMatch(warning -> warning.startsWith("the references lack"));
  }

  private static List<Path> filesIn(String folder) throws IOException {
    try (Stream<Path> files = Files.list(SharedData.root().resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(".conf")).sorted().toList();
    }
  }
}
