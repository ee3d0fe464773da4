/**
 * The epochs of a recorded run, as tables and as curves. It hears a run as a listener, and uses
 * {@code run}, {@code files} and {@code checkpoint}.
 */
@NullMarked
package atoll.internal.coordinator.history;

import org.jspecify.annotations.NullMarked;
