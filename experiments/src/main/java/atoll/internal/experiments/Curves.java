package atoll.internal.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Quantile;

/**
 * The gap against time on one instance. A run that has ended keeps its last gap.
 *
 * @param seconds the moments, evenly spaced on a logarithmic scale
 * @param bands one for each configuration
 */
record Curves(List<Double> seconds, List<Band> bands) {
  private static final int MOMENTS = 80;
  private static final double EARLIEST = 1e-4;

  /** The quartiles of a configuration's gaps at each moment; NaN until all its runs have a tour. */
  record Band(List<Double> low, List<Double> median, List<Double> high) {}

  static Curves of(Results results, int instance) {
    List<List<TrialResult>> cells =
        results
            .configurations()
            .mapToObj(configuration -> results.sound(instance, configuration))
            .toList();
    List<TrialResult> runs = cells.stream().flatMap(List::stream).toList();
    double first =
        Math.max(
            EARLIEST,
            cells.stream().flatMapToDouble(cell -> allHaveTours(cell).stream()).min().orElse(0));
    double last =
        Math.max(
            2 * first, runs.stream().mapToDouble(run -> run.outcome().seconds()).max().orElse(0));
    List<Double> seconds =
        IntStream.rangeClosed(1 - MOMENTS, 0)
            .mapToObj(step -> last * Math.pow(last / first, step / (MOMENTS - 1.0)))
            .toList();
    return new Curves(
        seconds,
        cells.stream().map(cell -> band(cell, results.reference(instance), seconds)).toList());
  }

  private static OptionalDouble allHaveTours(List<TrialResult> runs) {
    return runs.stream().mapToDouble(run -> run.secondsTo(Double.MAX_VALUE)).max();
  }

  private static Band band(List<TrialResult> runs, Reference reference, List<Double> seconds) {
    Band band = new Band(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (double moment : seconds) {
      double[] gaps =
          runs.stream()
              .mapToDouble(run -> reference.gap(run.trace().lengthAt(moment)))
              .filter(Double::isFinite)
              .toArray();
      double[] quartiles =
          Quantile.withDefaults()
              .with(Quantile.EstimationMethod.HF7)
              .evaluate(gaps.length == runs.size() ? gaps : new double[0], 0.25, 0.5, 0.75);
      band.low().add(quartiles[0]);
      band.median().add(quartiles[1]);
      band.high().add(quartiles[2]);
    }
    return band;
  }
}
