/** Every message between the coordinator, a worker node and an island. Uses the engine. */
@NullMarked
package atoll.internal.worker.protocol;

import org.jspecify.annotations.NullMarked;
