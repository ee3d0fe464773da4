package atoll.internal.engine.algorithm.walk;

import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Topology;
import java.util.Locale;
import java.util.stream.Stream;

/** What the papers' methods tell the user before they start. */
public final class Warnings {
  /** Some minutes of one core. */
  private static final double MANY_STEPS = 1e10;

  private Warnings() {}

  /**
   * Warns if the run has no stop rule and its own budget is at least this many steps, over all the
   * islands.
   */
  public static Stream<String> ofBudget(String algorithm, Setup setup, double steps) {
    if (!setup.ownBudget() || steps < MANY_STEPS) {
      return Stream.empty();
    }
    return Stream.of(
        String.format(
            Locale.ROOT,
            "with no stop rule, %s runs for its own budget of %s steps, which takes %s; set --time to stop sooner",
            algorithm,
            steps >= Formula.NEVER ? "endless" : String.format(Locale.ROOT, "%.1e", steps),
            steps < 20 * MANY_STEPS ? "minutes or more" : "hours or more"));
  }

  /**
   * Warns if the user chose a topology for islands that exchange nothing unless a setting is
   * changed.
   */
  public static Stream<String> ofIdleTopology(
      Setup setup, boolean exchanging, Parameter<?> remedy) {
    return exchanging || setup.topology() == Topology.STAR || setup.topology() == Topology.NONE
        ? Stream.empty()
        : Stream.of(
            "the islands are independent, so the topology has no effect until "
                + remedy.key()
                + " is set");
  }
}
