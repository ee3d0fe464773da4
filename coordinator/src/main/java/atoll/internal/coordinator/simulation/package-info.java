/**
 * Runs the real actors, searchers and connections as if on a cluster, against a virtual clock. Uses
 * {@code actor}, {@code cluster} and the worker module.
 */
@NullMarked
package atoll.internal.coordinator.simulation;

import org.jspecify.annotations.NullMarked;
