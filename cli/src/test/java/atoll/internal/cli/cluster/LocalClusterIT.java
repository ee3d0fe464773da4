package atoll.internal.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.cli.AtollProcess;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the manual's own algorithm, as a service on the class path, through deploy/local-cluster.
 */
class LocalClusterIT {
  private static final Path ROOT = Path.of(System.getProperty("atoll.root"));

  @Test
  void aUsersAlgorithmRunsOnTheScriptsWorkers(@TempDir Path folder) throws Exception {
    Towns towns = Towns.write(folder, 100);
    ProcessBuilder builder =
        new ProcessBuilder(
            ROOT.resolve("deploy/local-cluster").toString(),
            "2",
            towns.file().toString(),
            "--json",
            "--algorithm",
            "two-opt",
            "--set",
            "two-opt.trials=20000",
            "--epochs",
            "6");
    builder.environment().put("ATOLL", launcherWith(compileExample(folder)).toString());
    builder.environment().put("ATOLL_PORT", Integer.toString(Network.freePort()));
    try (AtollProcess script = AtollProcess.start(builder)) {
      script.awaitErr("joined");
      List<ProcessHandle> nodes = script.process().descendants().toList();
      JsonNode result = script.json();
      towns.verify(result);
      assertThat(result.get("algorithm").asText()).isEqualTo("two-opt");
      assertThat(result.get("islands").findValuesAsText("node"))
          .hasSize(2)
          .allMatch(node -> node.startsWith("127.0.0.1:"));
      assertThat(nodes).hasSize(3).noneMatch(ProcessHandle::isAlive);
    }
  }

  private static Path compileExample(Path folder) throws IOException {
    Matcher example =
        Pattern.compile("```java\n([^`]*class TwoOpt[^`]*)```")
            .matcher(Files.readString(ROOT.resolve("docs/api.md")));
    assertThat(example.find()).isTrue();
    Path source = Files.writeString(folder.resolve("TwoOpt.java"), example.group(1));
    AtollProcess.compile(source);
    Files.writeString(
        Files.createDirectories(folder.resolve("META-INF/services")).resolve("atoll.api.Algorithm"),
        "TwoOpt\n");
    return folder;
  }

  private static Path launcherWith(Path classes) throws IOException {
    List<String> flags = new ArrayList<>(Testbed.LIGHT);
    flags.addAll(List.of("-cp", AtollProcess.classPath() + File.pathSeparator + classes));
    String words =
        AtollProcess.command(flags).stream()
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" "));
    Path launcher =
        Files.writeString(classes.resolve("launch"), "#!/bin/sh\nexec " + words + " \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    return launcher;
  }
}
