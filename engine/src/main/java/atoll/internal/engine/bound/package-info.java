/**
 * The Held-Karp relaxation: candidate edges by α-nearness, and a proven lower bound. Uses {@code
 * problem}, {@code spatial}, {@code tour} and {@code support}.
 */
@NullMarked
package atoll.internal.engine.bound;

import org.jspecify.annotations.NullMarked;
