package atoll.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class AlgorithmsJsonTest extends CommandTest {
  @Test
  void theListOfAlgorithmsGivesTypesAndRanges() throws IOException {
    JsonNode listed = atoll.run("algorithms --json lk").json().get("algorithms");
    assertThat(listed).hasSize(1);
    assertThat(listed.get(0).get("parameters").toString())
        .contains(
            "\"key\":\"lk.basis\",\"type\":\"integer\",\"default\":3,\"minimum\":2,\"maximum\":6",
            "\"type\":\"choice\",\"default\":\"auto\",\"choices\":[\"auto\",\"alpha\"",
            "migration.interval")
        .doesNotContain("migration.size");
  }
}
