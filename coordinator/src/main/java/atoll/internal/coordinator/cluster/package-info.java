/**
 * The coordinator's side of a cluster: admitting workers, talking to them and downing them. Uses
 * {@code actor} and the worker module.
 */
@NullMarked
package atoll.internal.coordinator.cluster;

import org.jspecify.annotations.NullMarked;
