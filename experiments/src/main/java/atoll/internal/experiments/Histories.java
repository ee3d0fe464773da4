package atoll.internal.experiments;

import atoll.internal.coordinator.history.EpochTables;
import atoll.internal.coordinator.history.IslandCurves;
import atoll.internal.coordinator.history.IslandCurves.CurvePoint;
import atoll.internal.coordinator.history.IslandFlows;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What the kept histories and migrations of an experiment's runs show. */
final class Histories {
  /** A run's late figure is the mean at so many moments in the second half of its work. */
  private static final int LATE_MOMENTS = 16;

  private static final int MOST_FLOWS = 256;

  private static final List<Map.Entry<String, ToDoubleFunction<CurvePoint>>> AXES =
      List.of(
          Map.entry("seconds", CurvePoint::seconds),
          Map.entry("work", CurvePoint::work),
          Map.entry("cpu", CurvePoint::cpu));

  /** The tours that moved in all the runs of a configuration. */
  record Flow(int configuration, IslandFlows.FlowSquare square) {}

  private final Results results;
  private final Map<Trial, List<CurvePoint>> curves = new HashMap<>();
  private final Map<Integer, IslandFlows> flows = new TreeMap<>();
  private int missing;

  /** With none. */
  Histories(Results results) {
    this.results = results;
  }

  static Histories read(Results results, ResultFolder folder) {
    Histories histories = new Histories(results);
    for (TrialResult run : results.all()) {
      if (!run.failed() && results.experiment().program(run.trial()) == null) {
        histories.read(run.trial(), folder);
      }
    }
    return histories;
  }

  private void read(Trial trial, ResultFolder folder) {
    Set<Kept> kept = results.experiment().kept();
    try {
      if (kept.contains(Kept.HISTORY)) {
        IslandCurves run = new IslandCurves();
        EpochTables.readHistory(folder.keptPath(Kept.HISTORY, trial), run::add);
        curves.put(trial, run.points());
      }
      if (kept.contains(Kept.MIGRATIONS) && trial.configuration() < MOST_FLOWS) {
        EpochTables.readMigrations(
            folder.keptPath(Kept.MIGRATIONS, trial),
            flows.computeIfAbsent(trial.configuration(), unused -> new IslandFlows())::add);
      }
    } catch (IOException absentOrDamaged) {
      missing++;
    }
  }

  /** The sound runs that should have a file and have none that can be read. */
  int missing() {
    return missing;
  }

  List<Flow> flows() {
    return flows.entrySet().stream()
        .map(each -> new Flow(each.getKey(), each.getValue().square()))
        .filter(flow -> flow.square().tours().length > 0)
        .toList();
  }

  /** A figure's mean over the second half of a run's work; NaN if it has none. */
  double late(TrialResult run, ToDoubleFunction<CurvePoint> figure) {
    return IntStream.range(0, LATE_MOMENTS)
        .mapToDouble(
            step ->
                at(
                    run,
                    CurvePoint::work,
                    (double) run.outcome().work() * (1 - 0.5 * step / LATE_MOMENTS),
                    figure))
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  /** Each figure that these groups of runs have, against each axis, by names such as "gap work". */
  Map<String, Curves> views(List<List<TrialResult>> all) {
    Map<String, Curves> views = new LinkedHashMap<>();
    List<List<TrialResult>> groups =
        all.stream()
            .limit(Curves.MOST_LINES)
            .map(runs -> runs.stream().filter(run -> !points(run).isEmpty()).toList())
            .toList();
    add(views, "distance", groups, CurvePoint::distance, (run, value) -> value);
    add(views, "diversity", groups, CurvePoint::diversity, (run, value) -> value);
    add(
        views,
        "gap",
        groups,
        CurvePoint::best,
        (run, length) -> results.reference(run.trial().instance()).gap(length));
    return views;
  }

  private void add(
      Map<String, Curves> views,
      String name,
      List<List<TrialResult>> groups,
      ToDoubleFunction<CurvePoint> figure,
      ToDoubleBiFunction<TrialResult, Double> shown) {
    if (groups.stream()
        .flatMap(List::stream)
        .flatMap(run -> points(run).stream())
        .mapToDouble(figure)
        .anyMatch(Double::isFinite)) {
      for (Map.Entry<String, ToDoubleFunction<CurvePoint>> each : AXES) {
        ToDoubleFunction<CurvePoint> axis = each.getValue();
        views.put(
            name + " " + each.getKey(),
            Curves.over(
                groups,
                run -> axis.applyAsDouble(points(run).get(0)),
                run -> axis.applyAsDouble(points(run).get(points(run).size() - 1)),
                (run, moment) -> shown.applyAsDouble(run, at(run, axis, moment, figure))));
      }
    }
  }

  private double at(
      TrialResult run,
      ToDoubleFunction<CurvePoint> axis,
      double moment,
      ToDoubleFunction<CurvePoint> figure) {
    double value = Double.NaN;
    for (CurvePoint point : points(run)) {
      if (axis.applyAsDouble(point) > moment) {
        break;
      }
      value = Double.isNaN(figure.applyAsDouble(point)) ? value : figure.applyAsDouble(point);
    }
    return value;
  }

  private List<CurvePoint> points(TrialResult run) {
    return curves.getOrDefault(run.trial(), List.of());
  }
}
