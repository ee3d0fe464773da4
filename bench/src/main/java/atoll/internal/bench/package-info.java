/** JMH benchmarks, which are no part of the product. Uses the engine and the coordinator. */
@NullMarked
package atoll.internal.bench;

import org.jspecify.annotations.NullMarked;
