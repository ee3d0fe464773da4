package atoll.internal.cli;

import static atoll.internal.cli.InProcess.tour;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import atoll.internal.cli.InProcess.Ended;
import atoll.internal.engine.testing.SharedData;
import atoll.internal.formats.ProblemSource;
import atoll.internal.formats.ReadOptions;
import atoll.internal.formats.generate.Generators;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputsTest extends CommandTest {
  @Test
  void checkReadsEveryTourThatSolveWrites() throws IOException {
    atoll.file(
        "towns.csv",
        "Place,lat,lon\nSuva,-18.1,178.4\nApia,-13.8,-171.8\n=Nukuʻalofa,-21.1,-175.2\nFunafuti,-8.5,179.2\n");
    JsonNode solved =
        atoll
            .run(
                "solve @towns.csv --end 2 --json --out @a.tour --out @a.CSV --out @a.json --out @a.geojson --out @a.svg --report @a.html")
            .json();
    for (String file : List.of("a.tour", "a.CSV", "a.json", "a.geojson")) {
      JsonNode checked = atoll.run("check @towns.csv --end 2 --json @" + file).json();
      assertThat(tour(checked)).isEqualTo(tour(solved));
      assertThat(checked.get("length")).isEqualTo(solved.get("length"));
    }
    assertThat(folder.resolve("a.html")).content().contains("Funafuti");
    atoll
        .run("check @towns.csv @a.tour --start 2 --open")
        .refused("a.tour: ", "must start at 'Apia'");
  }

  @Test
  void checkPrintsThePublishedLength() {
    Path folder = SharedData.shared("data/tsplib");
    assertThat(
            atoll
                .run("check", folder + "/pr1002.tsp", folder + "/pr1002.opt.tour")
                .succeeded()
                .out())
        .isEqualTo("259045\n");
  }

  @Test
  void timeDependentResultsListArrivals() throws IOException {
    atoll.file(
        "day.json",
        "{\"depart\": 8, \"names\": [\"Depot\", \"A\", \"B\"], \"service\": [0, 0.5, 0.5], \"bands\": [{\"from\": 0, \"times\": [[0, 1, 9], [9, 0, 2], [3, 9, 0]]}]}");
    assertThat(atoll.run("solve @day.json --json --out @a.tour").json().get("arrivals").toString())
        .isEqualTo("[8,9,11.5,15]");
    assertThat(atoll.run("check @day.json @a.tour").succeeded().out().lines())
        .containsExactly(
            "7",
            "leave    Depot at 8",
            "reach    A at 9",
            "reach    B at 11.5",
            "reach    Depot at 15");
    atoll.run("solve @day.json --out @a.svg").refused("needs coordinates");
  }

  @ParameterizedTest
  @CsvSource({
    "uniform:50:3,tsp",
    "clustered:50,tsp",
    "cube:50,tsp",
    "towns:50,tsp",
    "roads:50,tsp",
    "strokes:50,tsp",
    "chip:50,tsp",
    "cloud:50,tsp",
    "matrix:1,tsp",
    "matrix:20,tsp",
    "asymmetric:20,tsp",
    "asymmetric:3,atsp",
    "random-matrix:20,tsp",
    "kurihara:averaged,tsp",
    "unit-square:50,csv",
    "unit-square:1,csv",
    "unit-square:2,csv",
    "hypercube:2,csv",
    "hypercube:3,csv",
    "hypercuboid:5:1.5,csv",
    "double-circle:12:0.5,csv",
    "time-dependent:9,json"
  })
  void generatedFilesReadBackAsTheSameProblem(String spec, String extension) {
    atoll.run("generate " + spec + " --out @a." + extension).succeeded();
    assertThat(
            ProblemSource.read(folder.resolve("a." + extension), ReadOptions.AUTO)
                .problem()
                .costs())
        .usingRecursiveComparison()
        .isEqualTo(Generators.generate(spec).costs());
  }

  @ParameterizedTest
  @CsvSource({
    "cube:5, TYPE : TSP, EDGE_WEIGHT_TYPE : EUC_3D",
    "matrix:5, TYPE : TSP, EDGE_WEIGHT_FORMAT : LOWER_DIAG_ROW",
    "asymmetric:5, TYPE : ATSP, EDGE_WEIGHT_FORMAT : FULL_MATRIX"
  })
  void aGeneratedFileTellsOtherSolversWhatItHolds(String spec, String type, String weights) {
    assertThat(atoll.run("generate " + spec + " --out -").succeeded().out().lines())
        .contains(type, weights);
  }

  @Test
  void pointsOnALineGetASecondColumn() {
    assertThat(atoll.run("generate hypercube:1 --out -").succeeded().out())
        .isEqualTo("x,y\n0,0\n1,0\n");
  }

  @Test
  void generateWarnsWhenRoundingIsLost() {
    assertThat(atoll.run("generate uniform:5 --out @a.csv").succeeded().err())
        .contains("warning: ", "unrounded");
    assertThat(atoll.run("generate uniform:5 --out -").succeeded().out()).contains("EUC_2D");
  }

  @Test
  void theInputIsNeverOverwritten() throws IOException {
    Path towns = atoll.file("towns.csv", TOWNS);
    Files.createSymbolicLink(folder.resolve("link.csv"), towns);
    for (String option :
        List.of(
            "--out @towns.csv",
            "--out @link.csv",
            "--trace @towns.csv",
            "--report @link.csv",
            "--checkpoint @towns.csv")) {
      atoll.run("solve @towns.csv " + option).refused("would overwrite the problem");
    }
    assertThat(towns).hasContent(TOWNS);
  }

  @Test
  void oneFailedOutputStopsNoOther() throws IOException {
    Path full = Path.of("/dev/full");
    assumeTrue(Files.exists(full));
    atoll.file("towns.csv", TOWNS);
    Files.createSymbolicLink(folder.resolve("full.csv"), full);
    Ended ended = atoll.run("solve @towns.csv --out @full.csv --trace /dev/full --out @a.tour");
    assertThat(ended.code()).isEqualTo(1);
    assertThat(ended.err())
        .contains(
            "atoll: cannot write " + folder.resolve("full.csv"),
            "atoll: the trace /dev/full is incomplete");
    assertThat(atoll.run("check @towns.csv @a.tour").out()).isEqualTo("14\n");
  }

  @Test
  void tourSurvivesAClosedPipe() throws IOException {
    atoll.file("towns.csv", TOWNS);
    atoll.out = OutputStream.nullOutputStream();
    atoll.out.close();
    Ended ended = atoll.run("solve @towns.csv --json");
    assertThat(ended.code()).isEqualTo(1);
    assertThat(ended.err()).contains("atoll: cannot write standard output").doesNotContain("\tat ");
    assertThat(atoll.run("check @towns.csv", InProcess.rescued(ended.err()).toString()).out())
        .isEqualTo("14\n");
  }

  @Test
  void longTourWithNowhereToGoIsSaved() {
    Ended ended = atoll.run("solve uniform:150 --epochs 1").succeeded();
    String length =
        atoll.run("check uniform:150", InProcess.rescued(ended.err()).toString()).succeeded().out();
    assertThat(ended.out()).startsWith("length   " + length);
  }

  @Test
  void tourOnStandardOutputStandsAlone() {
    assertThat(atoll.run("solve uniform:4 --out /dev/stdout").succeeded().out())
        .startsWith("NAME")
        .endsWith("EOF\n");
  }

  @Test
  void watchMayStandBeforeTheProblem() {
    assertThat(atoll.run("solve --watch uniform:4").succeeded().err()).contains("watch at http://");
  }

  @Test
  void aFullDiskIsReportedWithTheFileWhateverItsFormat() throws IOException {
    assumeTrue(Files.isWritable(Path.of("/dev/full")), "needs a device that is always full");
    List<String> names = List.of("a.tour", "a.csv", "a.json", "a.geojson", "a.svg");
    StringBuilder line =
        new StringBuilder("solve uniform:3000 --algorithm lk --epochs 1 --out @kept.tour");
    for (String name : names) {
      Files.createSymbolicLink(folder.resolve(name), Path.of("/dev/full"));
      line.append(" --out @").append(name);
    }
    InProcess.Ended ended = atoll.run(line.toString());
    assertThat(ended.code()).isEqualTo(1);
    assertThat(names)
        .allMatch(name -> ended.err().contains("cannot write " + folder.resolve(name)));

    atoll.file("e.conf", "instances = [\"uniform:8\"], seeds = 1, threads = 1, warm-up = 0s");
    atoll.run("compare @e.conf --out @out").succeeded();
    Path table = folder.resolve("out/runs.csv");
    Files.delete(table);
    Files.createSymbolicLink(table, Path.of("/dev/full"));
    assertThat(atoll.run("compare @e.conf --out @out").err()).contains("atoll: " + table + ": ");
  }
}
