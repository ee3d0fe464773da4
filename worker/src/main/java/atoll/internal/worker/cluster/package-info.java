/**
 * Joining processes into a cluster: addresses, settings and the worker node. Uses the rest of the
 * module.
 */
@NullMarked
package atoll.internal.worker.cluster;

import org.jspecify.annotations.NullMarked;
