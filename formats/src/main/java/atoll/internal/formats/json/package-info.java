/**
 * Reads the JSON formats with a streaming parser. Uses {@code format.text}, {@code problem} and
 * {@code support}.
 */
@NullMarked
package atoll.internal.formats.json;

import org.jspecify.annotations.NullMarked;
