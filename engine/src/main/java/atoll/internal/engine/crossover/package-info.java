/** Ways to breed a tour from two. Uses {@code problem}, {@code tour} and {@code support}. */
@NullMarked
package atoll.internal.engine.crossover;

import org.jspecify.annotations.NullMarked;
