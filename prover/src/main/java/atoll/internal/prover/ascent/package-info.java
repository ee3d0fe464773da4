/** The Held-Karp bound of a problem, in the input's units. It uses only the engine. */
@NullMarked
package atoll.internal.prover.ascent;

import org.jspecify.annotations.NullMarked;
