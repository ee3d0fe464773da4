/** Writing a file so that a crash leaves the old one or the new one, and locking a folder. */
@NullMarked
package atoll.internal.coordinator.files;

import org.jspecify.annotations.NullMarked;
