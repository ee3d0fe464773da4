package atoll.internal.coordinator.control;

import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.engine.island.Setup;

/**
 * A run that is ready to start.
 *
 * @param settings with the island count decided
 * @param startNanos the {@link System#nanoTime()} from which its seconds count
 */
public record Plan(SolverSettings settings, Setup setup, Lengths lengths, long startNanos) {}
