/**
 * Reads points, matrices and tours from tables as people save them: split into cells, find the
 * header, then interpret. Uses {@code format.text}, {@code format.json}, {@code problem} and {@code
 * support}.
 */
@NullMarked
package atoll.internal.formats.table;

import org.jspecify.annotations.NullMarked;
