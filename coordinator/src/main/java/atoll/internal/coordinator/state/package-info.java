/**
 * What the coordinator actor knows of a run: SOL_0, the strategy, each island's record and the
 * clock. Uses {@code run}, {@code checkpoint} and the protocol, and no actors.
 */
@NullMarked
package atoll.internal.coordinator.state;

import org.jspecify.annotations.NullMarked;
