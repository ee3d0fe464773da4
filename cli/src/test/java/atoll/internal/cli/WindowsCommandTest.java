package atoll.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import atoll.api.InvalidInputException;
import atoll.api.Problem;
import atoll.api.Solver;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Time windows, from each kind of input to each output. */
class WindowsCommandTest {
  /** The shortest round, of 14, reaches C too late. */
  private static final String STOPS =
      "name,x,y,opens,closes,stay\nDepot,0,0,08:00,10:00,\nA,3,0,8:30 AM,,5\nB,0,4,,,0:10\nC,3,4,,08:05,\n";

  private static final String NAMED =
      " --columns earliest=opens,latest=closes,service=stay --speed 60";

  @TempDir Path folder;
  private InProcess atoll;

  @BeforeEach
  void writeStops() throws IOException {
    atoll = new InProcess(folder);
    atoll.file("stops.csv", STOPS);
  }

  @Test
  void windowsInATableApplyOnlyWhenNamed() throws IOException {
    InProcess.Ended plain = atoll.run("solve @stops.csv --json");
    assertThat(plain.json().get("length").doubleValue()).isEqualTo(14);
    assertThat(plain.err()).contains("--columns earliest=4,latest=5");

    JsonNode result =
        atoll.run("solve @stops.csv --json --objective time --out @day.csv" + NAMED).json();
    assertThat(InProcess.tour(result)).containsExactly(1, 4, 3, 2);
    assertThat(result.get("arrivals")).hasToString("[480,485,488,503,518]");
    assertThat(result.get("waits")).hasToString("[0,0,0,7,0]");
    assertThat(result.get("departures")).hasToString("[480,485,498,515,518]");
    assertThat(result.get("length").doubleValue()).isEqualTo(38);
    assertThat(folder.resolve("day.csv"))
        .content()
        .contains("stay,leg,total,arrival,wait,departure", "08:23,7,08:35");
    assertThat(atoll.run("check @stops.csv @day.csv" + NAMED).succeeded().out())
        .startsWith("16\n")
        .contains("reach    A at 08:23, wait 7 min, leave at 08:35");
    atoll.file("late.tour", "1 3 4 2");
    atoll.run("check @stops.csv @late.tour" + NAMED).refused("late at 'C' by 12 min");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      ,D,A,B,C,when|D,0,3,4,5,08:00-10:00|A,3,0,5,4,08:30-|B,4,5,0,3,|C,5,4,3,0,-08:05 # --columns window=when --speed 60
      x,y,a,b|0,0,0,99|3,0,30,99|0,4,0,99|3,4,0,5 # --columns earliest=3,latest=4
      4|0 3 4 5|3 0 5 4|4 5 0 3|5 4 3 0|0 99|30 99|0 99|0 5 # -q
      {"windows": [null, [30, null], null, [0, 5]], "return": [0, 99], "bands": [{"from": 0, "times": [[0,3,4,5],[3,0,5,4],[4,5,0,3],[5,4,3,0]]}]} # -q
      {"vehicles": [{"start_index": 0, "end_index": 0, "time_window": [0, 99]}], "jobs": [{"location_index": 1, "time_windows": [[30, 99]], "service": 2}, {"location_index": 2}, {"location_index": 3, "time_windows": [[0, 5]]}], "matrix": [[0,3,4,5],[3,0,5,4],[4,5,0,3],[5,4,3,0]]} # -q
      """)
  void everyInputGivesTheSameDay(String content, String options) throws IOException {
    atoll.file("day", content.replace('|', '\n'));
    InProcess.Ended ended = atoll.run("solve @day --json " + options);
    assertThat(ended.json().get("length").doubleValue()).isEqualTo(16);
    assertThat(InProcess.tour(ended.json())).startsWith(1, 4);
    assertThat(ended.err()).doesNotContain("warning");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      ,,08:05, # ,,08:04,      # proven: 'C' is reached at least 1 min late
      ,,,0:10  # ,,08:05,0:10  # 'B' and 'C' cannot both be met
      10:00    # 08:36         # proven; at best, the tour is late back at 'Depot' by 2 min
      08:05    # 485           # stops.csv:5: the windows mix
      08:05    # noon          # stops.csv:5: "noon" is no time
      10:00    # 07:00         # stops.csv:2: this window closes before it opens
      """)
  void whatCannotBeMetOrReadIsRefused(String from, String to, String cause) throws IOException {
    atoll.file("stops.csv", STOPS.replace(from, to));
    atoll.run("solve @stops.csv --out @day.csv" + NAMED).refused(cause);
    assertThat(folder.resolve("day.csv")).doesNotExist();
  }

  @Test
  void aDayThatIsCalledImpossibleSaysHowItsTimesWereRead() throws IOException {
    atoll.file("hours.csv", "lat,lon,by\n47,8,17\n48,8,12\n");
    atoll
        .run("solve @hours.csv --speed 30 --columns latest=by,times=minutes")
        .refused("proven", "in minutes since midnight", "closing at 00:17");
    atoll.file("plain.csv", "x,y,by\n0,0,9\n3,4,9\n");
    atoll
        .run("solve @plain.csv --columns latest=by")
        .refused("proven", "in the unit of the travel times", "closing at 9");
  }

  @Test
  void aSearchThatFindsNoTourOnTimeSaysThatThisProvesNothing() throws IOException {
    atoll.file(
        "far.csv",
        IntStream.range(0, 20)
            .mapToObj(place -> place + "," + 7 * place % 5 + "," + (place == 0 ? 45 : 99))
            .collect(Collectors.joining("\n", "x,y,by\n", "")));
    atoll
        .run("solve @far.csv --columns latest=by --epochs 2")
        .refused("does not prove", "late back at place 1 by");
  }

  @Test
  void aProblemWithNoTourReplacesAnOlderReportAlsoThroughTheApi() throws IOException {
    Path report = atoll.file("run.html", "older");
    atoll.file("cut.csv", ",A,B,C\nA,0,1,inf\nB,1,0,inf\nC,inf,inf,0\n");
    atoll.run("solve @cut.csv --report @run.html").refused("no tour avoids");
    assertThat(report).content().contains("no tour avoids");

    atoll.file("run.html", "older");
    double none = Double.POSITIVE_INFINITY;
    Problem cut = Problem.ofMatrix(new double[][] {{0, 1, none}, {1, 0, none}, {none, none, 0}});
    assertThatThrownBy(() -> Solver.builder().report(report).build().solve(cut))
        .isInstanceOf(InvalidInputException.class);
    assertThat(report).content().contains("no tour avoids");
  }

  @Test
  void whatDoesNotApplyIsRefused() {
    atoll
        .run("solve windows:30 --algorithm ga-ordinal")
        .refused("ga-ordinal cannot handle time windows");
    atoll.run("solve windows:30 --algorithm lk").refused("lk cannot handle time windows");
    atoll.run("solve uniform:9 --objective time").refused("needs time windows");
    atoll.run("solve @stops.csv --speed 3").refused("--speed applies to");
    atoll.run("solve @stops.csv --columns latest=closes").refused("give --speed");
  }

  @Test
  void aGeneratedDayReadsBackAndResumesToTheSameTour() throws IOException {
    atoll.run("generate windows:40 --out @day.json").succeeded();
    String run = " --seed 3 --islands 2 --json --objective cost --epochs ";
    atoll.run("solve @day.json --checkpoint @saved" + run + 2).succeeded();
    assertThat(
            atoll.run("solve windows:40 --checkpoint @saved --resume" + run + 4).json().get("tour"))
        .isEqualTo(atoll.run("solve windows:40" + run + 4).json().get("tour"));
  }
}
