package atoll.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulateTest extends CommandTest {
  private static final String SOLVE = "solve uniform:60 --algorithm lk --epochs 2 --simulate 2x3";

  @Test
  void everyOutputOfASolveSaysThatItIsSimulated() throws IOException {
    InProcess.Ended text = atoll.run(SOLVE + " --trace @t.csv --report @r.html").succeeded();
    JsonNode json = atoll.run(SOLVE + " --json --set latency=3ms --set bandwidth=10Gbit/s").json();

    assertThat(text.out()).contains("of simulated time", "6 islands", "on a simulated 2x3 cluster");
    assertThat(text.err()).contains("on a simulated 2x3 cluster");
    List<String> trace = Files.readAllLines(folder.resolve("t.csv"));
    assertThat(trace.get(0)).isEqualTo("seconds,length,island,crossover,simulated");
    assertThat(trace.subList(1, trace.size()))
        .isNotEmpty()
        .allMatch(row -> row.split(",")[4].equals("true"));
    assertThat(folder.resolve("r.html")).content().contains("\"simulate\":\"2x3\"");
    assertThat(json.get("simulated").toString())
        .isEqualTo(
            "{\"nodes\":2,\"cores\":3,\"latencySeconds\":0.003,\"bitsPerSecond\":10000000000}");
    assertThat(
            atoll.run("solve uniform:60 --algorithm sa --epochs 1 --json").json().has("simulated"))
        .isFalse();
  }

  @Test
  void anExperimentTellsSimulatedRunsFromRealOnes() throws IOException {
    atoll.file(
        "e.conf",
        "instances = [\"uniform:40\"], seeds = 1, algorithm = sa, epochs = 1, threads = 1, warm-up = 0, simulate = [off, 1x2, 2x2]");

    assertThat(atoll.run("compare @e.conf --out @out").succeeded().out())
        .contains("\"simulate=1x2\" and \"simulate=2x2\" are simulated");

    assertThat(Files.readAllLines(folder.resolve("out/runs.csv")))
        .extracting(row -> row.split(",", -1)[19])
        .containsExactly("simulated", "", "1x2", "2x2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--simulate 8 | NODESxCORES",
        "--simulate 0x4 | NODESxCORES",
        "--simulate 4x0 | NODESxCORES",
        "--simulate 100x100 | up to 4096 cores",
        "--simulate 2x2 --set bandwidth=5MB | 100Mbit/s",
        "--simulate 2x2 --set latency=20 | at most 10s",
        "--simulate 2x2 --listen 127.0.0.1:0 | no real workers",
        "--simulate 2x2 --threads 0 | a real thread"
      })
  void whatCannotBeSimulatedIsRefused(String options, String message) {
    atoll.run("solve uniform:40 " + options).refused(message);
  }
}
