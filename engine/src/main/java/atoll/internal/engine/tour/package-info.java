/**
 * The tour value, mutable tour structures, neighbour lists and construction. Uses {@code problem},
 * {@code spatial} and {@code support}.
 */
@NullMarked
package atoll.internal.engine.tour;

import org.jspecify.annotations.NullMarked;
