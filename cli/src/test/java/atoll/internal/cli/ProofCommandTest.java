package atoll.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProofCommandTest extends CommandTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "uniform:80",
        "asymmetric:30 --start 3 --end 7",
        "uniform:9",
        "uniform:2",
        "uniform:1"
      })
  void aProofEndsTheRunAndIsAcceptedByCheck(String problem) throws IOException {
    JsonNode result =
        atoll
            .run("solve " + problem + " --time 10m --certificate @proof --out @a.tour --json")
            .json();

    assertThat(result.get("stop").textValue()).isEqualTo("optimal");
    assertThat(result.get("lowerBound")).isEqualTo(result.get("length"));
    assertThat(result.get("tolerance").intValue()).isZero();
    assertThat(atoll.run("check " + problem + " @a.tour --certificate @proof").succeeded().out())
        .endsWith("\nproven optimal\n");
  }

  @Test
  void theProofsOwnTourBeatsThatOfAPoorSearchWhoseTourCheckRefuses() throws IOException {
    String solve = "solve uniform:60 --algorithm ga-ordinal --epochs 1 --seed 1 --json";
    long poor = atoll.run(solve + " --out @poor.tour").json().get("length").asLong();

    JsonNode proven = atoll.run(solve + " --certificate @proof").json();

    assertThat(proven.get("length").asLong())
        .isLessThan(poor)
        .isEqualTo(proven.get("lowerBound").asLong());
    atoll.run("check uniform:60 @poor.tour --certificate @proof").refused("the tour is longer");
    atoll.run("check uniform:60 @poor.tour --certificate @absent").refused("absent");
  }

  @Test
  void fractionsAreProvenWithinAStatedTolerance() throws IOException {
    atoll.run("generate uniform:40 --out @points.csv").succeeded();

    assertThat(
            atoll
                .run("solve @points.csv --metric euclidean --prove --out @a.tour")
                .succeeded()
                .out())
        .containsPattern("so the tour is optimal to within 0\\.\\d+\n");
  }

  @Test
  void aGapEndsTheRunBeforeTheProof() throws IOException {
    JsonNode result = atoll.run("solve uniform:400 --time 10m --gap 5% --json").json();

    assertThat(result.get("stop").textValue()).isEqualTo("gap");
    assertThat(result.get("length").asDouble() / result.get("lowerBound").asDouble())
        .isBetween(1.0, 1.05);
  }

  @Test
  void refusesWhatCannotBeProven() {
    atoll.run("solve time-dependent:30 --prove").refused("cannot be proven optimal");
    atoll.run("solve uniform:20001 --prove").refused("up to 20,000 places");
    atoll.run("solve uniform:30 --gap -1").refused("give a percentage");
    atoll.run("solve uniform:30 --gap 1 --certificate @proof").refused("the whole proof");
  }
}
