package atoll.internal.cli;

import atoll.internal.coordinator.run.RunListener;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;

/** Tells how a proof is getting on, at intervals that grow with its time. */
final class BoundLines implements RunListener {
  private static final double LEAST_SECONDS = 2;
  private static final double GROWTH = 1.3;

  private final DoubleSupplier clock;
  private final Consumer<String> notices;
  private double next = LEAST_SECONDS;

  BoundLines(DoubleSupplier clock, Consumer<String> notices) {
    this.clock = clock;
    this.notices = notices;
  }

  @Override
  public void boundPending(double length) {
    notices.accept("best " + Figures.length(length) + "; finishing the lower bound");
  }

  @Override
  public void boundRaised(double bound, double length, int open) {
    double now = clock.getAsDouble();
    if (now >= next && open > 0 && bound > 0) {
      next = Math.max(now + LEAST_SECONDS, GROWTH * now);
      notices.accept(
          "bound "
              + Figures.length(bound)
              + ", so at most "
              + Figures.gap(length, bound)
              + " above optimal; "
              + Figures.count(open, "subproblem")
              + " open");
    }
  }
}
