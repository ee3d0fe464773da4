/**
 * The self-organising ring of Nishimi and Kato, with sweeps in near-linear time. Uses {@code walk},
 * {@code island}, {@code tour}, {@code problem} and {@code support}.
 */
@NullMarked
package atoll.internal.engine.algorithm.som;

import org.jspecify.annotations.NullMarked;
