/**
 * The {@code auto} algorithm, which picks one of the others. Uses {@code rounds} and {@code timed}.
 */
@NullMarked
package atoll.internal.engine.algorithm.auto;

import org.jspecify.annotations.NullMarked;
