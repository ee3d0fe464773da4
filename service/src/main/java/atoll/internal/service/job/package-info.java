/**
 * Jobs: what one asks, its folder, its events and the queue. Uses the coordinator and the pages,
 * and knows nothing of HTTP but the statuses of refusals.
 */
@NullMarked
package atoll.internal.service.job;

import org.jspecify.annotations.NullMarked;
