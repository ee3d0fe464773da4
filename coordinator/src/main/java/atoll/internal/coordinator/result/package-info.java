/**
 * A finished solve, as the command line and the service give it out. Uses {@code run} and the
 * formats.
 */
@NullMarked
package atoll.internal.coordinator.result;

import org.jspecify.annotations.NullMarked;
