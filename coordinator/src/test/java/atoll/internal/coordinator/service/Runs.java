package atoll.internal.coordinator.service;

import atoll.internal.coordinator.actor.Shuffler;
import atoll.internal.coordinator.run.Improvement;
import atoll.internal.coordinator.run.Mode;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.run.StopRules;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.PlainLoop;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Builds runs for tests, and the plain loop's answer to them. */
final class Runs {
  static final Problem PROBLEM = Shuffler.problem(200, Metric.ROUNDED_EUCLIDEAN);

  private Runs() {}

  static StopRules epochs(long epochs) {
    return new StopRules(null, epochs, null, null);
  }

  static SolverSettings settings(
      Algorithm algorithm, int islands, int threads, Mode mode, StopRules stop) {
    return new SolverSettings(
        algorithm, Settings.DEFAULTS, islands, threads, 7, mode, Topology.STAR, stop);
  }

  static RunSpec spec(Problem problem, SolverSettings settings) {
    return new RunSpec(problem, settings, List.of(), null, System.nanoTime());
  }

  static int[] plainOrder(Problem problem, Algorithm algorithm, SolverSettings settings) {
    Reduction reduction = Reduction.of(problem);
    Long epochs = settings.stop().epochs();
    Setup setup =
        new Setup(
            reduction.instance(),
            settings.parameters(),
            settings.seed(),
            settings.islands(),
            settings.topology(),
            epochs == null,
            null);
    return reduction.toPlaces(
        new PlainLoop(algorithm, setup).run(epochs == null ? Long.MAX_VALUE : epochs).cities());
  }

  /** Remembers what a run told. */
  static class Heard implements RunListener {
    final List<Improvement> improvements = new CopyOnWriteArrayList<>();
    final List<String> warnings = new CopyOnWriteArrayList<>();
    final List<String> notices = new CopyOnWriteArrayList<>();

    @Override
    public void improved(Improvement improvement) {
      improvements.add(improvement);
    }

    @Override
    public void warning(String message) {
      warnings.add(message);
    }

    @Override
    public void notice(String message) {
      notices.add(message);
    }
  }
}
