package atoll.internal.experiments;

import atoll.internal.experiments.statistics.Holm;
import atoll.internal.experiments.statistics.RankTest;
import atoll.internal.experiments.statistics.Samples;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A rank test between two configurations, with the one that is ahead first.
 *
 * @param instance the instance that was tested, or {@link #ALL}
 * @param effect the chance that a run of {@code ahead} beats one of {@code behind}, a tie being
 *     half
 * @param size the effect in a word, by Vargha and Delaney's thresholds
 * @param corrected the p-value after Holm's correction
 */
record Comparison(
    int instance,
    int ahead,
    int behind,
    Measure measure,
    double effect,
    String size,
    double p,
    double corrected,
    Verdict verdict) {
  static final int ALL = -1;
  static final double LEVEL = 0.05;

  /** Lengths that agree this far are ties: they differ only by the order of their sum. */
  private static final MathContext LENGTH_DIGITS = new MathContext(11);

  /** What is ranked. Less is better, and misses and failures come last. */
  enum Measure {
    LENGTH,
    TIME,
    /** The length at the experiment's early moment. */
    EARLY_LENGTH
  }

  /** The measures that decide which configuration is better, the weightier first. */
  static final List<Measure> DECIDING = List.of(Measure.LENGTH, Measure.TIME);

  /** What the test shows. */
  enum Verdict {
    CLEAR,
    UNCLEAR,
    /** No outcome of so few runs could have been clear. */
    TOO_FEW
  }

  private record Test(int instance, int first, int second, Measure measure, RankTest result) {}

  /** The tests over all the instances at once, corrected as one family. */
  static List<Comparison> overall(Results results) {
    return corrected(tests(results, ALL, DECIDING));
  }

  /**
   * Those at the early moment, as a family of their own; none if the experiment names no moment.
   */
  static List<Comparison> early(Results results) {
    return results.experiment().early() == null
        ? List.of()
        : corrected(tests(results, ALL, List.of(Measure.EARLY_LENGTH)));
  }

  /** The tests on each instance, corrected as one family; none if there is only one instance. */
  static List<Comparison> byInstance(Results results) {
    return results.instances().count() < 2
        ? List.of()
        : corrected(
            results
                .instances()
                .boxed()
                .flatMap(instance -> tests(results, instance, DECIDING).stream())
                .toList());
  }

  boolean clear() {
    return verdict == Verdict.CLEAR;
  }

  private static List<Test> tests(Results results, int instance, List<Measure> measures) {
    Integer baseline = results.experiment().baseline();
    int count = results.experiment().configurations().size();
    List<Test> tests = new ArrayList<>();
    for (int first = 0; first < count; first++) {
      for (int second = first + 1; second < count; second++) {
        if (baseline == null || baseline == first || baseline == second) {
          for (Measure measure : measures) {
            tests.add(test(results, instance, first, second, measure));
          }
        }
      }
    }
    return tests;
  }

  private static Test test(Results results, int instance, int first, int second, Measure measure) {
    IntStream strata = instance == ALL ? results.instances() : IntStream.of(instance);
    List<Samples> samples =
        strata
            .mapToObj(
                stratum ->
                    new Samples(
                        values(results, stratum, first, measure),
                        values(results, stratum, second, measure)))
            .toList();
    return new Test(instance, first, second, measure, RankTest.of(samples));
  }

  private static double[] values(
      Results results, int instance, int configuration, Measure measure) {
    return results.cell(instance, configuration).stream()
        .mapToDouble(
            run ->
                switch (measure) {
                  case LENGTH -> rounded(run.length());
                  case TIME -> results.secondsToTarget(run);
                  case EARLY_LENGTH -> rounded(results.earlyLength(run));
                })
        .toArray();
  }

  static double rounded(double length) {
    return Double.isFinite(length)
        ? BigDecimal.valueOf(length).round(LENGTH_DIGITS).doubleValue()
        : length;
  }

  private static List<Comparison> corrected(List<Test> family) {
    double[] corrected =
        Holm.correct(family.stream().mapToDouble(test -> test.result().p()).toArray());
    List<Comparison> comparisons = new ArrayList<>();
    for (int i = 0; i < corrected.length; i++) {
      Test test = family.get(i);
      RankTest result = test.result();
      Verdict otherwise =
          result.leastP() * corrected.length > LEVEL ? Verdict.TOO_FEW : Verdict.UNCLEAR;
      boolean swap = result.effect() < 0.5;
      double effect = swap ? 1 - result.effect() : result.effect();
      comparisons.add(
          new Comparison(
              test.instance(),
              swap ? test.second() : test.first(),
              swap ? test.first() : test.second(),
              test.measure(),
              effect,
              size(effect),
              result.p(),
              corrected[i],
              corrected[i] <= LEVEL ? Verdict.CLEAR : otherwise));
    }
    return comparisons;
  }

  private static String size(double effect) {
    if (effect >= 0.64) {
      return effect >= 0.71 ? "large" : "medium";
    }
    return effect >= 0.56 ? "small" : "negligible";
  }
}
