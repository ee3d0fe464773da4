package atoll.internal.worker.island;

import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.support.InputException;
import java.util.Locale;
import java.util.Optional;

/** Refuses islands that cannot fit in this process. */
public final class HeapCheck {
  /** SOL_0 in its forms, and the room to cut regions out of it. */
  private static final int COORDINATOR_BYTES_PER_CITY = 32;

  private HeapCheck() {}

  /**
   * Says so if a coordinator with this many islands of its own could outgrow the heap. It is no
   * refusal, since populations reach their full size only in long runs.
   */
  public static Optional<String> coordinatorWarning(
      Algorithm algorithm, Setup setup, int islandsHere) {
    double records =
        (double) setup.islands()
            * SnapshotPolicy.mostHeld(algorithm.snapshotBytes(setup.instance(), setup.settings()));
    double needed =
        records
            + (double) COORDINATOR_BYTES_PER_CITY * setup.instance().size()
            + (double) islandsHere * algorithm.bytesPerIsland(setup.instance(), setup.settings());
    long heap = Runtime.getRuntime().maxMemory();
    return needed <= heap
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "a long run may need %,.0f MB here, %,.0f MB of it to recover %d islands, but the heap holds %,d MB; give Java more with -Xmx",
                Math.ceil(needed / (1 << 20)),
                Math.ceil(records / (1 << 20)),
                setup.islands(),
                heap >> 20));
  }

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
