package atoll.internal.coordinator.result;

import atoll.internal.coordinator.run.RunResult;
import atoll.internal.engine.problem.LegCosts;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.ProblemSource;
import atoll.internal.formats.write.Solution;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * Everything that the outputs say about a finished search.
 *
 * @param clock the seconds since the process or the job began, or those of a simulation
 */
public record SolveOutcome(
    Solution solution, RunResult result, DoubleSupplier clock, List<String> warnings) {

  /**
   * Measures a result for the outputs.
   *
   * @throws InputException if its tour takes a forbidden leg or is late
   */
  public static SolveOutcome of(
      Problem problem, RunResult result, DoubleSupplier clock, List<String> warnings) {

    Solution solution =
        new Solution(
            problem,
            result.places(),
            result.length(),
            result.searched() ? null : RunResult.UNSEARCHED);
    try {
      result.requireAnswer(problem);
    } catch (InputException e) {
      boolean gaps =
          result.searched() && problem.costs() instanceof LegCosts && !solution.hasDetours();
      throw new InputException(e.getMessage() + (gaps ? ProblemSource.PASS_THROUGH_HINT : ""), e);
    }
    return new SolveOutcome(solution, result, clock, warnings);
  }
}
