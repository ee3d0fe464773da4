/**
 * RaTSP, RaTSP_GA0 and RaTSP_GA (Gunji, Tomita and Wakatsuki). Uses {@code algorithm.walk} and
 * {@code crossover}.
 */
@NullMarked
package atoll.internal.engine.algorithm.ratsp;

import org.jspecify.annotations.NullMarked;
