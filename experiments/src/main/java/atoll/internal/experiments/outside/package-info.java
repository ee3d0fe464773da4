/**
 * Runs a solver that is another program: starts it, times its output, stops it and checks its tour.
 */
@NullMarked
package atoll.internal.experiments.outside;

import org.jspecify.annotations.NullMarked;
