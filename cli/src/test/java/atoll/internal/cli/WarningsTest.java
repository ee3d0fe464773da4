package atoll.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.api.Problem;
import atoll.api.Solver;
import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.island.Parameter;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What is left out of a problem is said wherever the result goes. */
class WarningsTest extends CommandTest {
  private static final String LEFT_OUT = "does not keep";

  private Path input;

  @BeforeEach
  void writeAnInputOverCapacity() throws IOException {
    input =
        atoll.file(
            "van.json",
            """
            {"vehicles": [{"start_index": 0, "end_index": 0, "capacity": [3]}],
             "jobs": [{"location_index": 1, "delivery": [2]}, {"location_index": 2, "delivery": [2]}],
             "matrix": [[0, 1, 2], [3, 0, 4], [5, 6, 0]]}
            """);
  }

  private static List<String> warnings(JsonNode result) {
    List<String> warnings = new ArrayList<>();
    result.path("warnings").forEach(warning -> warnings.add(warning.asText()));
    return warnings;
  }

  @Test
  void theResultAndTheReportRepeatEveryWarningOfTheCommand() throws IOException {
    Parameter<?> others = Algorithms.named("sa").parameters().get(0);
    String idle = others.key() + "=" + others.fallback();
    InProcess.Ended solved =
        atoll.run("solve @van.json --json --out @a.tour --report @a.html --set " + idle);
    assertThat(warnings(solved.json()))
        .hasSize(2)
        .anyMatch(warning -> warning.contains(LEFT_OUT + " \"capacity\", \"delivery\""))
        .allMatch(warning -> solved.err().contains("warning: " + warning));
    assertThat(folder.resolve("a.html")).content().contains(LEFT_OUT, "does not use");
    assertThat(warnings(atoll.run("check @van.json @a.tour --json").json()))
        .singleElement()
        .asString()
        .contains(LEFT_OUT);
  }

  @Test
  void soDoThoseOfTheApi() {
    Path report = folder.resolve("a.html");
    assertThat(Solver.builder().report(report).build().solve(Problem.read(input)).warnings())
        .singleElement()
        .asString()
        .contains(LEFT_OUT);
    assertThat(report).content().contains(LEFT_OUT);
  }

  @Test
  void soDoesAnExperimentsConclusion() throws IOException {
    atoll.file("e.conf", "instances = [van.json], seeds = 1, threads = 1, warm-up = 0s");
    assertThat(atoll.run("compare @e.conf --out @out").succeeded().out()).contains("\"capacity\"");
    assertThat(folder.resolve("out/report.html")).content().contains(LEFT_OUT);
  }
}
