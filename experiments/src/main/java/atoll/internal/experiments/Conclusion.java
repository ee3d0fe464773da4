package atoll.internal.experiments;

import atoll.internal.experiments.Comparison.Measure;
import atoll.internal.experiments.Comparison.Verdict;
import atoll.internal.experiments.statistics.RankTest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * What an experiment shows, in plain words. Of two configurations the better is the one with
 * clearly shorter tours or, failing that, the one that is clearly sooner at the target.
 */
final class Conclusion {
  private static final int MOST_FINDINGS = 5;

  private final Experiment experiment;
  private final List<Summary> overall;
  private final List<Comparison> tests;
  private final List<Comparison> byInstance;

  /** For each pair of configurations that clearly differ, the test that settles it. */
  private final List<Comparison> wins = new ArrayList<>();

  Conclusion(
      Experiment experiment,
      List<Summary> overall,
      List<Comparison> tests,
      List<Comparison> byInstance) {
    this.experiment = experiment;
    this.overall = overall;
    this.tests = tests;
    this.byInstance = byInstance;
    for (Measure measure : Comparison.DECIDING) {
      for (Comparison test : tests) {
        if (test.clear()
            && test.measure() == measure
            && !beats(test.ahead(), test.behind())
            && !beats(test.behind(), test.ahead())) {
          wins.add(test);
        }
      }
    }
  }

  String headline() {
    if (overall.stream().allMatch(summary -> summary.runs() == summary.failed())) {
      return "No run has given a tour, so there is nothing to compare.";
    }
    if (overall.size() == 1) {
      Summary only = overall.get(0);
      return name(0)
          + " has a mean gap of "
          + Words.gap(only.gap().value())
          + " and reaches the target in "
          + only.successes()
          + " of "
          + Words.count(only.runs(), "run")
          + ".";
    }
    Integer baseline = experiment.baseline();
    if (tooFew()) {
      return "No clear difference: there are too few seeds to show one.";
    }
    if (wins.isEmpty()) {
      String scope =
          byInstance.stream().anyMatch(Comparison::clear)
              ? " over all the instances together."
              : ".";
      return "No clear difference "
          + (baseline == null ? "between " + names(everyone()) : "from " + name(baseline))
          + scope;
    }
    if (overall.size() == 2) {
      return claim(wins.get(0)) + ".";
    }
    return baseline == null ? aboutLeader(leader()) : aboutBaseline(baseline);
  }

  /** The evidence, and what to do about a lack of it. */
  List<String> details() {
    List<String> details = new ArrayList<>();
    if (tooFew()) {
      int needed =
          RankTest.sizeNeeded(experiment.instances().size(), Comparison.LEVEL / tests.size());
      details.add(
          "Even the most lopsided outcome needs "
              + Words.count(needed, "seed")
              + " here"
              + (needed > experiment.seeds().size()
                  ? "; raise seeds and run the same command again."
                  : "."));
    } else if (wins.isEmpty() && !tests.isEmpty()) {
      details.add(
          "Neither tour length nor time to target differs by more than chance would explain. More seeds could still show a small difference.");
    }
    int leader = leader();
    tests.stream()
        .filter(Comparison::clear)
        .sorted(
            Comparator.comparing((Comparison test) -> test.ahead() != leader)
                .thenComparing(Comparison::measure)
                .thenComparingDouble(Comparison::corrected))
        .limit(MOST_FINDINGS)
        .forEach(test -> details.add(claim(test) + " " + evidence(test)));
    byInstance.stream()
        .filter(test -> test.clear() && !beats(test.ahead(), test.behind()))
        .limit(MOST_FINDINGS)
        .forEach(
            test ->
                details.add(
                    "On "
                        + experiment.instanceName(test.instance())
                        + " alone, "
                        + claim(test)
                        + " "
                        + evidence(test)));
    return details;
  }

  /** What the tests at the early moment show, which never changes the headline. */
  List<String> early(List<Comparison> early) {
    if (early.isEmpty()) {
      return List.of();
    }
    String when = "At " + Words.moment(Objects.requireNonNull(experiment.early())) + ", ";
    if (early.stream().allMatch(test -> test.verdict() == Verdict.TOO_FEW)) {
      return List.of(when + "there are too few seeds to show a difference.");
    }
    if (early.stream().noneMatch(Comparison::clear)) {
      return List.of(when + "tour length differs by no more than chance would explain.");
    }
    return early.stream()
        .filter(Comparison::clear)
        .sorted(Comparator.comparingDouble(Comparison::corrected))
        .limit(MOST_FINDINGS)
        .map(test -> when + claim(test) + " " + evidence(test))
        .toList();
  }

  private boolean tooFew() {
    return !tests.isEmpty() && tests.stream().allMatch(test -> test.verdict() == Verdict.TOO_FEW);
  }

  private String aboutLeader(int leader) {
    List<Integer> beaten = everyone().stream().filter(other -> beats(leader, other)).toList();
    List<Integer> level =
        everyone().stream()
            .filter(other -> other != leader && !beats(leader, other) && !beats(other, leader))
            .toList();
    if (beaten.size() == overall.size() - 1) {
      return name(leader) + " is better than every other configuration.";
    }
    return name(leader)
        + " is better than "
        + names(beaten)
        + (level.isEmpty() ? "." : ", with no clear difference from " + names(level) + ".");
  }

  private String aboutBaseline(int baseline) {
    List<String> parts = new ArrayList<>();
    List<Integer> better = everyone().stream().filter(other -> beats(other, baseline)).toList();
    List<Integer> worse = everyone().stream().filter(other -> beats(baseline, other)).toList();
    List<Integer> level =
        everyone().stream()
            .filter(other -> other != baseline && !better.contains(other) && !worse.contains(other))
            .toList();
    if (!better.isEmpty()) {
      parts.add(names(better) + (better.size() == 1 ? " is" : " are") + " better");
    }
    if (!worse.isEmpty()) {
      parts.add(names(worse) + (worse.size() == 1 ? " is" : " are") + " worse");
    }
    if (!level.isEmpty()) {
      parts.add("there is no clear difference for " + names(level));
    }
    return "Against " + name(baseline) + ", " + String.join("; ", parts) + ".";
  }

  /** The configuration with the most wins net of losses, and of those the smallest mean gap. */
  private int leader() {
    return everyone().stream()
        .min(
            Comparator.comparingLong(
                    (Integer one) ->
                        wins.stream().filter(win -> win.behind() == one).count()
                            - wins.stream().filter(win -> win.ahead() == one).count())
                .thenComparing(one -> wins.stream().noneMatch(win -> win.ahead() == one))
                .thenComparingDouble(one -> overall.get(one).gap().value()))
        .orElseThrow();
  }

  private boolean beats(int one, int other) {
    return wins.stream().anyMatch(win -> win.ahead() == one && win.behind() == other);
  }

  private String claim(Comparison test) {
    return name(test.ahead())
        + (test.measure() == Measure.TIME
            ? " reaches the target sooner than "
            : " finds shorter tours than ")
        + name(test.behind());
  }

  private static String evidence(Comparison test) {
    String p = test.corrected() < 0.001 ? "< 0.001" : "= " + Words.number(test.corrected(), 2);
    return "in "
        + Math.round(100 * test.effect())
        + "% of pairings of their runs, a "
        + test.size()
        + " effect (corrected p "
        + p
        + ").";
  }

  private List<Integer> everyone() {
    return IntStream.range(0, overall.size()).boxed().toList();
  }

  private String name(int configuration) {
    return Words.quoted(experiment.configurationName(configuration));
  }

  private String names(List<Integer> configurations) {
    return Words.names(configurations.stream().map(experiment::configurationName).toList());
  }
}
