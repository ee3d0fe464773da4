package atoll.internal.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class ScalingChartTest {
  private final Lab lab;

  ScalingChartTest(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  private Optional<String> chart(String experiment) throws IOException {
    Results results =
        lab.run(
            "instances = [\"uniform:8:1\"], seeds = 2, " + experiment,
            spec -> new Lab.Find(100, 8.0 / spec.settings().threads()));
    return ScalingChart.of(results.experiment(), SpeedUp.of(results));
  }

  @Test
  void realAndSimulatedFamiliesAreToldApartAndTheTitleStaysText() throws Exception {
    String svg =
        chart("title = \"<b> & co\", threads = [1, 4], simulate = [off, 1x1]").orElseThrow();

    Document drawing =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
    assertThat(drawing.getDocumentElement().getTextContent())
        .contains("<b> & co", "plain, real", "plain, simulated", "4 times on 4 cores");
    assertThat(svg)
        .containsOnlyOnce("fill='none' stroke-dasharray='6 4'")
        .containsOnlyOnce("fill='none' stroke-dasharray='none'");
  }

  @Test
  void thereIsNoChartWhereTheCoresAreTheSame() throws IOException {
    assertThat(chart("threads = 1, islands = [1, 2]")).isEmpty();
  }
}
