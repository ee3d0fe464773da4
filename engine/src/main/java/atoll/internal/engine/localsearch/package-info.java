/**
 * Lin-Kernighan local search and its kicks, for the algorithms to build on. Uses {@code tour},
 * {@code problem} and {@code support}.
 */
@NullMarked
package atoll.internal.engine.localsearch;

import org.jspecify.annotations.NullMarked;
