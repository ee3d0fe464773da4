/** The command line: options, progress, outputs and exit codes. Uses every other module. */
@NullMarked
package atoll.internal.cli;

import org.jspecify.annotations.NullMarked;
