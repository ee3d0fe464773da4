/** Simulated annealing on one chain (SA) or on many (SA*). Uses {@code algorithm.walk}. */
@NullMarked
package atoll.internal.engine.algorithm.sa;

import org.jspecify.annotations.NullMarked;
