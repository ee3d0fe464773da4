/**
 * What every source of a matrix shares: legs given one by one, and the values that stand for no
 * leg. Uses {@code text}.
 */
@NullMarked
package atoll.internal.formats.costs;

import org.jspecify.annotations.NullMarked;
