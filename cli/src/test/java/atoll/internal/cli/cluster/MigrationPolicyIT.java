package atoll.internal.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.cli.AtollProcess;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's migration policy, from the class path, on a worker. */
class MigrationPolicyIT {
  @TempDir Path folder;

  private AtollProcess start(String arguments) {
    List<String> flags = List.of("-cp", AtollProcess.classPath() + File.pathSeparator + folder);
    return AtollProcess.start(
        new ProcessBuilder(AtollProcess.command(flags, arguments.split(" ")))
            .directory(folder.toFile()));
  }

  /** The rows of a table, without their times. */
  private List<String> untimed(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name)).stream()
        .map(row -> row.substring(row.indexOf(',')))
        .toList();
  }

  @Test
  void itMovesTheSameToursOnAWorkerAsInOneProcess() throws IOException, InterruptedException {
    String manual = Files.readString(Path.of(System.getProperty("atoll.root"), "docs", "api.md"));
    Matcher example =
        Pattern.compile("```java\n([^`]*public class Rescue[^`]*)```").matcher(manual);
    assertThat(example.find()).isTrue();
    AtollProcess.compile(Files.writeString(folder.resolve("Rescue.java"), example.group(1)));
    Files.writeString(
        Files.createDirectories(folder.resolve("META-INF/services"))
            .resolve("atoll.api.MigrationPolicy"),
        "Rescue\n");
    Files.writeString(folder.resolve("edges.txt"), "1 2\n2 3\n3 1\n1 3\n");
    String address = "127.0.0.1:" + Network.freePort();

    try (AtollProcess worker = start("worker --threads 1 --join " + address)) {
      for (String search :
          List.of(
              "uniform:150 --algorithm eax --epochs 12", "uniform:700 --algorithm lk --epochs 5")) {
        String solve =
            "solve "
                + search
                + " --seed 1 --json --topology edges.txt --set migration.policy=rescue --set rescue.patience=1";
        try (AtollProcess here = start(solve + " --threads 1 --migrations here.csv");
            AtollProcess there =
                start(solve + " --threads 0 --migrations there.csv --listen " + address)) {
          assertThat(there.json().get("tour")).as(worker.err()).isEqualTo(here.json().get("tour"));
          assertThat(here.err()).doesNotContain("warning");
          assertThat(untimed("there.csv")).hasSizeGreaterThan(1).isEqualTo(untimed("here.csv"));
        }
      }
    }
  }
}
