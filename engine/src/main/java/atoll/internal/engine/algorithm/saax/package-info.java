/**
 * SA/AX (Hiraiwa): annealing at one temperature, crossed with archived tours. Uses {@code
 * algorithm.walk} and {@code crossover}.
 */
@NullMarked
package atoll.internal.engine.algorithm.saax;

import org.jspecify.annotations.NullMarked;
