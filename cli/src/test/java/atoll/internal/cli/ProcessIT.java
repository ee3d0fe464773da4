package atoll.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a real process shows: signals, memory and pipes. */
class ProcessIT extends CommandTest {
  /** A test run in the background inherits an ignored SIGINT, which a JVM would go on ignoring. */
  private static final String HEAR_INTERRUPTS =
      "import os, signal, sys; signal.signal(signal.SIGINT, signal.SIG_DFL); os.execv(sys.argv[1], sys.argv[1:])";

  private AtollProcess start(List<String> prefix, List<String> jvmFlags, String line) {
    List<String> command = new ArrayList<>(prefix);
    command.addAll(AtollProcess.command(jvmFlags, line.split(" ")));
    return AtollProcess.start(new ProcessBuilder(command).directory(folder.toFile()));
  }

  @ParameterizedTest
  @CsvSource({"INT,130", "TERM,143"})
  void signalWritesTheBestTour(String signal, int code) throws Exception {
    Path trace = folder.resolve("t.csv");
    try (AtollProcess solve =
        start(
            List.of("python3", "-c", HEAR_INTERRUPTS),
            List.of(),
            "solve uniform:3000 --time 1h --json --out a.tour --trace t.csv")) {
      solve.await("a first tour", () -> trace.toFile().length() > 0);
      solve.signal(signal);
      assertThat(solve.exitCode()).as(solve.err()).isEqualTo(code);
      JsonNode result = new ObjectMapper().readTree(solve.out());
      assertThat(result.get("stop").asText()).isEqualTo("cancelled");
      assertThat(atoll.run("check uniform:3000 @a.tour").succeeded().out())
          .isEqualTo(result.get("length") + "\n");
      assertThat(Files.readAllLines(trace))
          .last()
          .asString()
          .contains("," + result.get("length") + ",");
    }
  }

  @Test
  void signalEndsAWaitForInput() throws Exception {
    try (AtollProcess solve =
        start(List.of(), List.of(), "solve - --algorithm sa --set ratsp-ga.epoch-trials=20000")) {
      solve.awaitErr("warning");
      solve.signal("TERM");
      assertThat(solve.exitCode()).isEqualTo(143);
    }
  }

  @Test
  void tooLittleMemoryIsRefusedWithTheFigure() throws Exception {
    try (AtollProcess solve = start(List.of(), List.of("-Xmx64m"), "solve uniform:9000000")) {
      assertThat(solve.exitCode()).isEqualTo(2);
      assertThat(solve.err()).hasLineCount(1).containsPattern("[0-9]+ Mi?B").contains("-Xmx");
    }
  }

  @Test
  void closedPipeGivesOneMessage() throws Exception {
    List<String> piped = List.of("bash", "-c", "set -o pipefail; \"$@\" | head -n 1", "bash");
    try (AtollProcess generate = start(piped, List.of(), "generate uniform:100000 --out -")) {
      assertThat(generate.exitCode()).isEqualTo(1);
      assertThat(generate.err()).hasLineCount(1).startsWith("atoll: cannot write standard output");
    }
  }

  @Test
  void aRuntimeWithoutManagementSolvesAndSaysWhatASimulationLacks() throws Exception {
    List<String> trimmed = List.of("--limit-modules", "java.base,java.logging,jdk.unsupported");
    String line = "solve uniform:50 --epochs 1 --out a.tour";
    try (AtollProcess solve = start(List.of(), trimmed, line);
        AtollProcess simulate = start(List.of(), trimmed, line + " --simulate 1x2")) {
      assertThat(solve.exitCode()).as(solve.err()).isZero();
      assertThat(simulate.exitCode()).isNotZero();
      assertThat(simulate.err())
          .contains("this Java runtime lacks the module with java.lang.management")
          .doesNotContain("\tat ", "internal error", "pekko-bom");
    }
  }
}
