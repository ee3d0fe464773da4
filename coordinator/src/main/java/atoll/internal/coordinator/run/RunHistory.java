package atoll.internal.coordinator.run;

import java.util.List;

/**
 * How a run came to its best tour, over all its resumes.
 *
 * @param seconds that it has taken in all
 * @param steps its improvements, the older ones thinned out
 * @param epochs each island's so far, where a run is resumed from this
 */
public record RunHistory(double seconds, List<Milestone> steps, List<Long> epochs) {
  private static final double SLOT_GROWTH = 0.01;
  private static final double SMALLEST_SECONDS = 0.001;

  public RunHistory(double seconds, List<Milestone> steps) {
    this(seconds, steps, List.of());
  }

  /** An {@link Improvement}, at a time counted over all the resumes. */
  public record Milestone(double seconds, double length, int island, boolean crossed) {
    /** Takes the seconds of the run before its last resume. */
    public static Milestone of(Improvement improvement, double earlierSeconds) {
      return new Milestone(
          earlierSeconds + improvement.seconds(),
          improvement.length(),
          improvement.island(),
          improvement.crossed());
    }
  }

  /**
   * The slot of time that a moment is in. Slots grow by 1% each, and a thinned history has one step
   * for each.
   */
  public static int slot(double seconds) {
    return (int) (Math.log1p(seconds / SMALLEST_SECONDS) / SLOT_GROWTH);
  }

  /** Without the steps to tours shorter than this, which a checkpoint with this one has lost. */
  public RunHistory downTo(double length) {
    return new RunHistory(
        seconds, steps.stream().filter(step -> step.length() >= length).toList(), epochs);
  }
}
