/**
 * Which run has which cores: the queue, and each run's conversation with its workers. Uses {@code
 * actor} and the protocol, and no network.
 */
@NullMarked
package atoll.internal.coordinator.scheduler;

import org.jspecify.annotations.NullMarked;
