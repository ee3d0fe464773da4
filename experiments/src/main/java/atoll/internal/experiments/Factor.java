package atoll.internal.experiments;

import atoll.internal.coordinator.history.IslandCurves.CurvePoint;
import atoll.internal.engine.island.MigrationSettings;
import atoll.internal.experiments.statistics.Estimate;
import atoll.internal.experiments.statistics.RankTest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The effect of one setting of a grid, over all the instances and the other settings' values.
 *
 * @param share of the variance between the grid's mean gaps on an instance that this setting alone
 *     accounts for
 * @param findings in words
 */
record Factor(
    String name,
    double share,
    List<FactorLevel> levels,
    Map<String, Curves> views,
    List<String> findings) {
  /** Diversity has collapsed where no more than this share of it is left. */
  private static final double COLLAPSED = 0.5;

  /**
   * One value.
   *
   * @param behind whether its tours are clearly longer than those of the value with the least gap
   * @param distance in the second half of its runs, like {@code diversity}; NaN with no history
   */
  record FactorLevel(
      String value, Estimate gap, boolean behind, double distance, double diversity) {}

  static List<Factor> of(Results results, Histories histories) {
    List<GridAxis> axes = GridAxis.of(results);
    // The leader is picked from the results, so the correction is for every pair that could have
    // been tested.
    double pairs =
        axes.stream()
            .mapToDouble(axis -> axis.values().size() * (axis.values().size() - 1) / 2.0)
            .sum();
    return axes.stream().map(axis -> of(axis, results, histories, pairs)).toList();
  }

  private static Factor of(GridAxis axis, Results results, Histories histories, double pairs) {
    List<Integer> values = IntStream.range(0, axis.values().size()).boxed().toList();
    List<List<double[]>> gaps =
        values.stream()
            .map(value -> axis.figures(value, run -> run.failed() ? Double.NaN : results.gap(run)))
            .toList();
    List<Estimate> means = gaps.stream().map(Summary::meanGap).toList();
    int leader = Collections.min(values, Comparator.comparing(value -> means.get(value).value()));
    List<FactorLevel> levels = new ArrayList<>();
    for (int value : values) {
      RankTest test = axis.test(leader, value, run -> Comparison.rounded(run.length()));
      levels.add(
          new FactorLevel(
              axis.values().get(value),
              means.get(value),
              test.p() * pairs <= Comparison.LEVEL && test.effect() > 0.5,
              late(axis, value, histories, CurvePoint::distance),
              late(axis, value, histories, CurvePoint::diversity)));
    }
    List<String> findings = new ArrayList<>();
    List<String> behind =
        levels.stream().filter(FactorLevel::behind).map(FactorLevel::value).toList();
    if (!behind.isEmpty()) {
      findings.add(
          "For "
              + axis.name()
              + ", "
              + Words.quoted(axis.values().get(leader))
              + " gives clearly shorter tours than "
              + Words.names(behind)
              + ".");
    }
    if (axis.key().equals(MigrationSettings.INTERVAL.key())) {
      collapse(axis, levels, histories).ifPresent(findings::add);
    }
    return new Factor(
        axis.name(),
        share(gaps, results.experiment().instances().size()),
        levels,
        histories.views(values.stream().map(axis::soundRuns).toList()),
        findings);
  }

  private static double late(
      GridAxis axis, int value, Histories histories, ToDoubleFunction<CurvePoint> figure) {
    return axis.soundRuns(value).stream()
        .mapToDouble(run -> histories.late(run, figure))
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  /**
   * Compares the most frequent migration with the rarest. An interval of 0 is the algorithm's own,
   * and neither.
   */
  private static Optional<String> collapse(
      GridAxis axis, List<FactorLevel> levels, Histories histories) {
    IntUnaryOperator interval = value -> MigrationSettings.INTERVAL.parse(axis.values().get(value));
    List<Integer> rising =
        IntStream.range(0, levels.size())
            .filter(
                value ->
                    interval.applyAsInt(value) > 0 && Double.isFinite(levels.get(value).distance()))
            .boxed()
            .sorted(Comparator.comparingInt(interval::applyAsInt))
            .toList();
    if (rising.size() < 2) {
      return Optional.empty();
    }
    FactorLevel often = levels.get(rising.get(0));
    FactorLevel seldom = levels.get(rising.get(rising.size() - 1));
    RankTest test =
        axis.test(
            rising.get(0),
            rising.get(rising.size() - 1),
            run -> histories.late(run, CurvePoint::distance));
    boolean halved = often.distance() <= COLLAPSED * seldom.distance() && seldom.distance() > 0;
    return Optional.of(
        (!halved
                ? "Diversity does not collapse"
                : test.p() <= Comparison.LEVEL
                    ? "Diversity collapses"
                    : "The runs are too few to say whether diversity collapses")
            + " under frequent migration: late in a run, an island differs from the best tour in "
            + Words.number(100 * often.distance(), 2)
            + "% of its edges with "
            + axis.name()
            + " "
            + often.value()
            + ", and in "
            + Words.number(100 * seldom.distance(), 2)
            + "% with "
            + seldom.value()
            + ".");
  }

  /** The cells go through the instances in turn, and each instance's own mean is taken out. */
  private static double share(List<List<double[]>> gaps, int instances) {
    double[][] means =
        gaps.stream()
            .map(
                cells ->
                    cells.stream()
                        .mapToDouble(cell -> Arrays.stream(cell).average().orElse(Double.NaN))
                        .toArray())
            .toArray(double[][]::new);
    double[] usual = new double[instances];
    for (double[] cells : means) {
      for (int cell = 0; cell < cells.length; cell++) {
        usual[cell % instances] += cells[cell] * instances / cells.length / means.length;
      }
    }
    double between = 0;
    double total = 0;
    for (double[] cells : means) {
      double[] off =
          IntStream.range(0, cells.length)
              .mapToDouble(cell -> cells[cell] - usual[cell % instances])
              .toArray();
      between += Math.pow(Arrays.stream(off).sum(), 2) / off.length;
      total += Arrays.stream(off).map(each -> each * each).sum();
    }
    return between / total;
  }
}
