package atoll.internal.coordinator.state;

import atoll.internal.coordinator.run.StopReason;
import atoll.internal.coordinator.run.StopRules;
import atoll.internal.engine.island.RunClock;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** A run's clock, and the stop rules that depend on it. */
public final class Timekeeper implements RunClock {
  private static final long NEVER = Long.MAX_VALUE;

  private final LongSupplier clock;
  private final long startNanos;
  private final long limit;
  private final long stall;
  private long lastGain = NEVER;

  public Timekeeper(LongSupplier clock, long startNanos, StopRules rules) {
    this.clock = clock;
    this.startNanos = startNanos;
    limit = rules.time() == null ? NEVER : TimeUnit.NANOSECONDS.convert(rules.time());
    stall = rules.stall() == null ? NEVER : TimeUnit.NANOSECONDS.convert(rules.stall());
  }

  /** Nanoseconds since the run's start. */
  public long now() {
    return clock.getAsLong() - startNanos;
  }

  public double elapsed() {
    return now() / 1e9;
  }

  @Override
  public OptionalDouble seconds() {
    return OptionalDouble.of(elapsed());
  }

  @Override
  public OptionalDouble secondsLeft() {
    return limit == NEVER
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.max(0, limit - now()) / 1e9);
  }

  /** Notes a new SOL_0. A stall counts from the first. */
  void gained() {
    lastGain = now();
  }

  /** The next moment at which a rule will be reached. A proof goes on past a stall. */
  public long expiry() {
    boolean stalls = lastGain != NEVER && stall < limit - lastGain && lastGain + stall > now();
    return stalls ? lastGain + stall : limit;
  }

  /** The rule that has been reached, if any. */
  public @Nullable StopReason expired() {
    long now = now();
    if (now >= limit) {
      return StopReason.TIME;
    }
    return lastGain != NEVER && now - lastGain >= stall ? StopReason.STALL : null;
  }
}
