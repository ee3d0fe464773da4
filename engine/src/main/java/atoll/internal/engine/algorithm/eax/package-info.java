/**
 * One population of edge assembly crossover: how it is seeded and cooled. Uses {@code tuning},
 * {@code localsearch}, {@code bound} and {@code crossover}.
 */
@NullMarked
package atoll.internal.engine.algorithm.eax;

import org.jspecify.annotations.NullMarked;
