/**
 * What all readers share: decoded input, a scanner, number parsing, the limits of an input and the
 * account of how a file was read. Uses {@code problem} and {@code support}.
 */
@NullMarked
package atoll.internal.formats.text;

import org.jspecify.annotations.NullMarked;
