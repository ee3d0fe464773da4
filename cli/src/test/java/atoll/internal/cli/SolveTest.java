package atoll.internal.cli;

import static atoll.internal.cli.InProcess.tour;
import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.cli.InProcess.Ended;
import atoll.internal.engine.testing.SharedData;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveTest extends CommandTest {
  @ParameterizedTest
  @ValueSource(strings = {"berlin52.tsp", "att48.tsp", "gr96.tsp", "bayg29.tsp", "ftv33.atsp"})
  void anIndependentReaderConfirmsTheLength(String name) throws Exception {
    String instance = SharedData.shared("data/tsplib/" + name).toString();
    JsonNode result = atoll.run("solve --epochs 2 --json --out @a.tour", instance).json();
    String tool = SharedData.shared("tools/tsplib.py").toString();
    try (AtollProcess python =
        AtollProcess.start(
            new ProcessBuilder("python3", "-B", tool, instance, folder + "/a.tour"))) {
      assertThat(python.exitCode()).as(python.err()).isZero();
      assertThat(result.get("length").toString()).isEqualTo(python.out().strip());
    }
  }

  @ParameterizedTest
  @CsvSource({"'1 5 5', 0", "'1 0 0;2 3 4', 10", "'1 0 0;2 3 0;3 3 4', 12"})
  void tinyProblemsWork(String nodes, int length) throws IOException {
    int size = nodes.split(";").length;
    atoll.stdin =
        "TYPE: TSP\nDIMENSION: "
            + size
            + "\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n"
            + nodes.replace(';', '\n');
    for (String algorithm : List.of("auto", "ratsp-ga")) {
      JsonNode result = atoll.run("solve - --json --trace @t.csv --algorithm " + algorithm).json();
      assertThat(result.get("length").intValue()).isEqualTo(length);
      assertThat(tour(result)).hasSize(size).doesNotHaveDuplicates();
      assertThat(Files.readAllLines(folder.resolve("t.csv"))).hasSize(2);
    }
  }

  @Test
  void identicalPointsWork() throws IOException {
    atoll.stdin = "x,y\n" + "2.5,7\n".repeat(60);
    JsonNode result = atoll.run("solve - --json").json();
    assertThat(result.get("length").toString()).isEqualTo("0");
    assertThat(tour(result)).hasSize(60).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "lk", "ratsp-ga --set ratsp-ga.epoch-trials=20000"})
  void printedSeedGivesTheSameTourOnOneThreadAndTwo(String algorithm) throws IOException {
    String line = "solve clustered:400 --islands 3 --epochs 3 --json --algorithm " + algorithm;
    Ended first = atoll.run(line + " --threads 1");
    String seed = first.json().get("seed").toString();
    assertThat(first.err()).contains("seed " + seed);
    assertThat(tour(atoll.run(line + " --threads 2 --seed " + seed).json()))
        .hasSize(400)
        .isEqualTo(tour(first.json()));
  }

  @Test
  void resultAndTraceKeepTheContract() throws IOException {
    JsonNode result =
        atoll
            .run(
                "solve uniform:300 --algorithm ratsp-ga --set ratsp-ga.epoch-trials=20000 --islands 2 --epochs 4 --seed 7 --json --trace @t.csv")
            .json();
    assertThat(result.fieldNames())
        .toIterable()
        .contains("length", "tour", "stop", "seed", "algorithm", "islands", "nodes", "bytesSent")
        .endsWith("seconds");
    assertThat(result.get("stop").asText()).isEqualTo("epochs");
    assertThat(result.get("islands"))
        .hasSize(2)
        .allSatisfy(
            island -> {
              assertThat(island.fieldNames())
                  .toIterable()
                  .contains("node", "best", "crossovers", "busy");
              assertThat(island.get("epochs").intValue()).isEqualTo(4);
            });
    List<String> rows = Files.readAllLines(folder.resolve("t.csv"));
    assertThat(rows.remove(0)).startsWith("seconds,length");
    assertThat(rows.stream().map(row -> Long.valueOf(row.split(",")[1])))
        .hasSizeGreaterThan(1)
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Comparator.reverseOrder())
        .endsWith(result.get("length").longValue());
  }

  @Test
  void flagsBeatSetWhichBeatsTheFile() throws IOException {
    atoll.file("run.conf", "seed = 1, algorithm = sa, topology = ring, epochs = 5");
    JsonNode result =
        atoll
            .run(
                "solve uniform:4 --json --seed 3 --set seed=2 --set algorithm=ga --set epochs=null --config @run.conf")
            .json();
    assertThat(List.of("seed", "algorithm", "topology", "mode"))
        .map(field -> result.get(field).asText())
        .containsExactly("3", "ga", "ring", "async");
    atoll.file("run.conf", "seed = 1\nislandz = 2");
    atoll
        .run("solve uniform:4 --seed 3 --config @run.conf")
        .refused("run.conf:2: ", "did you mean 'islands'?");
  }

  @Test
  void anotherAlgorithmsParameterIsPointedOut() {
    assertThat(
            atoll
                .run("solve uniform:4 -q --algorithm sa --set ratsp-ga.epoch-trials=20000")
                .succeeded()
                .err())
        .isEqualTo("warning: sa does not use ratsp-ga.epoch-trials\n");
  }

  @Test
  void pathsRunBetweenPlacesByNameOrNumber() throws IOException {
    atoll.file("towns.csv", TOWNS);
    JsonNode path = atoll.run("solve @towns.csv --json --start zurich --end 2").json();
    assertThat(path.get("length").intValue()).isEqualTo(11);
    assertThat(path.get("names").toString())
        .isEqualTo("[\"Zürich\",\"Chur\",\"New Town\",\"Bern\"]");
    assertThat(atoll.run("solve @towns.csv --open").succeeded().out())
        .contains("length   10\n", "Zürich > Chur");
    JsonNode rotated = atoll.run("solve @towns.csv --json --start", "New Town").json();
    assertThat(rotated.get("length").intValue()).isEqualTo(14);
    assertThat(tour(rotated)).startsWith(4);
    atoll.run("solve @towns.csv --start Berne").refused("did you mean 'Bern'?");
    atoll.file("towns.csv", TOWNS + "Bern,9,9\n");
    atoll.run("solve @towns.csv --start Bern").refused("2 places are named 'Bern'", "'#2' or '#5'");
  }

  @Test
  void forbiddenLegIsAnErrorAndNeverAResult() throws IOException {
    // Two triangles that share the third place: every place can be reached, but no tour exists.
    atoll.file(
        "legs.json",
        "{\"durations\": [[0,1,1,null,null],[1,0,1,null,null],[1,1,0,1,1],[null,null,1,0,1],[null,null,1,1,0]]}");
    atoll.run("solve @legs.json --json --out @a.tour").refused("forbidden leg", "from place");
    assertThat(folder.resolve("a.tour")).doesNotExist();
  }

  @Test
  void anInitialTourIsNeverMadeWorse() throws IOException {
    Path instance = SharedData.shared("data/tsplib/pcb442.tsp");
    Files.copy(instance.resolveSibling("pcb442.opt.tour"), folder.resolve("a.tour"));
    assertThat(
            atoll
                .run(
                    "solve --epochs 1 --json --initial-tour @a.tour --out @a.tour",
                    instance.toString())
                .json()
                .get("length")
                .intValue())
        .isEqualTo(50_778);
    atoll.run("solve uniform:9 --initial-tour @a.tour").refused("a.tour");
  }

  @Test
  void aBoundThatMeetsTheTourEndsTheRun() throws IOException {
    Ended ended =
        atoll.run(
            "solve --time 60s --bound --json",
            SharedData.shared("data/tsplib/rbg323.atsp").toString());
    assertThat(ended.json().get("stop").textValue()).isEqualTo("optimal");
    assertThat(ended.json().get("length").intValue()).isEqualTo(1326);
    assertThat(ended.json().get("seconds").doubleValue())
        .as("it did not wait for its limit")
        .isLessThan(59);
  }

  @Test
  void aSettingThatTheCheckpointOverridesIsAmongTheWarnings() throws IOException {
    String solve = "solve uniform:50 --epochs 1 --checkpoint @run --json --seed ";
    atoll.run(solve + "1");
    assertThat(atoll.run(solve + "2 --resume").json().get("warnings").toString())
        .contains("seed 2 is not used");
  }

  @Test
  void boundLiesBelowTheOptimumAndIsSummarised() throws IOException {
    Ended ended =
        atoll.run(
            "solve --epochs 1 --bound --json",
            SharedData.shared("data/tsplib/pr76.tsp").toString());
    assertThat(ended.json().get("lowerBound").doubleValue()).isBetween(105_750.0, 108_159.0);
    assertThat(ended.err()).containsPattern("at most [0-9.]+% above optimal");
    assertThat(Figures.gap(1008.01, 1000)).isEqualTo("0.81%");
  }

  @Test
  void onlyTerminalsGetTheLiveLine() {
    assertThat(atoll.run("solve uniform:4").succeeded().err())
        .startsWith("uniform:4: ")
        .doesNotContain("\r");
    atoll.terminal = true;
    assertThat(atoll.run("solve uniform:4").succeeded().err())
        .containsPattern("\r\033\\[K[0-9.]+ s  best [0-9]+")
        .endsWith("\r\033[K");
    assertThat(atoll.run("solve uniform:4 --quiet").succeeded().err()).isEmpty();
  }

  @Test
  void aTourMayComeFromTheCommandsStandardInput() throws IOException {
    atoll.file("towns.csv", TOWNS);
    atoll.stdin = "1 3 2 4";
    assertThat(atoll.run("check @towns.csv -").succeeded().out()).isEqualTo("14\n");
    atoll.run("solve @towns.csv --initial-tour -").succeeded();
    atoll.stdin = "1 3 3 4";
    atoll.run("check @towns.csv -").refused("standard input");
    atoll.stdin = TOWNS;
    atoll.run("check - -").refused("not both");
  }
}
