/**
 * Atoll's stable Java API. Build a {@link atoll.api.Problem} and hand it to a {@link
 * atoll.api.Solver}; implement {@link atoll.api.Algorithm} to search in your own way. All other
 * packages are internal.
 */
@NullMarked
package atoll.api;

import org.jspecify.annotations.NullMarked;
