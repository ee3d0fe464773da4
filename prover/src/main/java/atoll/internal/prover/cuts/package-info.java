/** Inequalities that every tour obeys, and ways to find those that a fractional solution breaks. */
@NullMarked
package atoll.internal.prover.cuts;

import org.jspecify.annotations.NullMarked;
