package atoll.internal.experiments;

import atoll.internal.experiments.Experiment.Configuration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the report and the terminal say about an experiment's runs so far.
 *
 * @param caveats what weakens or qualifies the conclusion
 * @param overall one summary for each configuration, over all the instances
 * @param drawn the configurations that have curves
 * @param earlyAndLate null unless the experiment names an early moment
 */
record Analysis(
    String title,
    String shape,
    String headline,
    List<String> details,
    List<String> caveats,
    double targetGap,
    List<Contender> configurations,
    List<Summary> overall,
    List<Factor> factors,
    List<Histories.Flow> flows,
    List<Integer> drawn,
    List<OnInstance> instances,
    @Nullable EarlyAndLate earlyAndLate,
    List<Comparison> tests,
    List<Comparison> testsByInstance,
    List<SpeedUp> speedUps,
    List<FailedRun> failures,
    List<Environment> environments) {
  /**
   * A configuration, with its settings; one that depends on the instance lists its values. Its
   * threads are those that its runs had, on all their nodes.
   *
   * @param nodes how many of its runs each node had a part in
   * @param beside the mean number of other runs under way; NaN before its first
   */
  record Contender(
      String name,
      boolean simulated,
      Map<String, String> settings,
      Map<String, Long> nodes,
      double beside) {}

  /** One instance's part; its reference is the best length found unless it was {@code given}. */
  record OnInstance(
      String name,
      int places,
      double reference,
      boolean given,
      List<Summary> summaries,
      Curves curves,
      Map<String, Curves> views) {}

  /** A failed run. */
  record FailedRun(Trial trial, String cause) {}

  static Analysis of(Results results, List<Environment> environments) {
    return of(results, environments, new Histories(results), List.of());
  }

  /** The remarks come first among the details. */
  static Analysis of(
      Results results, List<Environment> environments, Histories histories, List<String> remarks) {
    Experiment experiment = results.experiment();
    List<Summary> overall = summaries(results, results.instances().boxed().toList());
    List<Comparison> tests = Comparison.overall(results);
    List<Comparison> byInstance = Comparison.byInstance(results);
    List<Factor> factors = Factor.of(results, histories);
    List<Integer> drawn =
        overall.stream()
            .sorted(Comparator.comparing(summary -> summary.gap().value()))
            .limit(Curves.MOST_LINES)
            .map(Summary::configuration)
            .sorted()
            .toList();
    List<String> findings = factors.stream().flatMap(factor -> factor.findings().stream()).toList();
    // Of one grid of several settings, their effects say more than the name of any point.
    boolean byFactors =
        factors.size() > 1
            && !findings.isEmpty()
            && experiment.baseline() == null
            && experiment.configurations().stream().map(Configuration::group).distinct().count()
                == 1;
    Conclusion conclusion = new Conclusion(experiment, overall, tests, byInstance);
    return new Analysis(
        experiment.title(),
        experiment.shape(),
        byFactors ? String.join(" ", findings) : conclusion.headline(),
        Stream.of(
                remarks,
                byFactors ? List.of(conclusion.headline()) : findings,
                conclusion.details(),
                conclusion.early(Comparison.early(results)))
            .flatMap(List::stream)
            .toList(),
        caveats(results, environments, histories.missing()),
        experiment.targetGap(),
        results.configurations().mapToObj(index -> contender(results, index)).toList(),
        overall,
        factors,
        histories.flows(),
        drawn,
        results
            .instances()
            .mapToObj(instance -> onInstance(results, instance, drawn, histories))
            .toList(),
        EarlyAndLate.of(results),
        tests,
        byInstance,
        SpeedUp.of(results),
        results.all().stream()
            .filter(TrialResult::failed)
            .map(run -> new FailedRun(run.trial(), Objects.toString(run.outcome().failure())))
            .toList(),
        environments);
  }

  private static List<Summary> summaries(Results results, List<Integer> instances) {
    return results
        .configurations()
        .mapToObj(configuration -> Summary.of(results, instances, configuration))
        .toList();
  }

  private static OnInstance onInstance(
      Results results, int instance, List<Integer> drawn, Histories histories) {
    Map<String, Curves> views =
        histories.views(drawn.stream().map(each -> results.sound(instance, each)).toList());
    // The traces tell that more finely.
    views.remove("gap seconds");
    Experiment.Subject subject = results.experiment().instances().get(instance);
    return new OnInstance(
        subject.name(),
        subject.problem().size(),
        results.reference(instance).length(),
        subject.reference() != null,
        summaries(results, List.of(instance)),
        Curves.of(results, instance, drawn),
        views);
  }

  /** Whether the sound runs of some configuration on some instance differ in a count. */
  private static boolean varies(Results results, ToIntFunction<TrialOutcome> count) {
    return results
        .instances()
        .anyMatch(
            instance ->
                results
                    .configurations()
                    .anyMatch(
                        configuration ->
                            results.sound(instance, configuration).stream()
                                    .map(TrialResult::outcome)
                                    .mapToInt(count)
                                    .distinct()
                                    .count()
                                > 1));
  }

  private static Contender contender(Results results, int index) {
    Configuration configuration = results.experiment().configurations().get(index);
    Map<String, List<String>> values = new LinkedHashMap<>();
    IntStream.range(0, configuration.settings().size())
        .forEach(
            instance ->
                configuration
                    .spelled(instance)
                    .forEach(
                        (key, value) ->
                            values.computeIfAbsent(key, unused -> new ArrayList<>()).add(value)));
    List<String> threads =
        results
            .instances()
            .boxed()
            .flatMap(instance -> results.sound(instance, index).stream())
            .map(run -> run.outcome().threads())
            // The exact method and outside solvers report none.
            .filter(count -> count > 0)
            .map(String::valueOf)
            .toList();
    if (!threads.isEmpty()) {
      values.replace("threads", threads);
    } else if (configuration.simulated()) {
      values.remove("threads");
    }
    Map<String, String> joined = new LinkedHashMap<>();
    values.forEach(
        (key, all) -> joined.put(key, String.join(" / ", all.stream().distinct().toList())));
    List<TrialOutcome> outcomes =
        results
            .instances()
            .boxed()
            .flatMap(instance -> results.cell(instance, index).stream())
            .map(TrialResult::outcome)
            .toList();
    return new Contender(
        configuration.name(),
        configuration.simulated(),
        joined,
        outcomes.stream()
            .flatMap(outcome -> outcome.nodeNames().stream())
            .collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting())),
        outcomes.stream().mapToInt(TrialOutcome::beside).average().orElse(Double.NaN));
  }

  private static List<String> caveats(
      Results results, List<Environment> environments, int unrecorded) {
    Experiment experiment = results.experiment();
    List<String> caveats = new ArrayList<>();
    if (results.all().size() < experiment.runs()) {
      caveats.add(
          "Only "
              + results.all().size()
              + " of "
              + Words.count(experiment.runs(), "run")
              + " are done; run the same command again to continue.");
    }
    if (unrecorded > 0) {
      caveats.add(
          "The history or the migrations of "
              + Words.count(unrecorded, "run")
              + " are missing or damaged, and the charts of those go without them.");
    }
    if (!experiment.leftOut().isEmpty()) {
      caveats.add(
          "Left out, as optional and not there: " + Words.names(experiment.leftOut()) + ".");
    }
    experiment.instances().stream()
        .flatMap(subject -> subject.warnings().stream())
        .distinct()
        .forEach(warning -> caveats.add(warning + "."));
    List<String> simulated =
        experiment.configurations().stream()
            .filter(Configuration::simulated)
            .map(Configuration::name)
            .toList();
    if (!simulated.isEmpty()) {
      caveats.add(
          "The runs of "
              + Words.names(simulated)
              + " are simulated: their times are on a virtual clock.");
    }
    List<String> unchecked =
        experiment.configurations().stream()
            .filter(each -> each.program() != null && each.program().tour() == null)
            .map(Configuration::name)
            .toList();
    if (!unchecked.isEmpty()) {
      caveats.add(
          "No tour was checked for " + Words.names(unchecked) + ": the lengths are as printed.");
    }
    if (experiment.configurations().stream().map(each -> each.program() == null).distinct().count()
        > 1) {
      caveats.add(
          "Outside solvers are timed from their start, and Atoll's own runs with the instance read and the JVM warm.");
    }
    long failed = results.all().stream().filter(TrialResult::failed).count();
    if (failed > 0) {
      caveats.add(
          Words.count(failed, "run")
              + " failed. Failed runs count as misses and rank last; --retry-failed repeats them.");
    }
    List<String> beaten =
        results
            .instances()
            .filter(instance -> results.reference(instance).gap(results.best(instance)) < 0)
            .mapToObj(experiment::instanceName)
            .toList();
    if (!beaten.isEmpty()) {
      caveats.add(
          "A run beat the reference of " + Words.names(beaten) + ", so some gaps are negative.");
    }
    if (results.all().stream().anyMatch(run -> run.outcome().beside() > 0)) {
      caveats.add(
          "Runs went side by side, and those on one machine share its memory and caches, so their times compare only with each other.");
    }
    if (varies(results, TrialOutcome::threads)) {
      caveats.add(
          "Workers came or went, so runs of one configuration had different numbers of threads.");
    }
    if (varies(results, TrialOutcome::islands)) {
      caveats.add("Runs of one configuration had different numbers of islands, and are pooled.");
    }
    if (environments.stream().map(Environment::speedKey).distinct().count() > 1) {
      caveats.add(
          "The runs come from different machines or versions, so their times may not be comparable.");
    }
    return caveats;
  }
}
