/**
 * The genetic algorithm whose mutations only improve. Uses {@code algorithm.walk} and {@code
 * crossover}.
 */
@NullMarked
package atoll.internal.engine.algorithm.ga;

import org.jspecify.annotations.NullMarked;
