package atoll.internal.coordinator.run;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A cluster that a run is simulated on. The coordinator is on the first node.
 *
 * @param cores of each node
 * @param latency one way, between any two nodes
 * @param bitsPerSecond of each node's link, in each direction
 */
public record SimulatedCluster(int nodes, int cores, Duration latency, double bitsPerSecond) {
  public static final Duration USUAL_LATENCY = Duration.ofNanos(200_000);
  public static final double USUAL_BITS_PER_SECOND = 1e9;

  /** As in "8x4". */
  public String label() {
    return nodes + "x" + cores;
  }

  /** Its settings as a user would write them. */
  public Map<String, String> spelled() {
    Map<String, String> values = new LinkedHashMap<>();
    values.put("simulate", label());
    values.put("latency", plain(BigDecimal.valueOf(latency.toNanos(), 6)) + "ms");
    values.put("bandwidth", plain(BigDecimal.valueOf(bitsPerSecond).movePointLeft(9)) + "Gbit/s");
    return values;
  }

  private static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }
}
