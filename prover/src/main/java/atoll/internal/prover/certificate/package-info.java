/** A proof as it is kept and written. */
@NullMarked
package atoll.internal.prover.certificate;

import org.jspecify.annotations.NullMarked;
