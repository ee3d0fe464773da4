package atoll.internal.coordinator.service;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.checker.CertificateChecker;
import atoll.internal.coordinator.checkpoint.CheckpointFile;
import atoll.internal.coordinator.run.BoundGoal;
import atoll.internal.coordinator.run.Checkpointing;
import atoll.internal.coordinator.run.IslandStatus;
import atoll.internal.coordinator.run.Run;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.coordinator.settings.SettingsReader;
import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Problem;
import atoll.internal.formats.generate.Generators;
import com.typesafe.config.ConfigFactory;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs with a bound or a proof on their islands. */
@Timeout(300)
class BoundedRunTest {
  /** Its proof takes some branches. */
  private static final Problem BRANCHING = Generators.generate("asymmetric:40");

  private static final BoundGoal CERTIFIED = new BoundGoal(true, 0, true);
  private static final String LOCKSTEP = "seed = 3, islands = 3, mode = lockstep";
  private static RunService service;

  @TempDir Path folder;

  @BeforeAll
  static void open() {
    service = RunServices.local();
  }

  @AfterAll
  static void close() {
    service.close();
  }

  private static RunSpec spec(
      Problem problem, String settings, BoundGoal goal, Checkpointing checkpointing) {
    return new RunSpec(
        problem,
        SettingsReader.read(ConfigFactory.parseString(settings), ""),
        List.of(),
        checkpointing,
        System.nanoTime(),
        goal);
  }

  private static RunResult run(
      Problem problem, String settings, BoundGoal goal, Checkpointing checkpointing) {
    Runs.Heard heard = new Runs.Heard();
    RunResult result = service.start(spec(problem, settings, goal, checkpointing), heard).await();
    assertThat(heard.warnings).isEmpty();
    return result;
  }

  private Checkpointing file(boolean resume) {
    return new Checkpointing(folder.resolve("run.ckpt"), Duration.ofHours(1), resume);
  }

  private static String checkedCertificate(RunResult result) throws IOException {
    assertThat(result.stop()).isEqualTo(StopReason.OPTIMAL);
    assertThat(result.lowerBound()).isEqualTo(result.length());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    result.certificate().accept(out);
    String text = out.toString(US_ASCII);
    assertThat(
            CertificateChecker.check(
                BRANCHING, result.places(), "", new BufferedReader(new StringReader(text))))
        .isZero();
    return text;
  }

  @Test
  void inLockstepThreadsAndAResumeChangeNoProof() throws IOException {
    CompletableFuture<Run> first = new CompletableFuture<>();
    first.complete(
        service.start(
            spec(BRANCHING, LOCKSTEP + ", threads = 2", CERTIFIED, file(false)),
            new Runs.Heard() {
              @Override
              public void boundRaised(double bound, double length, int open) {
                first.join().cancel();
              }
            }));
    assertThat(first.join().await().lowerBound()).isPositive();

    assertThat(checkedCertificate(run(BRANCHING, "", CERTIFIED, file(true))))
        .contains("\nbranch ")
        .isEqualTo(checkedCertificate(run(BRANCHING, LOCKSTEP + ", threads = 1", CERTIFIED, null)));
  }

  /** None of these stop rules ends the proof. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "simulate = 2x3",
        "algorithm = ga-ordinal, epochs = 1",
        "algorithm = lk, work = 1, mode = async",
        "target = 1e12",
        "stall = 1ms"
      })
  void aProofComesToItsEnd(String settings) throws IOException {
    checkedCertificate(run(BRANCHING, settings, CERTIFIED, null));
  }

  @Test
  void aCheckpointGainsAProofAndKeepsItThroughARunWithNone() throws IOException {
    run(BRANCHING, LOCKSTEP + ", epochs = 2", null, file(false));
    assertThat(CheckpointFile.read(file(true).file(), BRANCHING).proving()).isFalse();
    String proof = checkedCertificate(run(BRANCHING, "epochs = 2", CERTIFIED, file(true)));

    RunResult plain = run(BRANCHING, "epochs = 3, islands = 2", null, file(true));
    assertThat(plain.stop()).isEqualTo(StopReason.EPOCHS);
    assertThat(plain.bound()).isNull();
    assertThat(plain.status().islands()).extracting(IslandStatus::epochs).containsExactly(3L, 3L);

    assertThat(checkedCertificate(run(BRANCHING, "", CERTIFIED, file(true)))).isEqualTo(proof);
  }

  @ParameterizedTest
  @CsvSource({"uniform:400, auto", "uniform:400, sa-ax", "windows:30, auto"})
  void aBoundChangesNothingInALockstepSearch(String name, String algorithm) {
    Problem problem = Generators.generate(name);
    String settings = "seed = 3, islands = 2, epochs = 2, algorithm = " + algorithm;
    RunResult alone = run(problem, settings, null, null);
    RunResult bounded = run(problem, settings, BoundGoal.QUICK, null);

    assertThat(bounded.lowerBound()).isStrictlyBetween(0.0, bounded.length());
    assertThat(bounded.stop()).isEqualTo(StopReason.EPOCHS);
    assertThat(bounded.places()).isEqualTo(alone.places());
    assertThat(bounded.status().islands())
        .usingRecursiveFieldByFieldElementComparatorOnFields("epochs", "work", "crossovers")
        .isEqualTo(alone.status().islands());
  }

  @ParameterizedTest
  @CsvSource({
    "uniform:60, seed = 1, OPTIMAL",
    "uniform:60, epochs = 1, EPOCHS",
    "uniform:20, auto.exact = false, CONVERGED",
    "uniform:20, algorithm = lk, CONVERGED"
  })
  void onlyAutoWithNoStopRuleProvesUnasked(String name, String settings, StopReason stop) {
    RunResult result = run(Generators.generate(name), settings, null, null);
    assertThat(result.stop()).isEqualTo(stop);
    assertThat(result.lowerBound()).isEqualTo(stop == StopReason.OPTIMAL ? result.length() : null);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e15, -1e30})
  void anUnaskedProofWhoseToleranceHidesTheShortLegsClaimsNothing(double huge) {
    int size = 24;
    double[] costs = ((Matrix) Generators.generate("asymmetric:" + size).costs()).values().clone();
    for (int place = 1; place < size; place++) {
      costs[place] = huge;
    }
    RunResult result = run(Problem.of("", new Matrix(size, costs)), "seed = 1", null, null);
    assertThat(result.stop()).isEqualTo(StopReason.CONVERGED);
    assertThat(result.lowerBound())
        .isStrictlyBetween(huge - 0.01 * Math.abs(huge), result.length());
  }
}
