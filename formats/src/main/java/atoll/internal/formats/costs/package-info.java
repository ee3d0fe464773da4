/**
 * What every source of a matrix shares: legs given one by one, the values that stand for no leg,
 * and detours for missing legs. Uses {@code text}.
 */
@NullMarked
package atoll.internal.formats.costs;

import org.jspecify.annotations.NullMarked;
