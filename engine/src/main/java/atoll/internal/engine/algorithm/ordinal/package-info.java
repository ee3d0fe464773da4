/**
 * Kurihara's genetic algorithm on tours in ordinal encoding. Uses {@code walk}, {@code island},
 * {@code tour}, {@code problem} and {@code support}.
 */
@NullMarked
package atoll.internal.engine.algorithm.ordinal;

import org.jspecify.annotations.NullMarked;
