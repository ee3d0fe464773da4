package atoll.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --history}, {@code --migrations}, {@code --work} and a file of edges. */
class HistoryTest extends CommandTest {
  private static final String SA =
      "solve uniform:60 --seed 2 --json --algorithm sa --set sa.epoch-trials=5000 --set migration.interval=2";
  private static final String TABLES = " --history @h.csv --migrations @m.csv";

  private List<Map<String, String>> rows(String name) throws IOException {
    List<String[]> lines =
        Files.readAllLines(folder.resolve(name)).stream().map(line -> line.split(",", -1)).toList();
    List<Map<String, String>> rows = new ArrayList<>();
    for (String[] cells : lines.subList(1, lines.size())) {
      assertThat(cells).hasSameSizeAs(lines.get(0));
      rows.add(
          IntStream.range(0, cells.length)
              .boxed()
              .collect(Collectors.toMap(at -> lines.get(0)[at], at -> cells[at])));
    }
    return rows;
  }

  private List<Map<String, String>> untimed(String name) throws IOException {
    List<Map<String, String>> rows = rows(name);
    rows.forEach(row -> row.keySet().removeIf(title -> title.endsWith("seconds")));
    return rows;
  }

  private static long work(JsonNode result) {
    return result.get("islands").findValues("work").stream().mapToLong(JsonNode::longValue).sum();
  }

  @ParameterizedTest
  @CsvSource({
    "auto, 14",
    "eax, 12",
    "regions, 5",
    "lk, 3",
    "ga, 4",
    "ga-ordinal, 2",
    "sa-ax, 28",
    "ratsp-ga, 3",
    "ratsp-ga0, 6",
    "som, 2"
  })
  void recordingChangesNoTourAndItsWorkIsTheResults(String algorithm, int epochs)
      throws IOException {
    String line =
        "solve uniform:50 --seed 2 --json --islands 3 --topology ring --algorithm "
            + algorithm
            + " --epochs "
            + epochs;
    JsonNode result = atoll.run(line + TABLES).json();
    List<Map<String, String>> rows = rows("h.csv");

    assertThat(result.get("tour")).isEqualTo(atoll.run(line).json().get("tour"));
    assertThat(rows).hasSize(3 * epochs);
    assertThat(rows.stream().mapToLong(row -> Long.parseLong(row.get("work"))).sum())
        .isPositive()
        .isEqualTo(work(result));
    assertThat(Double.parseDouble(rows.get(rows.size() - 1).get("global_best")))
        .isEqualTo(result.get("length").doubleValue());
    assertThat(rows)
        .filteredOn(
            row ->
                row.get("current").equals(row.get("global_best")) && !row.get("current").isEmpty())
        .allMatch(row -> row.get("distance").equals("0"));
    assertThat(rows.stream().anyMatch(row -> !row.get("diversity").isEmpty()))
        .isEqualTo(List.of("auto", "eax", "regions", "ga", "ga-ordinal").contains(algorithm));
    assertThat(rows("m.csv"))
        .allSatisfy(
            move -> {
              int to = Integer.parseInt(move.get("to"));
              assertThat(Integer.parseInt(move.get("from")))
                  .isIn(to, (to + 1) % 3 + 1, algorithm.equals("ratsp-ga0") ? to % 3 + 1 : to);
            });
  }

  @Test
  void everyCrossWaitCrossoverHasARow() throws IOException {
    JsonNode result =
        atoll
            .run("solve uniform:30 --seed 1 --json --algorithm ratsp-ga --epochs 6" + TABLES)
            .json();
    assertThat(rows("m.csv"))
        .isNotEmpty()
        .hasSize(
            result.get("islands").findValues("crossovers").stream()
                .mapToInt(JsonNode::intValue)
                .sum())
        .allMatch(move -> move.get("kind").equals("cross_wait") && !move.get("gain").isEmpty());
  }

  @Test
  void aFileOfEdgesOutlivesItselfInACheckpointAndAResumeMendsTheTables() throws IOException {
    atoll.file("graph.txt", "from,to\r\n1,2 # a chain\r\n\r\n2 -> 3\r\n3.0\t1.000e+00\r\n");
    String line = SA + " --topology @graph.txt";
    JsonNode straight = atoll.run(line + " --epochs 12" + TABLES).json();
    List<Map<String, String>> history = untimed("h.csv");
    List<Map<String, String>> moves = untimed("m.csv");
    assertThat(straight.get("topology").asText()).isEqualTo("1>2 2>3 3>1");
    assertThat(moves)
        .isNotEmpty()
        .allMatch(
            move -> Integer.parseInt(move.get("to")) == Integer.parseInt(move.get("from")) % 3 + 1);

    // The tables now go beyond the checkpoint, as after a kill.
    atoll.run(line + " --epochs 5 --checkpoint @run.ckpt").succeeded();
    Files.delete(folder.resolve("graph.txt"));
    JsonNode resumed =
        atoll
            .run("solve uniform:60 --json --epochs 12 --checkpoint @run.ckpt --resume" + TABLES)
            .json();

    assertThat(resumed.get("tour")).isEqualTo(straight.get("tour"));
    assertThat(untimed("h.csv")).isEqualTo(history);
    assertThat(untimed("m.csv")).isEqualTo(moves);
  }

  @Test
  void aLimitOfWorkEndsTheFirstRoundThatReachesItOnAnyThreads() throws IOException {
    JsonNode one = atoll.run(SA + " --islands 3 --work 5e4 --threads 1").json();
    assertThat(one.get("stop").asText()).isEqualTo("work");
    assertThat(work(one)).isEqualTo(60_000);
    assertThat(atoll.run(SA + " --islands 3 --epochs 4").json().get("tour"))
        .isEqualTo(one.get("tour"));

    atoll.run(SA + " --islands 3 --work 1 --checkpoint @run.ckpt").succeeded();
    assertThat(atoll.run(SA + " --work 50000 --checkpoint @run.ckpt --resume").json().get("tour"))
        .isEqualTo(one.get("tour"));
    assertThat(work(atoll.run(SA + " --islands 3 --work 5e4 --mode async").json()))
        .isBetween(50_000L, 60_000L);
    atoll.run(SA + " --work 0").refused("work must be a whole number from 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 2;0 1|line 2|count from 1",
        "1 2 0.5|line 1|an edge is two islands",
        "1,2;#N/A,3|line 2|an edge is two islands",
        "1.5 2|line 1|whole numbers",
        "1 2;;2 2|line 3|cannot send to itself",
        "# none|graph.txt|there is no edge",
        "1 2;2 5|island 5|only 4 islands"
      })
  void aBadFileOfEdgesIsExplained(String lines, String where, String cause) throws IOException {
    atoll.file("graph.txt", lines.replace(';', '\n'));
    atoll
        .run(SA + " --islands 4 --topology @graph.txt")
        .refused(where.replace("line ", "graph.txt:"), cause);
  }

  @Test
  void aSettingsFileNamesItsEdgesFromItsOwnFolder() throws IOException {
    atoll.file("graph.txt", "2 1\n");
    atoll.file("run.conf", "topology = graph.txt\n");
    assertThat(atoll.run(SA + " --epochs 1 --config @run.conf").json().get("topology").asText())
        .isEqualTo("2>1");
    atoll.run(SA + " --topology rign").refused("unknown topology 'rign'");
    atoll.run(SA + " --topology @absent.txt").refused("absent.txt");
  }

  @ParameterizedTest
  @CsvSource({
    "lk, size=2",
    "som, interval=2",
    "sa-ax, interval=2",
    "ratsp-ga0, interval=2",
    "regions, replace=worst"
  })
  void anAlgorithmSaysWhatItCannotHonour(String algorithm, String setting) {
    assertThat(
            atoll
                .run(
                    "solve uniform:30 --json --epochs 1 --algorithm "
                        + algorithm
                        + " --set migration."
                        + setting)
                .succeeded()
                .err())
        .containsOnlyOnce("migration." + setting.replaceAll("=.*", ""))
        .contains("has no effect on this run");
  }
}
