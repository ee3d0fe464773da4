package atoll.internal.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Quantile;

/**
 * A figure of some groups of runs against time or work. A run that has ended keeps its last value.
 *
 * @param moments evenly spaced on a logarithmic scale
 * @param bands one for each group
 */
record Curves(List<Double> moments, List<Band> bands) {
  /** A chart has no more lines than this. */
  static final int MOST_LINES = 24;

  private static final int MOMENTS = 80;
  private static final double EARLIEST = 1e-4;

  /** The quartiles of a group's values at each moment; NaN until all its runs have one. */
  record Band(List<Double> low, List<Double> median, List<Double> high) {}

  /** The gap against time of some configurations on one instance. */
  static Curves of(Results results, int instance, List<Integer> configurations) {
    List<List<TrialResult>> cells =
        configurations.stream()
            .map(configuration -> results.sound(instance, configuration))
            .toList();
    Reference reference = results.reference(instance);
    return over(
        cells,
        run -> run.secondsTo(Double.MAX_VALUE),
        run -> run.outcome().seconds(),
        (run, moment) -> reference.gap(run.trace().lengthAt(moment)));
  }

  /** From when the first group's runs have all begun until the last run ends. */
  static Curves over(
      List<List<TrialResult>> groups,
      ToDoubleFunction<TrialResult> begin,
      ToDoubleFunction<TrialResult> end,
      ToDoubleBiFunction<TrialResult, Double> valueAt) {
    double first =
        Math.max(
            EARLIEST,
            groups.stream()
                .flatMapToDouble(runs -> runs.stream().mapToDouble(begin).max().stream())
                .min()
                .orElse(0));
    double last =
        Math.max(2 * first, groups.stream().flatMap(List::stream).mapToDouble(end).max().orElse(0));
    List<Double> moments =
        IntStream.rangeClosed(1 - MOMENTS, 0)
            .mapToObj(step -> last * Math.pow(last / first, step / (MOMENTS - 1.0)))
            .toList();
    return new Curves(moments, groups.stream().map(runs -> band(runs, valueAt, moments)).toList());
  }

  private static Band band(
      List<TrialResult> runs,
      ToDoubleBiFunction<TrialResult, Double> valueAt,
      List<Double> moments) {
    Band band = new Band(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (double moment : moments) {
      double[] values =
          runs.stream()
              .mapToDouble(run -> valueAt.applyAsDouble(run, moment))
              .filter(Double::isFinite)
              .toArray();
      double[] quartiles =
          Quantile.withDefaults()
              .with(Quantile.EstimationMethod.HF7)
              .evaluate(values.length == runs.size() ? values : new double[0], 0.25, 0.5, 0.75);
      band.low().add(brief(quartiles[0]));
      band.median().add(brief(quartiles[1]));
      band.high().add(brief(quartiles[2]));
    }
    return band;
  }

  /** More digits would only make the page larger. */
  private static double brief(double value) {
    return Math.rint(value * 1e5) / 1e5;
  }
}
