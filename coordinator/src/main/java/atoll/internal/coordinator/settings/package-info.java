/**
 * Turns HOCON files and keyed values into checked solver settings. Uses {@code run} and the engine.
 */
@NullMarked
package atoll.internal.coordinator.settings;

import org.jspecify.annotations.NullMarked;
