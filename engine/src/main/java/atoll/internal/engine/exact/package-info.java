/**
 * Proven optimal tours for small problems of every kind. Uses {@code problem} and {@code support}.
 */
@NullMarked
package atoll.internal.engine.exact;

import org.jspecify.annotations.NullMarked;
