/**
 * The coordinator actor and its state: rounds of orders, ledgers, placement and stop rules. Uses
 * {@code run}, {@code checkpoint} and the worker module's islands.
 */
@NullMarked
package atoll.internal.coordinator.control;

import org.jspecify.annotations.NullMarked;
