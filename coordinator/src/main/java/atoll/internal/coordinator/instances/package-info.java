/** Public instances by name: what is published of them, and where their files are kept. */
@NullMarked
package atoll.internal.coordinator.instances;

import org.jspecify.annotations.NullMarked;
