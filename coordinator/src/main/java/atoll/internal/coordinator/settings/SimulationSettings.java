package atoll.internal.coordinator.settings;

import atoll.internal.coordinator.run.SimulatedCluster;
import atoll.internal.engine.support.InputException;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the settings {@code simulate}, {@code latency} and {@code bandwidth}. The last two count
 * only with the first.
 */
final class SimulationSettings {
  /** Each simulated core is a thread. */
  private static final int MOST_CORES = 4096;

  private static final Pattern SIZE = Pattern.compile("(\\d{1,4}) ?[x×] ?(\\d{1,4})");
  private static final Pattern RATE =
      Pattern.compile("(\\d{1,12}(?:\\.\\d+)?) ?([kmg]?)(?:bit/s|bit|bps)");

  private int nodes;
  private int cores;
  private Duration latency = SimulatedCluster.USUAL_LATENCY;
  private double bitsPerSecond = SimulatedCluster.USUAL_BITS_PER_SECOND;

  void set(String key, String text) {
    String plain = text.toLowerCase(Locale.ROOT);
    switch (key) {
      case "latency" -> latency = plain.matches("0+ ?(m?s)?") ? Duration.ZERO : latency(text);
      case "bandwidth" -> bitsPerSecond = rate(plain, text);
      default -> size(plain, text);
    }
  }

  @Nullable SimulatedCluster cluster() {
    return nodes == 0 ? null : new SimulatedCluster(nodes, cores, latency, bitsPerSecond);
  }

  private void size(String plain, String text) {
    Matcher size = SIZE.matcher(plain);
    nodes = size.matches() ? Integer.parseInt(size.group(1)) : 0;
    cores = nodes > 0 ? Integer.parseInt(size.group(2)) : 0;
    if (!plain.equals("off") && (cores == 0 || nodes * cores > MOST_CORES)) {
      throw new InputException(
          "simulate must be NODESxCORES, such as 8x4, with up to "
              + MOST_CORES
              + " cores in all, or off; not '"
              + text
              + "'");
    }
  }

  private static Duration latency(String text) {
    Duration latency = Durations.parse("latency", text);
    if (latency.compareTo(Duration.ofSeconds(10)) > 0) {
      throw new InputException("latency must be at most 10s, such as 0.2ms; not '" + text + "'");
    }
    return latency;
  }

  private static double rate(String plain, String text) {
    Matcher rate = RATE.matcher(plain);
    double bits =
        !rate.matches()
            ? 0
            : Double.parseDouble(rate.group(1))
                * Math.pow(1000, rate.group(2).isEmpty() ? 0 : 1 + "kmg".indexOf(rate.group(2)));
    if (bits < 1000) {
      throw new InputException(
          "bandwidth must be 1kbit/s or more, such as 100Mbit/s or 10Gbit/s; not '" + text + "'");
    }
    return bits;
  }
}
