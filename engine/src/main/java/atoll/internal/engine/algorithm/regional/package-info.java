/**
 * The {@code regional-eax} algorithm: teams of islands evolve regions of SOL_0, pass after pass,
 * and report only the edges that changed. Uses the {@code eax} algorithm, {@code localsearch} and
 * {@code crossover}.
 */
@NullMarked
package atoll.internal.engine.algorithm.regional;

import org.jspecify.annotations.NullMarked;
