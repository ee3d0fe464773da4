package atoll.internal.cli;

import atoll.internal.coordinator.run.RunResult;
import atoll.internal.formats.write.Solution;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the outputs say about a finished search.
 *
 * @param lowerBound null unless asked for, and NaN if none was proved
 * @param clock the seconds since the process began, or those of a simulation
 */
record SolveOutcome(
    Solution solution,
    RunResult result,
    @Nullable Double lowerBound,
    DoubleSupplier clock,
    List<String> warnings) {}
