/**
 * Verifies a certificate. It shares no code with the prover, so that one slip cannot deceive both.
 */
@NullMarked
package atoll.internal.checker;

import org.jspecify.annotations.NullMarked;
