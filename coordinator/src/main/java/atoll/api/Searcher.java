package atoll.api;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * What one island does, an epoch at a time and on one thread at a time.
 *
 * <p>For a seed to fix the tour, and for a lost island to continue exactly, an epoch must depend
 * only on its {@link Epoch} and on what {@link #save} writes: no clock and no other randomness.
 */
@FunctionalInterface
public interface Searcher {
  /**
   * Does a counted amount of work, best 10 to 300 ms of it.
   *
   * @return the tour that the island is at now, which may be longer than before; Atoll keeps the
   *     best
   */
  Tour search(Epoch epoch);

  /** Writes any state besides the current tour and the random generator, which Atoll saves. */
  default void save(DataOutput out) throws IOException {}

  /** Fills a new searcher with what {@link #save} wrote. */
  default void restore(DataInput in) throws IOException {}
}
