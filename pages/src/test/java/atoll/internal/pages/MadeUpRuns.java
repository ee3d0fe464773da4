package atoll.internal.pages;

import atoll.internal.coordinator.run.Improvement;
import atoll.internal.coordinator.run.IslandStatus;
import atoll.internal.coordinator.run.NodeStatus;
import atoll.internal.coordinator.run.ProvenBound;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.RunStatus;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.coordinator.settings.SettingsReader;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import com.typesafe.config.ConfigFactory;
import java.util.List;
import java.util.stream.IntStream;

/** The events of made-up runs. */
public final class MadeUpRuns {
  public static final String NODE = "<b>\"far\"</b>";
  public static final Problem SQUARE =
      Problem.of(
          "square", new Points(2, new double[] {0, 0, 0, 10, 10, 10, 10, 0}, Metric.EUCLIDEAN));

  private MadeUpRuns() {}

  static RunView started(Problem problem, int islands) {
    RunView view = new RunView(problem);
    view.started(settings(islands));
    return view;
  }

  public static Improvement improvement(
      double seconds, double length, int island, boolean crossed, int... order) {
    return new Improvement(seconds, length, island, crossed, () -> order);
  }

  static RunStatus status(double seconds, int islands, double busy) {
    List<IslandStatus> all =
        IntStream.range(0, islands)
            .mapToObj(
                island ->
                    new IslandStatus(island, NODE, Double.NaN, 7, 2, 900, busy, busy * seconds, 0))
            .toList();
    return new RunStatus(
        seconds,
        Double.NaN,
        all,
        List.of(new NodeStatus(NODE, "far-host", 2, islands, busy, 1500, 20, true)));
  }

  public static RunResult result(double seconds, double length, int... order) {
    return new RunResult(
        order, length, StopReason.TIME, settings(2), status(seconds, 2, 0.75), true, null);
  }

  public static RunResult bounded(RunResult run, double bound) {
    return new RunResult(
        run.places(),
        run.length(),
        run.stop(),
        run.settings(),
        run.status(),
        true,
        null,
        new ProvenBound(bound, 0));
  }

  private static SolverSettings settings(int islands) {
    return SettingsReader.read(ConfigFactory.parseString("seed = 1, islands = " + islands), "");
  }
}
