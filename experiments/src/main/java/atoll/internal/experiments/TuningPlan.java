package atoll.internal.experiments;

import java.util.function.IntFunction;

/**
 * What follows from an experiment's {@code tune} block.
 *
 * @param budget the most runs of the race
 * @param tests gives the experiment that tests a candidate: that one first, then the default and
 *     the midpoint
 * @param files gives a candidate's settings as a solver file
 */
public record TuningPlan(int budget, IntFunction<Experiment> tests, IntFunction<String> files) {
  String shape(Experiment race) {
    return "a race of "
        + Words.count(race.configurations().size(), "configuration")
        + " on "
        + Words.count(race.instances().size(), "instance")
        + " and "
        + Words.count(race.seeds().size(), "seed")
        + ": at most "
        + Math.min(budget, race.runs())
        + " of the "
        + Words.count(race.runs(), "run")
        + " of the full sample, and "
        + tests.apply(0).runs()
        + " to test the winner";
  }
}
