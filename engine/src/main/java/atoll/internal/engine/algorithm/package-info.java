/**
 * The registry of algorithms, each of which has a package below this one. Uses the whole engine but
 * {@code format}.
 */
@NullMarked
package atoll.internal.engine.algorithm;

import org.jspecify.annotations.NullMarked;
