/**
 * A run's saved state and the file that holds it. Uses the engine and {@code run}, and no actors.
 */
@NullMarked
package atoll.internal.coordinator.checkpoint;

import org.jspecify.annotations.NullMarked;
