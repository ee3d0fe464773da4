package atoll.internal.engine.algorithm.ratsp;

/**
 * A run's counts, each in trials of one island.
 *
 * @param descent switch_1
 * @param near switch_2
 * @param reheat switch_3
 * @param cross cross_wait
 * @param budget max_t
 * @param stop the trials without a new SOL_0 that end a run on its own budget
 */
record Waits(long descent, long near, long reheat, long cross, long budget, long stop) {}
