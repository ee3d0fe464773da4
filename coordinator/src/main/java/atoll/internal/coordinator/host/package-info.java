/**
 * Hosts, which prepare runs, give them threads and actors, and call their listeners. Uses the rest
 * of the module.
 */
@NullMarked
package atoll.internal.coordinator.host;

import org.jspecify.annotations.NullMarked;
