package atoll.internal.engine.island;

import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.StateWriter;

/**
 * What one island does: a deterministic state machine that turns orders into reports. A searcher
 * restored from {@link #save} and given the same orders makes the same reports, on any machine.
 */
public interface Searcher {
  /**
   * Carries out an order and one epoch of counted work, as a rule 10 to 300 ms of it. The first
   * epoch also does the set-up.
   *
   * <p>When cancelled it returns within 100 ms with what it has, or throws {@link
   * java.util.concurrent.CancellationException} if it has nothing new. After that it is neither
   * used nor saved again.
   */
  Report epoch(Order order, Cancellation cancellation);

  /**
   * Reads through whatever saved state it has put off until its first epoch, and throws if it could
   * not use it.
   */
  default void checkRestored() {}

  /** Writes the whole state, between epochs, without changing it. */
  void save(StateWriter out);
}
