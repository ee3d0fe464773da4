package atoll.internal.coordinator.actor;

import atoll.internal.coordinator.run.Mode;
import atoll.internal.coordinator.run.RunStatus;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.run.StopRules;
import atoll.internal.coordinator.state.Ending;
import atoll.internal.coordinator.state.FoundTour;
import atoll.internal.coordinator.state.LengthConverter;
import atoll.internal.coordinator.state.Plan;
import atoll.internal.coordinator.state.RunEvents;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;

/** Plans for tests, and an listener that remembers. */
public final class RecordedEvents implements RunEvents {
  static final Problem PROBLEM = Shuffler.problem(60, Metric.ROUNDED_EUCLIDEAN);

  final List<FoundTour> improvements = new CopyOnWriteArrayList<>();
  final List<String> warnings = new CopyOnWriteArrayList<>();
  final CompletableFuture<Ending> ending = new CompletableFuture<>();

  public static Plan plan(
      Algorithm algorithm, Settings parameters, int islands, Mode mode, StopRules stop) {
    Reduction reduction = Reduction.of(PROBLEM);
    return new Plan(
        new SolverSettings(algorithm, parameters, islands, 1, 7, mode, Topology.STAR, stop),
        new Setup(reduction.instance(), parameters, 7, islands, Topology.STAR, false, null),
        new LengthConverter(reduction),
        0,
        null,
        List.of(),
        null,
        mode == Mode.ASYNC && stop.epochs() == null,
        null);
  }

  @Override
  public void improved(FoundTour found) {
    improvements.add(found);
  }

  @Override
  public void status(Supplier<RunStatus> status) {}

  @Override
  public void notice(String message) {}

  @Override
  public void warning(String message) {
    warnings.add(message);
  }

  @Override
  public void ended(Ending last) {
    ending.complete(last);
  }
}
