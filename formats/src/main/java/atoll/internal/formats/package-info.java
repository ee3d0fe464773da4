/**
 * Reads problems and tours, choosing the reader by content. Uses {@code problem}, {@code support}
 * and its own subpackages.
 */
@NullMarked
package atoll.internal.formats;

import org.jspecify.annotations.NullMarked;
