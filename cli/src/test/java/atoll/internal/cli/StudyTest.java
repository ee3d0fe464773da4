package atoll.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;

/** Experiments that keep their histories, and those that tune, on real searches. */
class StudyTest extends CommandTest {
  private static final String STUDY =
      """
      instances = ["uniform:60"], seeds = 5, warm-up = 0, threads = 1
      algorithm = ga, ga.population = 8, ga.epoch-generations = 1, islands = 3, epochs = 20
      topology = edges.txt
      migration.interval = [%s]
      """;

  private Path out(String name) {
    return folder.resolve("out").resolve(name);
  }

  @Test
  void aStudyKeepsItsRunsAndSaysWhetherDiversityCollapses() throws IOException {
    atoll.file("edges.txt", "1 2\n2 3\n3 1\n2 1\n3 2\n1 3\n");
    atoll.file("study.conf", STUDY.formatted("1, 100") + "keep = [history, migrations, tours]");
    assertThat(atoll.run("compare @study.conf --out @out").succeeded().out())
        .contains("Diversity collapses under frequent migration");

    String[] run = Files.readAllLines(out("runs.csv")).get(1).split(",", -1);
    assertThat(run[run.length - 1]).isEqualTo("1");
    assertThat(Files.readAllLines(out("history/i1-c1-s1.csv"))).hasSize(1 + 3 * 20);
    assertThat(Files.readAllLines(out("migrations/i1-c1-s1.csv"))).hasSizeGreaterThan(1);
    assertThat(Files.readAllLines(out("migrations/i1-c2-s1.csv"))).hasSize(1);
    assertThat(
            atoll.run("check uniform:60", out("tours/i1-c1-s1.tour").toString()).succeeded().out())
        .contains(run[4]);

    Files.writeString(out("history/i1-c1-s1.csv"), "seconds\nhalf a row");
    assertThat(atoll.run("compare @study.conf --out @out").succeeded().out())
        .contains("of 1 run are missing or damaged");

    atoll.file("rare.conf", STUDY.formatted("50, 100") + "keep = [history]");
    assertThat(atoll.run("compare @rare.conf --out @rare").succeeded().out())
        .contains("Diversity does not collapse");
    atoll.file("bad.conf", STUDY.formatted("1") + "keep = [tour]");
    atoll.run("compare @bad.conf --dry-run").refused("bad.conf:5", "keep takes");
  }

  @Test
  void aTuningBeatsTheMidpointGoesOnWhereItWasAndWritesASolverFile() throws IOException {
    atoll.file(
        "tune.conf",
        """
        instances = ["uniform:40:1", "uniform:40:2"], seeds = 25, warm-up = 0, threads = 1
        algorithm = sa, sa.epoch-trials = 20000, work = 20000
        tune { sample = 12, test-instances = ["uniform:40:3", "uniform:40:4"], test-seeds = 4
          ranges.sa.cooling { from = 1, to = 1e9, scale = log, times = L }
        }
        """);
    String printed =
        atoll.run("compare @tune.conf --out @out --jobs 2 --oversubscribe").succeeded().out();
    String race = Files.readString(out("race.csv"));
    int raced = Files.readAllLines(out("race/runs.csv")).size() - 1;
    assertThat(printed).contains("is clearly better than the midpoint");
    assertThat(raced).isBetween(12 * 5, 12 * 50 / 5);

    // As after a kill, some runs are missing.
    for (int candidate = 1; candidate <= 12; candidate += 2) {
      Files.delete(out("race/runs/i2-c" + candidate + "-s2.json"));
    }
    FileTime kept = Files.getLastModifiedTime(out("race/runs/i2-c2-s2.json"));
    atoll.run("compare @tune.conf --out @out").succeeded();
    assertThat(out("race.csv")).hasContent(race);
    assertThat(Files.readAllLines(out("race/runs.csv"))).hasSize(raced + 1);
    assertThat(Files.getLastModifiedTime(out("race/runs/i2-c2-s2.json"))).isEqualTo(kept);

    String cooling = race.lines().toList().get(1).split(",", -1)[4];
    JsonNode solved =
        atoll.run("solve uniform:40:3 --json --config", out("winner.conf").toString()).json();
    assertThat(solved.get("parameters").get("sa.cooling").asText()).isEqualTo(cooling);
    atoll.run("compare @tune.conf --out", out("race").toString()).refused("not of a tuning");
  }
}
