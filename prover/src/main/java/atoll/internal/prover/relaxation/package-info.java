/**
 * The work on one subproblem: its linear program, the rounds of cuts, and the choice of a branch.
 */
@NullMarked
package atoll.internal.prover.relaxation;

import org.jspecify.annotations.NullMarked;
