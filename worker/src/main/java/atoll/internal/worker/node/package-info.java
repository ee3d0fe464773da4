/**
 * The worker process: it joins a coordinator and hosts its islands. Uses the rest of the module.
 */
@NullMarked
package atoll.internal.worker.node;

import org.jspecify.annotations.NullMarked;
