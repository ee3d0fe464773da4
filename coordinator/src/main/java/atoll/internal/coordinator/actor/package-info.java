/**
 * The coordinator actor, its messages and its turns of orders and reports. Uses {@code state} and
 * {@code placement}.
 */
@NullMarked
package atoll.internal.coordinator.actor;

import org.jspecify.annotations.NullMarked;
