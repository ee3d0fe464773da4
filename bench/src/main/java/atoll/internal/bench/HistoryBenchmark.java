package atoll.internal.bench;

import atoll.internal.coordinator.history.EpochTables;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.service.RunServices;
import atoll.internal.coordinator.settings.SettingsReader;
import atoll.internal.engine.problem.Problem;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * The cost of {@code --history} and {@code --migrations}: the same lockstep run on one thread, with
 * and without them. The two take turns, so that a machine that drifts treats them alike. The
 * arguments are the number of pairs, 20, and perhaps one algorithm.
 */
public final class HistoryBenchmark {
  /** An algorithm, a problem and the epochs of each of four islands, and perhaps more settings. */
  private static final List<String> SEARCHES =
      List.of(
          "auto uniform:5000 12",
          "lk uniform:5000 8",
          "ga uniform:200 100",
          "ratsp-ga uniform:200 5");

  /** The recording runs once an epoch, so Java compiles it only after thousands of them. */
  private static final String WARM_UP =
      "ga uniform:30 5000 ga.epoch-generations=1,ga.population=16,ga.round-trials=10";

  private static final int WARM_UP_PAIRS = 2;

  private final Problem problem;
  private final SolverSettings settings;
  private final RunService service;
  private final Path folder;

  private HistoryBenchmark(String search, RunService service, Path folder) {
    String[] words = (search + " ").split(" ", -1);
    problem = Workload.of(words[0], words[1]).reduction().problem();
    settings =
        SettingsReader.read(
            ConfigFactory.parseString(
                "algorithm = %s, epochs = %s, islands = 4, threads = 1, seed = 1, %s"
                    .formatted(words[0], words[2], words[3])),
            "");
    this.service = service;
    this.folder = folder;
  }

  public static void main(String[] args) throws IOException {
    int pairs = args.length > 0 ? Integer.parseInt(args[0]) : 20;
    try (Scratch scratch = new Scratch();
        RunService service = RunServices.local()) {
      new HistoryBenchmark(WARM_UP, service, scratch.path()).run(true);
      for (String search : SEARCHES) {
        if (args.length < 2 || search.startsWith(args[1] + " ")) {
          System.out.println(
              search + ": " + new HistoryBenchmark(search, service, scratch.path()).compare(pairs));
        }
      }
    }
  }

  private String compare(int pairs) throws IOException {
    int[] expected = run(false);
    double[] cpu = new double[pairs];
    double[] wall = new double[pairs];
    for (int pair = -WARM_UP_PAIRS; pair < pairs; pair++) {
      boolean recordedFirst = pair % 2 == 0;
      Cost first = measure(recordedFirst, expected);
      Cost second = measure(!recordedFirst, expected);
      if (pair >= 0) {
        int sign = recordedFirst ? 1 : -1;
        cpu[pair] = sign * Math.log(first.cpu() / second.cpu());
        wall[pair] = sign * Math.log(first.wall() / second.wall());
      }
    }
    return "recording adds " + growth(cpu) + " of CPU time and " + growth(wall) + " of time";
  }

  private record Cost(double cpu, double wall) {}

  private Cost measure(boolean recorded, int[] expected) throws IOException {
    long cpu = ProcessCpu.millis();
    long start = System.nanoTime();
    if (!Arrays.equals(run(recorded), expected)) {
      throw new IllegalStateException("recording changed the tour");
    }
    return new Cost((double) (ProcessCpu.millis() - cpu), (double) (System.nanoTime() - start));
  }

  private int[] run(boolean recorded) throws IOException {
    RunSpec spec =
        new RunSpec(
            problem,
            recorded ? settings.recording() : settings,
            List.of(),
            null,
            System.nanoTime());
    EpochTables tables =
        new EpochTables(
            spec,
            recorded ? folder.resolve("history.csv") : null,
            recorded ? folder.resolve("migrations.csv") : null,
            System.err::println);
    int[] order = service.start(spec, tables).await().places();
    tables.finish();
    return order;
  }

  /** The mean of the logarithms of some ratios, with two standard errors. */
  private static String growth(double[] logs) {
    double mean = Arrays.stream(logs).sum() / logs.length;
    double variance =
        Arrays.stream(logs).map(each -> (each - mean) * (each - mean)).sum() / (logs.length - 1);
    return String.format(
        Locale.ROOT,
        "%.1f%% (+/- %.1f)",
        100 * Math.expm1(mean),
        200 * Math.sqrt(variance / logs.length));
  }
}
