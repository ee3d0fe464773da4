package atoll.internal.experiments;

import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.run.StopRules;
import atoll.internal.coordinator.settings.AlgorithmFit;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.support.InputException;
import atoll.internal.experiments.Experiment.Configuration;
import atoll.internal.experiments.Experiment.Subject;
import atoll.internal.formats.check.Validation;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Finds, before any run, an instance that has no tour or that a configuration cannot search. */
final class FitCheck {
  private FitCheck() {}

  /** Checks the instance at this position, and warns of settings that would do nothing on it. */
  static void require(Path file, Experiment experiment, int position, Consumer<String> warnings) {
    Subject subject = experiment.instances().get(position);
    try {
      Validation.check(subject.problem());
    } catch (InputException e) {
      throw new InputException(file + ": " + subject.name() + ": " + e.getMessage(), e);
    }
    Instance instance = Reduction.of(subject.problem()).instance();
    for (Configuration configuration : experiment.configurations()) {
      if (configuration.program() != null) {
        continue;
      }
      SolverSettings settings = configuration.settings().get(position);
      Algorithm algorithm = settings.algorithm();
      int islands =
          settings.islands() > 0
              ? settings.islands()
              : algorithm.defaultIslands(Math.max(1, settings.threads()));
      try {
        AlgorithmFit.require(algorithm, instance);
        if (subject.problem().size() > Algorithm.TRIVIAL) {
          AlgorithmFit.warnings(
                  algorithm,
                  new Setup(
                      instance,
                      settings.parameters(),
                      settings.seed(),
                      islands,
                      settings.topology(),
                      settings.stop().equals(StopRules.NONE),
                      null))
              .forEach(warnings);
        }
      } catch (InputException e) {
        throw new InputException(
            file
                + ": "
                + Words.quoted(configuration.name())
                + " on "
                + subject.name()
                + ": "
                + e.getMessage(),
            e);
      }
    }
  }
}
