/**
 * The values that steer the default search: those that were tuned, and those that a user may set.
 * Uses {@code island}.
 */
@NullMarked
package atoll.internal.engine.algorithm.tuning;

import org.jspecify.annotations.NullMarked;
