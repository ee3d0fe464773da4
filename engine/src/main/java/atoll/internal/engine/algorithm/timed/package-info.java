/**
 * The island search for time-dependent costs: annealed local search that measures every move by the
 * clock. Uses {@code island}, {@code tour}, {@code problem} and {@code support}.
 */
@NullMarked
package atoll.internal.engine.algorithm.timed;

import org.jspecify.annotations.NullMarked;
