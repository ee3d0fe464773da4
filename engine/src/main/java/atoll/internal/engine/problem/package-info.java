/**
 * A problem as the user states it (places, costs, route), and its reduction to the instance that
 * searchers work on. Uses {@code support}.
 */
@NullMarked
package atoll.internal.engine.problem;

import org.jspecify.annotations.NullMarked;
