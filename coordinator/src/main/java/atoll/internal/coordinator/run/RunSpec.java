package atoll.internal.coordinator.run;

import atoll.internal.engine.problem.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run.
 *
 * @param problem already checked
 * @param givenTours the user's orders of places, already checked
 * @param startNanos the {@link System#nanoTime()} from which the run's seconds count
 * @param goal null unless the user wants a bound
 */
public record RunSpec(
    Problem problem,
    SolverSettings settings,
    List<int[]> givenTours,
    @Nullable Checkpointing checkpointing,
    long startNanos,
    @Nullable BoundGoal goal) {
  /** With no bound asked for. */
  public RunSpec(
      Problem problem,
      SolverSettings settings,
      List<int[]> givenTours,
      @Nullable Checkpointing checkpointing,
      long startNanos) {
    this(problem, settings, givenTours, checkpointing, startNanos, null);
  }

  public RunSpec startingAt(long nanos) {
    return new RunSpec(problem, settings, givenTours, checkpointing, nanos, goal);
  }

  public RunSpec withSettings(SolverSettings other) {
    return new RunSpec(problem, other, givenTours, checkpointing, startNanos, goal);
  }
}
