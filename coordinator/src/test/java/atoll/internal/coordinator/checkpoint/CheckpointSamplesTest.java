package atoll.internal.coordinator.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.coordinator.run.Checkpointing;
import atoll.internal.coordinator.run.Improvement;
import atoll.internal.coordinator.run.IslandStatus;
import atoll.internal.coordinator.run.Run;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.coordinator.service.RunServices;
import atoll.internal.coordinator.settings.SettingsReader;
import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.algorithm.tasks.Migrants;
import atoll.internal.engine.algorithm.tasks.Opening;
import atoll.internal.engine.algorithm.tasks.RegionPopulation;
import atoll.internal.engine.algorithm.tasks.Task;
import atoll.internal.engine.algorithm.tasks.TaskCodec;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.RunClock;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.problem.Trait;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.testing.ReleasedFiles;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.formats.generate.Generators;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Users keep checkpoints across releases, so every released sample must open whole and resume. A
 * sample is named ALGORITHM.vFORMAT.txt. One for a generated problem names it after the algorithm,
 * and may add a remark: {@code auto.uniform2100-cooling.v1.txt}.
 */
@Timeout(300)
class CheckpointSamplesTest {

  private static final int PLACES = 40;
  private static final Pattern GENERATED = Pattern.compile("\\.([a-z-]+)(\\d{2,})[-.]");
  private static RunService service;

  @BeforeAll
  static void open() {
    service = RunServices.local();
  }

  @AfterAll
  static void close() {
    service.close();
  }

  static List<Path> samples() throws IOException {
    List<Path> samples = new ArrayList<>();
    for (Path folder : ReleasedFiles.named("checkpoints")) {
      samples.addAll(ReleasedFiles.entries(folder));
    }
    return samples;
  }

  /** A later release may save more, but only after all that the sample holds. */
  @ParameterizedTest
  @MethodSource("samples")
  void everyByteOfASamplesStateIsReadAndKept(Path sample, @TempDir Path folder) throws IOException {
    Problem problem = problemFor(sample);
    Checkpoint saved =
        CheckpointFile.read(ReleasedFiles.unpack(sample, folder.resolve("run.ckpt")), problem);
    Algorithm algorithm = Algorithms.named(saved.algorithm());
    Setup setup = setup(problem, saved);
    // A migration throws unless it reads every byte. What it keeps is tested below.
    saved = CheckpointMigration.current(saved, setup);

    assertSavesAgain(board(problem, saved)::save, saved.board());
    assertSavesAgain(
        algorithm.strategy(setup, new StateReader(saved.strategy()))::save, saved.strategy());
    for (int island = 0; island < setup.islands(); island++) {
      byte[] snapshot = saved.islands().get(island).snapshot();
      if (snapshot != null) {
        assertSavesAgain(
            algorithm.searcher(setup, island, new StateReader(snapshot))::save, snapshot);
      }
    }
  }

  /** The counts are of the tours that the releases' own readers find in these samples. */
  @ParameterizedTest
  @CsvSource({
    "1.0.0/checkpoints/auto.uniform2100-cooling.v1.txt, 59",
    "1.1.0/checkpoints/auto.uniform40.v2.txt, 4774",
    "1.1.0/checkpoints/eax.uniform40.v2.txt, 0",
    "1.1.0/checkpoints/regional-eax.uniform2100-cooling.v2.txt, 286",
    "1.1.0/checkpoints/regional-eax.uniform2100-seeding.v2.txt, 52"
  })
  void everyTourOfAMigratedPopulationReachesAnIsland(String name, int tours, @TempDir Path folder)
      throws IOException {
    Path sample = samples().stream().filter(each -> each.endsWith(name)).findAny().orElseThrow();
    Problem problem = problemFor(sample);
    Checkpoint released =
        CheckpointFile.read(ReleasedFiles.unpack(sample, folder.resolve("run.ckpt")), problem);
    Setup setup = setup(problem, released);
    Checkpoint saved = CheckpointMigration.current(released, setup);
    Algorithm algorithm = Algorithms.named(saved.algorithm());
    Board board = board(problem, saved);
    Strategy strategy = algorithm.strategy(setup, new StateReader(saved.strategy()));
    List<Searcher> searchers =
        IntStream.range(0, setup.islands())
            .mapToObj(island -> algorithm.searcher(setup, island, null))
            .toList();

    Opening opening = null;
    List<Migrants> carried = new ArrayList<>();
    for (boolean done = false; !done; ) {
      List<Order> orders =
          IntStream.range(0, setup.islands())
              .mapToObj(island -> strategy.next(island, board))
              .toList();
      for (int island = 0; island < setup.islands(); island++) {
        Task task = TaskCodec.task(orders.get(island));
        opening = task instanceof Task.Seed seed && opening == null ? seed.opening() : opening;
        carried.addAll(task instanceof Task.Cool cool ? cool.immigrants() : List.of());
        carried.addAll(task instanceof Task.HandIn last ? last.immigrants() : List.of());
        done |=
            task instanceof Task.HandIn
                || Migrants.count(
                        carried.stream()
                            .filter(party -> party.sender() == Migrants.NOBODY)
                            .toList())
                    >= Math.max(1, tours);
        board.receive(
            island, searchers.get(island).epoch(orders.get(island), Cancellation.NEVER), strategy);
      }
    }

    carried.removeIf(party -> party.sender() != Migrants.NOBODY);
    assertThat(Migrants.count(carried)).isEqualTo(tours);
    Graph graph = opening.view().graph(setup.graph(), opening.region().toArray());
    Neighbours lists =
        RegionPopulation.neighbours(graph, opening.seeding(), setup.settings(), Cancellation.NEVER);
    for (Migrants party : carried) {
      party
          .unpack(lists, opening.view().tour())
          .forEach(tour -> graph.verify(tour.cities(), tour.length()));
    }
  }

  private static Setup setup(Problem problem, Checkpoint saved) {
    return new Setup(
        Reduction.of(problem).instance(),
        saved.parameters(),
        saved.seed(),
        saved.islands().size(),
        saved.topology(),
        saved.ownBudget(),
        null);
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aSampleResumesWhereItStopped(Path sample, @TempDir Path folder) throws IOException {
    Problem problem = problemFor(sample);
    Path file = ReleasedFiles.unpack(sample, folder.resolve("run.ckpt"));
    Checkpoint saved = CheckpointFile.read(file, problem);
    long epochs = saved.islands().stream().mapToLong(SavedIsland::epochs).max().orElseThrow() + 2;
    List<String> warnings = new ArrayList<>();
    List<Improvement> improvements = new ArrayList<>();

    RunResult result =
        start(
                problem,
                "epochs = " + epochs,
                new Checkpointing(file, Duration.ofHours(1), true),
                warnings,
                improvements)
            .await();

    assertThat(warnings).isEmpty();
    if (saved.bestPlaces().length > 0) {
      double length = problem.length(saved.bestPlaces());
      assertThat(improvements.get(0).island()).isEqualTo(Board.NO_ISLAND);
      assertThat(improvements)
          .as("no island has to find the saved tour again")
          .allMatch(each -> each.island() == Board.NO_ISLAND || each.length() < length);
      assertThat(result.length()).isLessThanOrEqualTo(length);
    }
    assertThat(board(problem, CheckpointFile.read(file, problem)).archive().tours())
        .hasSizeGreaterThanOrEqualTo(board(problem, saved).archive().tours().size());
    assertThat(result.stop()).isEqualTo(StopReason.EPOCHS);
    assertThat(result.settings().algorithm().name()).isEqualTo(algorithmOf(sample));
    assertThat(result.settings().seed()).isEqualTo(5);
    assertThat(result.status().islands())
        .extracting(IslandStatus::epochs)
        .hasSameSizeAs(saved.islands())
        .containsOnly(epochs);
    for (int island = 0; island < saved.islands().size(); island++) {
      assertThat(result.status().islands().get(island).work())
          .isGreaterThanOrEqualTo(saved.islands().get(island).work());
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aSampleResumesWithFewerAndThenMoreIslands(Path sample, @TempDir Path folder)
      throws IOException {
    Problem problem = problemFor(sample);
    Path file = ReleasedFiles.unpack(sample, folder.resolve("run.ckpt"));
    for (int islands : new int[] {1, 3}) {
      Checkpoint saved = CheckpointFile.read(file, problem);
      long epochs = saved.islands().get(0).epochs() + 1;
      List<String> warnings = new ArrayList<>();
      Board before = board(problem, saved);

      // The new islands count their epochs from 0, so a long sample has them do only a few.
      RunResult result =
          start(
                  problem,
                  "islands = " + islands + ", epochs = " + (islands == 1 ? epochs : 2),
                  new Checkpointing(file, Duration.ofHours(1), true),
                  warnings,
                  new ArrayList<>())
              .await();

      assertThat(warnings).isEmpty();
      assertThat(result.stop()).as(result.failure()).isEqualTo(StopReason.EPOCHS);
      assertThat(result.status().islands())
          .hasSize(islands)
          .allMatch(island -> island.epochs() >= 2);
      assertThat(result.length()).isLessThanOrEqualTo(problem.length(saved.bestPlaces()));
      assertThat(board(problem, CheckpointFile.read(file, problem)).archive().tours())
          .hasSizeGreaterThanOrEqualTo(before.archive().tours().size());
    }
  }

  private static Board board(Problem problem, Checkpoint saved) {
    Board board =
        new Board(Reduction.of(problem).instance(), (tour, island, crossed) -> {}, RunClock.NONE);
    board.restore(new StateReader(saved.board()));
    return board;
  }

  private static void assertSavesAgain(Consumer<StateWriter> save, byte[] released) {
    StateWriter out = new StateWriter();
    save.accept(out);
    assertThat(Arrays.copyOf(out.toBytes(), released.length)).isEqualTo(released);
  }

  private static String algorithmOf(Path sample) {
    return sample.getFileName().toString().split("\\.")[0];
  }

  private static Run start(
      Problem problem,
      String settings,
      Checkpointing checkpointing,
      List<String> warnings,
      List<Improvement> improvements) {
    RunSpec spec =
        new RunSpec(
            problem,
            SettingsReader.read(ConfigFactory.parseString(settings), ""),
            List.of(),
            checkpointing,
            System.nanoTime());
    return service.start(
        spec,
        new RunListener() {
          @Override
          public void warning(String message) {
            warnings.add(message);
          }

          @Override
          public void improved(Improvement improvement) {
            improvements.add(improvement);
          }
        });
  }

  /** The samples hold these problems' fingerprints, so they must not change. */
  private static Problem problemFor(Path sample) {
    Matcher generated = GENERATED.matcher(sample.getFileName().toString());
    if (generated.find()) {
      return Generators.generate(generated.group(1) + ":" + generated.group(2));
    }
    String algorithm = algorithmOf(sample);
    Random random = new Random(1);
    if (Algorithms.named(algorithm).needs().contains(Trait.TIME_DEPENDENT)) {
      double[][] times = {numbers(random, PLACES * PLACES), numbers(random, PLACES * PLACES)};
      return Problem.of("", new TimeBands(0, new double[PLACES], new double[] {0, 500}, times));
    }
    return Problem.of("", new Points(2, numbers(random, 2 * PLACES), Metric.EUCLIDEAN));
  }

  private static double[] numbers(Random random, int count) {
    return Stream.generate(() -> 1 + random.nextInt(1000))
        .limit(count)
        .mapToDouble(Integer::doubleValue)
        .toArray();
  }
}
