package atoll.internal.coordinator.run;

import atoll.internal.engine.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * One run.
 *
 * @param problem already checked
 * @param initialPlaces the user's starting order of places, already checked
 * @param startNanos the {@link System#nanoTime()} from which the run's seconds count
 */
public record RunSpec(
    Problem problem,
    SolverSettings settings,
    int @Nullable [] initialPlaces,
    @Nullable Checkpointing checkpointing,
    long startNanos) {}
