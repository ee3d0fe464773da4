/**
 * The contracts between algorithms and whatever runs them: searchers, orders, reports, strategies
 * and settings. Uses {@code tour}, {@code problem} and {@code support}.
 */
@NullMarked
package atoll.internal.engine.island;

import org.jspecify.annotations.NullMarked;
