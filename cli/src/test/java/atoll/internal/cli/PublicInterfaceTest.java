package atoll.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.testing.ReleasedFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Programs written against a release rely on each line of its {@code interface.txt}. */
class PublicInterfaceTest extends CommandTest {
  @Test
  void everythingThatAReleaseOfferedIsStillThere() throws IOException, InterruptedException {
    Set<String> offered = new PublicInterface(atoll, folder).list();

    assertThat(offered)
        .contains("service-route POST /v1/jobs", "schema Job state", "event improved length");
    for (Path file : ReleasedFiles.named("interface.txt")) {
      assertThat(Files.readAllLines(file))
          .isNotEmpty()
          .filteredOn(line -> !offered.contains(line))
          .as("gone since " + file)
          .isEmpty();
    }
  }
}
