/**
 * Self-contained HTML pages: a run's report and its live view. Uses a run's plain values, and no
 * actors.
 */
@NullMarked
package atoll.internal.pages;

import org.jspecify.annotations.NullMarked;
