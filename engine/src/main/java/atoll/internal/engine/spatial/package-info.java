/** Finds near points without measuring every pair. Uses {@code problem} and {@code support}. */
@NullMarked
package atoll.internal.engine.spatial;

import org.jspecify.annotations.NullMarked;
