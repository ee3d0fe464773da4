/**
 * The default search on an island: the tasks that it may be given, their outcomes, and the searcher
 * that does them. Uses {@code eax}, {@code lk} and {@code tuning}.
 */
@NullMarked
package atoll.internal.engine.algorithm.tasks;

import org.jspecify.annotations.NullMarked;
