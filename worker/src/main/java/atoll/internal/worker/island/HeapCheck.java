package atoll.internal.worker.island;

import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.support.InputException;
import java.util.Locale;

/** Refuses islands that cannot fit in this process. */
public final class HeapCheck {
  private HeapCheck() {}

  /**
   * Throws {@link InputException}, with the figures, unless the heap has room for this many
   * islands.
   */
  public static void require(Algorithm algorithm, Setup setup, int islands) {
    double needed = (double) islands * algorithm.bytesPerIsland(setup.instance(), setup.settings());
    long heap = Runtime.getRuntime().maxMemory();
    if (needed > heap) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s needs about %,.0f MB for %d %s, but the heap holds %,d MB; %s",
              algorithm.name(),
              Math.ceil(needed / (1 << 20)),
              islands,
              islands == 1 ? "island" : "islands",
              heap >> 20,
              islands == 1
                  ? "give Java more with -Xmx"
                  : "use fewer islands, or give Java more with -Xmx"));
    }
  }
}
