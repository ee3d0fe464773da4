/**
 * Refuses a problem or a tour that is malformed or plainly impossible, in the user's terms. Uses
 * {@code text} and the engine's {@code problem}.
 */
@NullMarked
package atoll.internal.formats.check;

import org.jspecify.annotations.NullMarked;
