/**
 * Self-contained HTML pages: a run's report and its live view. Uses a run's plain values, and no
 * actors.
 */
@NullMarked
package atoll.internal.cli.page;

import org.jspecify.annotations.NullMarked;
