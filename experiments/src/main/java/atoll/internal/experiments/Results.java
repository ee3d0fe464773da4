package atoll.internal.experiments;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** An experiment's finished runs, arranged by instance and configuration. */
final class Results {
  private final Experiment experiment;
  private final List<TrialResult> all;
  private final List<List<TrialResult>> cells = new ArrayList<>();
  private final List<Reference> references;

  Results(Experiment experiment, Collection<TrialResult> finished) {
    this.experiment = experiment;
    all =
        finished.stream()
            .sorted(
                Comparator.comparing(
                    TrialResult::trial,
                    Comparator.comparingInt(Trial::instance)
                        .thenComparingInt(Trial::configuration)
                        .thenComparingLong(Trial::seed)))
            .toList();
    while (cells.size() < experiment.instances().size() * experiment.configurations().size()) {
      cells.add(new ArrayList<>());
    }
    all.forEach(
        result -> cell(result.trial().instance(), result.trial().configuration()).add(result));
    references = instances().mapToObj(this::givenOrFound).toList();
  }

  Experiment experiment() {
    return experiment;
  }

  List<TrialResult> all() {
    return all;
  }

  IntStream instances() {
    return IntStream.range(0, experiment.instances().size());
  }

  IntStream configurations() {
    return IntStream.range(0, experiment.configurations().size());
  }

  List<TrialResult> cell(int instance, int configuration) {
    return cells.get(instance * experiment.configurations().size() + configuration);
  }

  /** The runs of a cell that did not fail. */
  List<TrialResult> sound(int instance, int configuration) {
    return cell(instance, configuration).stream().filter(result -> !result.failed()).toList();
  }

  /** The shortest length that any run found; NaN before the first. */
  double best(int instance) {
    return configurations()
        .boxed()
        .flatMap(configuration -> sound(instance, configuration).stream())
        .mapToDouble(TrialResult::length)
        .min()
        .orElse(Double.NaN);
  }

  Reference reference(int instance) {
    return references.get(instance);
  }

  double gap(TrialResult result) {
    return reference(result.trial().instance()).gap(result.length());
  }

  /** The length at the early moment, which the experiment must name. */
  double earlyLength(TrialResult result) {
    return result.lengthAt((double) Objects.requireNonNull(experiment.early()).toNanos() / 1e9);
  }

  boolean atReference(TrialResult result) {
    return result.length() <= reference(result.trial().instance()).within(0);
  }

  /** Infinite for a miss. */
  double secondsToTarget(TrialResult result) {
    return result.secondsTo(reference(result.trial().instance()).within(experiment.targetGap()));
  }

  private Reference givenOrFound(int instance) {
    Reference given = experiment.instances().get(instance).reference();
    return given == null ? Reference.exactly(best(instance)) : given;
  }
}
