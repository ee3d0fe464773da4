/**
 * Reads the searches that releases 1.0.0 and 1.1.0 saved, and carries their populations over to
 * {@code rounds}. The layouts that it reads are fixed.
 */
@NullMarked
package atoll.internal.engine.algorithm.released;

import org.jspecify.annotations.NullMarked;
