/**
 * The default search in the coordinator. Start at {@link
 * atoll.internal.engine.algorithm.rounds.Rounds}, which is its loop. Uses {@code tasks}, {@code
 * eax}, {@code lk} and {@code tuning}.
 */
@NullMarked
package atoll.internal.engine.algorithm.rounds;

import org.jspecify.annotations.NullMarked;
