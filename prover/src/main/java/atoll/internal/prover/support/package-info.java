/** What all parts of the prover use: the count of work, and a short form for lists of numbers. */
@NullMarked
package atoll.internal.prover.support;

import org.jspecify.annotations.NullMarked;
