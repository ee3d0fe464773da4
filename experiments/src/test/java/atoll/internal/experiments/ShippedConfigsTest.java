package atoll.internal.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.coordinator.settings.SettingsFile;
import atoll.internal.coordinator.settings.SettingsReader;
import atoll.internal.engine.testing.SharedData;
import com.typesafe.config.Config;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ShippedConfigsTest {
  static List<Path> solverFiles() throws IOException {
    return filesIn("configs");
  }

  @ParameterizedTest
  @MethodSource("solverFiles")
  void aSolverFileIsValidAndNamesItsAlgorithm(Path file) {
    Config config = SettingsFile.load(file);
    assertThat(SettingsReader.read(config, file.toString()).algorithm().name())
        .isEqualTo(config.getString("algorithm"));
  }

  private static List<Path> filesIn(String folder) throws IOException {
    try (Stream<Path> files = Files.list(SharedData.root().resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(".conf")).sorted().toList();
    }
  }
}
