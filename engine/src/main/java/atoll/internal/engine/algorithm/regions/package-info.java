/**
 * The {@code regions} algorithm: the coordinator deals disjoint parts of SOL_0 to the islands and
 * splices their gains back. Uses {@code localsearch}, {@code crossover} and the {@code eax}
 * algorithm.
 */
@NullMarked
package atoll.internal.engine.algorithm.regions;

import org.jspecify.annotations.NullMarked;
