/**
 * What a run is asked to do and what it tells its caller: plain values with no actors. Uses the
 * engine.
 */
@NullMarked
package atoll.internal.coordinator.run;

import org.jspecify.annotations.NullMarked;
