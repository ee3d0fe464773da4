package atoll.internal.coordinator.run;

import java.util.List;

/**
 * How a run came to its best tour, over all its resumes.
 *
 * @param seconds that it has taken in all
 * @param steps its improvements, the older ones thinned out
 */
public record RunHistory(double seconds, List<Milestone> steps) {
  /** An {@link Improvement}, at a time counted over all the resumes. */
  public record Milestone(double seconds, double length, int island, boolean crossed) {}

  /** Without the steps to tours shorter than this, which a checkpoint with this one has lost. */
  public RunHistory downTo(double length) {
    return new RunHistory(seconds, steps.stream().filter(step -> step.length() >= length).toList());
  }
}
