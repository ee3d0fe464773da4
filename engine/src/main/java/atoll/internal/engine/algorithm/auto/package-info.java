/**
 * The {@code auto} algorithm, which picks and chains the others. Uses {@code regions}, {@code eax},
 * {@code lk} and {@code timed}.
 */
@NullMarked
package atoll.internal.engine.algorithm.auto;

import org.jspecify.annotations.NullMarked;
