/**
 * Problems made from a short spec such as {@code uniform:1000}. Uses {@code text}, {@code costs},
 * {@code problem} and {@code support}.
 */
@NullMarked
package atoll.internal.formats.generate;

import org.jspecify.annotations.NullMarked;
