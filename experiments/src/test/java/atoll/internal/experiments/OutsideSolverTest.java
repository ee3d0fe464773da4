package atoll.internal.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real programs, which solve a rectangle of 3 by 4 as well or as badly as their scripts say. */
class OutsideSolverTest {
  @TempDir Path folder;

  @Test
  void anHonestProgramIsTimedAndGetsItsArgumentsUnsplit() throws IOException {
    TrialResult run =
        run(
            "test \"$1\" = 'a b; 1' && grep -q 3,4 \"$(cat input)\" && echo cost 18; echo cost 20; echo 1 2 3 4 > best; echo cost 14",
            "tour = best",
            20);
    assertThat(run.outcome().failure()).isNull();
    assertThat(run.trace().lengths()).containsExactly(18, 14);
    assertThat(run.trace().seconds()).isSorted();
  }

  @Test
  void aLastLineWithNoEndCountsIfTheProgramEndsByItself() throws IOException {
    assertThat(run("echo cost 18; printf 'cost 14'", "", 20).length()).isEqualTo(14);
  }

  @Test
  void aLineThatTheLimitCutsShortDoesNotCount() throws IOException {
    assertThat(run("echo cost 18; printf 'cost 1'; sleep 100", "", 2).length()).isEqualTo(18);
  }

  @Test
  void aProgramIsStoppedAtTheLimitAndWhatItPrintsThenDoesNotCount() throws IOException {
    TrialResult run = run("trap 'echo cost 14; exit' TERM; echo cost 18; sleep 100 & wait", "", 2);
    assertThat(run.length()).isEqualTo(18);
    assertThat(run.outcome().stop()).isEqualTo("time");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      echo cost 14; echo out of memory; exit 3 | status 3; its last line was "out of memory"
      echo 14                                  | no length that the pattern finds
      echo 1 3 2 4 > best; echo cost 14        | claims the length 14, but its tour measures 18
      echo 1 2 2 4 > best; echo cost 14        | best:
      echo cost 14                             | wrote no tour to best
      """)
  void aProgramThatCrashesOrLiesFails(String script, String cause) throws IOException {
    assertThat(run(script, "tour = best", 20).outcome().failure()).contains(cause);
  }

  @Test
  void aProgramThatHangsFailsAndLeavesNoProcess() throws IOException {
    Path ids = folder.resolve("ids");
    TrialResult run =
        run(
            "echo $$ > "
                + ids
                + "; (trap '' TERM; setsid sleep 100 & echo $! >> "
                + ids
                + "); sleep 100 & echo $! >> "
                + ids
                + "; wait",
            "",
            2);
    assertThat(run.outcome().failure()).contains("no length within the time limit");
    assertThat(Files.readAllLines(ids))
        .hasSize(3)
        .allSatisfy(
            id ->
                assertThat(
                        ProcessHandle.of(Long.parseLong(id))
                            .flatMap(process -> process.info().command()))
                    .isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      outside { program = sh, lengths = "(.)" }                           | needs a time limit
      time = 1s, outside { program = sh, lengths = x }                    | needs a group
      time = 1s, outside { program = sh, lengths = "(" }                  | no regular expression
      time = 1s, islands = 2, outside { program = sh, lengths = "(.)" }   | islands does not apply
      time = 1s, outside { program = sh, lengths = "(.)", tour = "../x" } | plain name
      time = 1s, outside { program = sh, lengths = "(.)", arguments = a } | takes a list
      """)
  void aBadDescriptionIsRefused(String configuration, String cause) {
    assertThatThrownBy(
            () ->
                new Lab(folder)
                    .read(
                        "instances = [\"uniform:8\"], algorithm = plain, configurations.x { "
                            + configuration
                            + " }"))
        .hasMessageContaining("test.conf:1")
        .hasMessageContaining(cause);
  }

  private TrialResult run(String script, String more, int seconds) throws IOException {
    Files.writeString(folder.resolve("box.csv"), "x,y\n0,0\n3,0\n3,4\n0,4\n");
    Files.writeString(folder.resolve("solver"), "#!/bin/sh\n" + script + "\n")
        .toFile()
        .setExecutable(true);
    String experiment =
        """
        instances = [box.csv], seeds = 1, time = %ds, algorithm = plain
        configurations.x.outside {
          program = "./solver", arguments = ["a b; {seed}"], files.input = "{problem}", lengths = "cost ([0-9]+)"
          %s
        }
        """
            .formatted(seconds, more);
    return new Lab(folder).run(experiment, spec -> null).all().get(0);
  }
}
