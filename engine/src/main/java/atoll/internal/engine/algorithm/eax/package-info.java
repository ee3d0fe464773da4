/**
 * The {@code eax} algorithm: a population spread over the islands, bred by edge assembly crossover
 * as it cools. Uses {@code crossover} and {@code localsearch}.
 */
@NullMarked
package atoll.internal.engine.algorithm.eax;

import org.jspecify.annotations.NullMarked;
