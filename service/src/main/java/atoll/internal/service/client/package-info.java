/**
 * The service's client, for {@code solve --server} and {@code jobs}. Uses the values of {@code
 * job}, and Java's own HTTP.
 */
@NullMarked
package atoll.internal.service.client;

import org.jspecify.annotations.NullMarked;
