package atoll.internal.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import atoll.internal.engine.support.InputException;
import atoll.internal.experiments.Lab.Find;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunnerTest {
  private static final String EXPERIMENT =
      "instances = [{ source = \"uniform:8:1\", reference = 100 }], seeds = 3, threads = 1, islands = [1, 2]\n";
  private static final Find HIT = new Find(100, 2);

  private final Lab lab;

  RunnerTest(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  @Test
  void warmsUpThenLetsTheConfigurationsTakeTurns() throws IOException {
    lab.run(EXPERIMENT + "warm-up = 3s", spec -> HIT);
    assertThat(lab.started.get(1).settings().stop().time()).isEqualTo(Duration.ofSeconds(3));
    assertThat(started()).containsExactly("1:1", "1:2", "2:2", "2:1", "3:1", "3:2");
    assertThat(lab.table()).hasSize(7);
    assertThat(lab.messages)
        .contains("warming up plain")
        .anyMatch(
            line ->
                line.matches("\\[1/6] uniform:8:1, islands=1, seed 1: 100 in 10 s; about .* left"));
  }

  @Test
  void withNoIslandsSetAnExperimentIsContinuedOnlyOnAsManyWorkers() throws IOException {
    String text = "instances = [\"uniform:8:1\"], threads = 1, seeds = ";
    lab.cluster = true;
    lab.workers = 3;
    lab.run(text + 1, spec -> HIT);
    lab.workers = 1;
    assertThatThrownBy(() -> lab.run(text + 2, spec -> HIT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("had 4 islands on 4 threads; it would now have 2 on 2");
    lab.cluster = false;
    lab.workers = 0;
    assertThatThrownBy(() -> lab.run(text + 2, spec -> HIT))
        .hasMessageContaining("now have 1 on 1");
    assertThat(lab.table()).hasSize(2);
    lab.cluster = true;
    lab.workers = 3;
    assertThat(lab.run(text + 2, spec -> HIT).all()).hasSize(2);
  }

  @Test
  void aWorkerThatLeavesMidwayChangesTheThreadsAndNotTheIslands() throws IOException {
    lab.cluster = true;
    lab.workers = 3;
    Results results =
        lab.run(
            "instances = [\"uniform:8:1\"], threads = 1, seeds = 3",
            spec -> {
              lab.workers -= lab.measured().isEmpty() ? 0 : 1;
              return HIT;
            });
    assertThat(results.all()).extracting(run -> run.outcome().threads()).containsExactly(4, 3, 2);
    assertThat(results.all()).extracting(run -> run.outcome().islands()).containsOnly(4);
  }

  @Test
  void theEnvironmentHasTheProjectsVersion() throws IOException {
    String pom = Files.readString(Path.of(System.getProperty("atoll.root"), "pom.xml"));
    assertThat(pom).contains("<version>" + Environment.here(false).atoll() + "</version>");
  }

  @Test
  void aRowAndATraceSayHowARunWent() throws IOException {
    lab.run(EXPERIMENT, spec -> spec.settings().seed() == 1 ? HIT : new Find(125, 4));
    assertThat(lab.table().get(1))
        .matches(
            "uniform:8:1,islands=1,1,ok,100,100,0,true,2,10,converged,plain,1,1,3,500,[-0-9T:.]+Z,traces/i1-c1-s1.csv,,,local x1,0");
    assertThat(lab.table().get(5))
        .startsWith("uniform:8:1,islands=2,2,ok,125,100,25,false,,10,converged,plain,2,1,6,1000,");
    assertThat(lab.out.resolve("traces/i1-c2-s2.csv"))
        .hasContent("seconds,length\n0.5,1000\n4,125");
  }

  @Test
  void anInterruptedRunIsDroppedAndDoneOnTheNextStart() throws IOException {
    lab.run(EXPERIMENT, spec -> lab.measured().size() < 4 ? HIT : null);
    List<String> before = lab.table();
    assertThat(before).hasSize(4);
    lab.started.clear();
    lab.run(EXPERIMENT, spec -> HIT);
    assertThat(started()).containsExactly("2:1", "3:1", "3:2");
    assertThat(lab.table()).hasSize(7).containsAll(before);
  }

  @Test
  void aKillBetweenAnyTwoWritesRepeatsOnlyTheUnstoredRun() throws IOException {
    lab.run(EXPERIMENT, spec -> HIT);
    Files.delete(lab.out.resolve("runs/i1-c2-s3.json"));
    Files.writeString(lab.out.resolve("runs/.atoll-1-0.tmp"), "{\"length\": 1");
    Files.delete(lab.out.resolve("runs.csv"));
    lab.started.clear();
    lab.run(EXPERIMENT, spec -> HIT);
    assertThat(started()).containsExactly("3:2");
    assertThat(lab.table()).hasSize(7);
  }

  @Test
  void moreSeedsAddOnlyTheirOwnRuns() throws IOException {
    lab.run(EXPERIMENT, spec -> HIT);
    lab.started.clear();
    lab.run(EXPERIMENT + "seeds = 4, title = Again, target-gap = 1", spec -> HIT);
    assertThat(started()).containsExactly("4:2", "4:1");
  }

  @Test
  void aFailedRunIsMarkedAndRepeatedOnlyOnRequest() throws IOException {
    lab.run(
        EXPERIMENT,
        spec -> {
          if (spec.settings().seed() == 1 && spec.settings().islands() == 1) {
            throw new InputException("=too big");
          }
          return HIT;
        });
    assertThat(lab.table())
        .hasSize(7)
        .filteredOn(row -> row.contains("failed"))
        .singleElement()
        .asString()
        .startsWith("uniform:8:1,islands=1,1,failed,1000,100,,false,,")
        .contains(",'=too big,,local");
    lab.started.clear();
    lab.run(EXPERIMENT, spec -> HIT);
    assertThat(lab.started).isEmpty();
    lab.run(EXPERIMENT, true, spec -> HIT);
    assertThat(started()).containsExactly("1:1");
    assertThat(lab.table()).hasSize(7).noneMatch(row -> row.contains("failed"));
  }

  @Test
  void aRunWithoutATourFailsAndCanBeReadBack() throws IOException {
    lab.run(EXPERIMENT, spec -> new Find(Double.POSITIVE_INFINITY, 1));
    assertThat(lab.run(EXPERIMENT, spec -> HIT).all()).hasSize(6).allMatch(TrialResult::failed);
  }

  @Test
  void aRunThatNoWorkerTookIsAFailure() throws IOException {
    assertThat(lab.run(EXPERIMENT + "threads = 0", spec -> HIT).all())
        .hasSize(6)
        .allMatch(run -> run.outcome().failure().contains("no worker"));
  }

  @Test
  void aClusterThatCannotStartMarksNoRun() {
    lab.cluster = true;
    assertThatThrownBy(
            () ->
                lab.run(
                    EXPERIMENT,
                    spec -> {
                      throw new InputException("cannot listen");
                    }))
        .isInstanceOf(InputException.class)
        .hasMessage("cannot listen");
    assertThat(lab.out.resolve("runs")).isEmptyDirectory();
  }

  @Test
  void timeLeftGoesByTheLimitUntilARunOfItsKindIsDone() throws IOException {
    Experiment experiment = lab.read(EXPERIMENT + "time = 60s");
    TimeLeft left = new TimeLeft(experiment, experiment.schedule());
    assertThat(left.seconds()).isEqualTo(6 * 60);
    left.finished(new Trial(0, 0, 1), 5);
    assertThat(left.seconds()).isEqualTo(2 * 5 + 3 * 60);
  }

  /** The measured runs, as seed:islands. */
  private List<String> started() {
    return lab.measured().stream()
        .map(settings -> settings.seed() + ":" + settings.islands())
        .toList();
  }
}
