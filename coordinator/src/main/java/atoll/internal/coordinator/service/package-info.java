/**
 * Prepares runs, gives them threads and actors, and calls their listeners. Uses the rest of the
 * module.
 */
@NullMarked
package atoll.internal.coordinator.service;

import org.jspecify.annotations.NullMarked;
