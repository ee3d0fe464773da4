package atoll.internal.experiments;

import atoll.internal.coordinator.run.Improvement;
import atoll.internal.coordinator.run.IslandStatus;
import atoll.internal.coordinator.run.NodeStatus;
import atoll.internal.coordinator.run.NodeUse;
import atoll.internal.coordinator.run.Run;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.RunStatus;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.problem.Trait;
import atoll.internal.engine.support.StateReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** Experiments in a folder, on a host whose runs go as a script says and last ten seconds. */
final class Lab {
  static final double RUN_SECONDS = 10;

  /** A run finds a tour of length 1000 after half a second, and this one later. */
  record Find(double length, double seconds) {}

  final List<String> messages = new ArrayList<>();
  final List<RunSpec> started = new ArrayList<>();
  final Path file;
  final Path out;
  boolean cluster;

  /** The threads of the workers that are there. */
  int workers;

  Lab(Path folder) {
    file = folder.resolve("test.conf");
    out = folder.resolve("out");
  }

  Experiment read(String text) throws IOException {
    Files.writeString(file, text);
    return ExperimentReader.read(
        file, List.of(new Unrun("plain"), new Unrun("other")), messages::add);
  }

  Results run(String text, Function<RunSpec, Find> script) throws IOException {
    return run(text, false, script);
  }

  /** Runs what the folder lacks. Where the script gives null, the run is cancelled. */
  Results run(String text, boolean retryFailed, Function<RunSpec, Find> script) throws IOException {
    Experiment experiment = read(text);
    try (ResultFolder folder = ResultFolder.open(out, Manifest.of(experiment))) {
      Runner runner = new Runner(experiment, folder, retryFailed, messages::add, messages::add);
      if (runner.pending() > 0) {
        runner.runAll(new ScriptedService(script, started, () -> workers), cluster, 1);
      }
      runner.writeTable();
      return runner.results();
    }
  }

  /** The runs that were started, but for the warm-up's, which have a stop rule of their own. */
  List<SolverSettings> measured() {
    return started.stream()
        .map(RunSpec::settings)
        .filter(settings -> settings.stop().epochs() == null && settings.stop().time() == null)
        .toList();
  }

  List<String> table() throws IOException {
    return Files.readAllLines(out.resolve("runs.csv"));
  }

  private record ScriptedService(
      Function<RunSpec, Find> script, List<RunSpec> started, IntSupplier workers)
      implements RunService {
    @Override
    public Run start(RunSpec spec, RunListener listener) {
      started.add(spec);
      return new Run() {
        @Override
        public void cancel() {}

        @Override
        public RunResult await() {
          int threads = spec.settings().threads() + workers.getAsInt();
          listener.improved(new Improvement(0.5, 1000, 0, false, () -> new int[0]));
          Find find = script.apply(spec);
          if (find == null) {
            return result(spec.settings(), threads, 1000, StopReason.CANCELLED);
          }
          listener.improved(
              new Improvement(find.seconds(), find.length(), 0, false, () -> new int[0]));
          return result(spec.settings(), threads, find.length(), StopReason.CONVERGED);
        }
      };
    }

    @Override
    public List<NodeUse> nodes() {
      return List.of(new NodeUse("worker", "", workers.getAsInt(), 0, 0));
    }

    @Override
    public void close() {}

    private static RunResult result(
        SolverSettings settings, int threads, double length, StopReason stop) {
      List<IslandStatus> islands =
          IntStream.range(0, settings.islands() > 0 ? settings.islands() : Math.max(1, threads))
              .mapToObj(
                  island ->
                      new IslandStatus(
                          island,
                          "local",
                          length,
                          3L * settings.threads(),
                          0,
                          500,
                          1,
                          RUN_SECONDS,
                          0))
              .toList();
      NodeStatus node = new NodeStatus("local", "", threads, islands.size(), 1, 0, 0, true);
      return new RunResult(
          new int[0],
          length,
          stop,
          settings,
          new RunStatus(RUN_SECONDS, length, islands, List.of(node)),
          true,
          null);
    }
  }

  /** An algorithm that has a name and a parameter, and handles only plain points. */
  private record Unrun(String name) implements Algorithm {
    @Override
    public String summary() {
      return name;
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(Parameter.whole(name + ".depth", 3, 1, 9, "how deep"));
    }

    @Override
    public Set<Trait> handles() {
      return Set.of();
    }

    @Override
    public Searcher searcher(Setup setup, int island, StateReader saved) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Strategy strategy(Setup setup, StateReader saved) {
      throw new UnsupportedOperationException();
    }
  }
}
