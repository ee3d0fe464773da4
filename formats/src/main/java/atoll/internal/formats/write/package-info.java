/**
 * Writes tours and problems, one class a format, as streams of UTF-8. Uses {@code text}, {@code
 * costs}, {@code problem} and {@code support}.
 */
@NullMarked
package atoll.internal.formats.write;

import org.jspecify.annotations.NullMarked;
