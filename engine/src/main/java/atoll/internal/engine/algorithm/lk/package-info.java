/**
 * The {@code lk} algorithm: chained Lin-Kernighan on every island, with the gains merged by
 * partition crossover. Uses {@code localsearch}, {@code bound} and {@code crossover}.
 */
@NullMarked
package atoll.internal.engine.algorithm.lk;

import org.jspecify.annotations.NullMarked;
