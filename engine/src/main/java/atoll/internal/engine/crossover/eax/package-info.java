/**
 * Edge assembly crossover (Nagata and Kobayashi, 2013), at a cost that follows the edges changed
 * and not the tour's size. Uses {@code tour}, {@code problem} and {@code support}.
 */
@NullMarked
package atoll.internal.engine.crossover.eax;

import org.jspecify.annotations.NullMarked;
