/**
 * Which island runs where, and how many there are. Uses {@code state} and the protocol, and no
 * actors.
 */
@NullMarked
package atoll.internal.coordinator.placement;

import org.jspecify.annotations.NullMarked;
