package atoll.internal.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.cli.AtollProcess;
import atoll.internal.cli.cluster.Testbed.Worker;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A proof on two workers loses one to SIGKILL, is killed itself and resumed, and still checks. */
class ProofFaultsIT {
  private static final String PROBLEM = "tetrahedron.tsp";
  private static final int ON_A_SIDE = 11;
  private static final int ON_A_SPOKE = 7;

  private static final String PROVING =
      " --epochs 2 --certificate run.proof --out best.tour"
          + " --checkpoint run.ckpt --checkpoint-every 100ms";

  /**
   * A triangle with spokes to its centre, after Hougardy and Zhong. Its root is done at once, and
   * leaves a tree of about a hundred cases.
   */
  private static String tetrahedron() {
    double[][] corners = {{0, 0}, {1, 0}, {0.5, Math.sqrt(0.75)}, {0.5, Math.sqrt(0.75) / 3}};
    List<double[]> points = new ArrayList<>(List.of(corners));
    for (int corner = 0; corner < 3; corner++) {
      points.addAll(between(corners[corner], corners[(corner + 1) % 3], ON_A_SIDE));
      points.addAll(between(corners[corner], corners[3], ON_A_SPOKE));
    }
    StringBuilder text = new StringBuilder("TYPE: TSP\nDIMENSION: " + points.size());
    text.append("\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n");
    for (int at = 0; at < points.size(); at++) {
      double[] point = points.get(at);
      text.append(
          at + 1 + " " + Math.round(1e5 * point[0]) + " " + Math.round(1e5 * point[1]) + "\n");
    }
    return text.toString();
  }

  private static List<double[]> between(double[] from, double[] to, int parts) {
    return IntStream.range(1, parts)
        .mapToObj(
            at ->
                new double[] {
                  from[0] + (to[0] - from[0]) * at / parts, from[1] + (to[1] - from[1]) * at / parts
                })
        .toList();
  }

  @Test
  void faultsLoseNoBranch(@TempDir Path folder) throws IOException, InterruptedException {
    Files.writeString(folder.resolve(PROBLEM), tetrahedron());
    Path checkpoint = folder.resolve("run.ckpt");
    try (Testbed bed = new Testbed(folder, Network.LOOPBACK)) {
      Worker survivor = bed.worker(1, "");
      Worker victim = bed.worker(2, "");
      Watched first = bed.coordinator(PROBLEM, PROVING + " --seed 1 --islands 2 --min-workers 2");
      first.awaitIslandsOn(List.of(survivor, victim));
      double bound =
          first.await("a branch", now -> now.of("open_subproblems", "") > 1).of("lower_bound", "");
      victim.process().signal("KILL");
      first.awaitLossOf(List.of(victim));
      long before = checkpoint.toFile().lastModified();
      first.process().await("a checkpoint", () -> checkpoint.toFile().lastModified() != before);
      first.process().signal("KILL");
      first.process().exitCode();
      assertThat(folder.resolve("run.proof")).doesNotExist();

      Watched second = bed.coordinator(PROBLEM, PROVING + " --resume");
      assertThat(
              second.await("a bound", now -> now.of("lower_bound", "") > 0).of("lower_bound", ""))
          .isGreaterThanOrEqualTo(bound);
      JsonNode resumed = second.process().json();
      assertThat(resumed.get("stop").asText()).isEqualTo("optimal");
      assertThat(resumed.get("warnings")).isEmpty();
      assertThat(Files.readString(folder.resolve("run.proof"))).contains("\nbranch ");
      AtollProcess check = bed.start(0, "check " + PROBLEM + " best.tour --certificate run.proof");
      assertThat(check.exitCode()).as(check.err()).isZero();
      assertThat(check.out()).isEqualTo(resumed.get("length") + "\nproven optimal\n");
    }
  }
}
