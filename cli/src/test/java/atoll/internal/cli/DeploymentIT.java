package atoll.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The scripts and files that start Atoll for a scheduler, or on Windows. */
class DeploymentIT extends CommandTest {
  private InProcess.Ended run(List<String> command) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("DEPLOY", SharedData.root().resolve("deploy").toString());
    try (AtollProcess process = AtollProcess.start(builder)) {
      return new InProcess.Ended(process.exitCode(), process.out(), process.err());
    }
  }

  private InProcess.Ended shell(String script) throws IOException, InterruptedException {
    return run(List.of("bash", "-euc", script));
  }

  private void program(String name, String script) throws IOException {
    assertThat(atoll.file(name, "#!/bin/bash\n" + script).toFile().setExecutable(true)).isTrue();
  }

  @Test
  void everyOptionThatShapesAProblemGivesItAnotherCheckpoint() throws Exception {
    String names =
        """
        for options in %s; do ATOLL=true "$DEPLOY/resume-or-start" . uniform:30 $options 2>&1; done
        """;
    String different =
        "'' --open --header --pass-through '--speed 30' '--speed 40' --depart=8:00 '--objective time'"
            + " '--table a' '--no-road -1' '--start 2' '--end 2' --format=edges --columns=x --metric=att";
    String alike = "'--speed 30 --open' '--open --time 5s --speed=30 --out a.tour'";
    assertThat(shell(names.formatted(different)).succeeded().out().lines())
        .hasSize(15)
        .doesNotHaveDuplicates();
    assertThat(shell(names.formatted(alike)).succeeded().out().lines().distinct()).hasSize(1);
  }

  @Test
  void aCheckpointUnderItsOlderNameIsContinuedByItsOwnProblemAlone() throws Exception {
    program(
        "atoll",
        AtollProcess.command(List.of()).stream()
            .collect(Collectors.joining("' '", "exec '", "' \"$@\"")));
    StringBuilder legs = new StringBuilder();
    for (int from = 0; from < 30; from++) {
      for (int to = 0; to < 30; to++) {
        legs.append(Math.abs(from - to)).append(to < 29 ? " " : "\n");
      }
    }
    atoll.file("legs.txt", legs.toString());
    String noRoad = "--no-road 29";
    // As release 1.1.0 named it, which left --no-road out.
    String older =
        "atoll-"
            + shell("{ cat legs.txt; echo --start=2; } | cksum").out().strip().replace(' ', '-')
            + ".ckpt";
    atoll
        .run("solve @legs.txt --start 2 --epochs 1 --checkpoint @" + older + " " + noRoad)
        .succeeded();
    byte[] saved = Files.readAllBytes(folder.resolve(older));

    String solve = "ATOLL=./atoll \"$DEPLOY/resume-or-start\" . legs.txt --start 2 --epochs 2 ";
    assertThat(shell(solve + "--out a.tour").succeeded().err()).doesNotContain("resuming", older);
    assertThat(folder.resolve(older)).hasBinaryContent(saved);
    assertThat(shell(solve + "--out b.tour " + noRoad).succeeded().err())
        .contains("resuming after", older);
  }

  @Test
  void badInputEndsAKubernetesJobAtOnceAndIsShown() throws Exception {
    assertThat(SharedData.root().resolve("deploy/kubernetes/coordinator.yaml"))
        .content()
        .contains("restartPolicy: Never")
        .containsPattern("action: FailJob\\s+onExitCodes: .*operator: In, values: \\[2]");
    atoll.file("towns.csv", TOWNS);
    program(
        "kubectl",
        """
        case $* in
        "get secret"*) echo there ;;
        *jsonpath*reason*) echo PodFailurePolicy ;;
        *jsonpath*) echo FailureTarget Failed ;;
        logs*) [[ -e deleted ]] || echo "atoll: line 3 is wrong" ;;
        "delete -k"*) touch deleted ;;
        esac
        """);
    InProcess.Ended ended =
        shell("PATH=$PWD:$PATH ATOLL_POLL=0 \"$DEPLOY/kubernetes/solve\" towns.csv 1m best.csv");
    assertThat(ended.code()).isEqualTo(2);
    assertThat(ended.out()).contains("line 3 is wrong");
    assertThat(folder.resolve("deleted")).exists();
    assertThat(folder.resolve("best.csv")).doesNotExist();
  }

  /**
   * Runs the command of its check here, with classes that are one version too new for this Java.
   */
  @Test
  void theWindowsLaunchersCheckFailsOnAJavaThatIsTooOld() throws Exception {
    Matcher check =
        Pattern.compile("\"%JAVA%\" (.*) >nul")
            .matcher(Files.readString(SharedData.root().resolve("atoll.cmd")));
    assertThat(check.find()).isTrue();
    String name = Main.class.getName().replace('.', '/') + ".class";
    byte[] main;
    try (var in = Main.class.getResourceAsStream("/" + name)) {
      main = in.readAllBytes();
    }
    main[7] = (byte) (44 + Runtime.version().feature() + 1);
    Path newer = folder.resolve("newer");
    Files.createDirectories(newer.resolve(name).getParent());
    Files.write(newer.resolve(name), main);
    List<Integer> codes = new ArrayList<>();
    for (String classes : List.of(AtollProcess.classPath(), newer.toString())) {
      List<String> command = new ArrayList<>(AtollProcess.command(List.of()).subList(0, 1));
      for (String word : check.group(1).split(" ", -1)) {
        command.add(word.contains("atoll.jar") ? classes : word);
      }
      codes.add(run(command).code());
    }
    assertThat(codes).containsExactly(0, 1);
  }
}
