/**
 * Reads TSPLIB problems and tours straight from bytes, with no library, since start-up time counts.
 * Uses {@code format.text}, {@code problem} and {@code support}.
 */
@NullMarked
package atoll.internal.formats.tsplib;

import org.jspecify.annotations.NullMarked;
