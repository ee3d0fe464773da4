package atoll.internal.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FactorTest {
  @TempDir Path folder;

  @Test
  void eachSettingOfAGridGetsItsOwnEffectAndColumn() throws IOException {
    Lab lab = new Lab(folder);
    Results results =
        lab.run(
            """
        instances = ["uniform:9:1", "uniform:9:2"], seeds = 4, warm-up = 0, algorithm = plain
        references { "uniform:9:1" = 100, "uniform:9:2" = 100 }
        plain.depth = [1, 3]
        topology = [ring, star]
        """,
            spec ->
                new Lab.Find(
                    100
                        + spec.settings().seed()
                        + 10
                            * Integer.parseInt(
                                spec.settings().parameters().values().get("plain.depth")),
                    2));
    List<Factor> factors = Analysis.of(results, List.of()).factors();

    assertThat(factors)
        .extracting(Factor::name, Factor::share)
        .containsExactly(tuple("plain.depth", 1.0), tuple("topology", 0.0));
    assertThat(factors.get(0).levels())
        .extracting(level -> level.gap().value(), Factor.FactorLevel::behind)
        .containsExactly(tuple(12.5, false), tuple(32.5, true));
    assertThat(factors.get(1).findings()).isEmpty();
    assertThat(lab.table().get(0)).endsWith(",beside,topology,plain.depth");
    assertThat(lab.table().get(1)).endsWith(",ring,1");
  }

  @Test
  void aLargeGridNeedsABaseline() throws IOException {
    String grid =
        "instances = [\"uniform:9\"], algorithm = plain, plain.depth = [1, 2, 3], islands = "
            + IntStream.rangeClosed(1, 100).boxed().toList()
            + "\n";
    Lab lab = new Lab(folder);
    assertThatThrownBy(() -> lab.read(grid))
        .hasMessageContaining("more than 256 configurations need a baseline");
    assertThat(lab.read(grid + "baseline = \"islands=1 plain.depth=1\"").configurations())
        .hasSize(300);
  }
}
