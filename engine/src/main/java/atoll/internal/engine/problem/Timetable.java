package atoll.internal.engine.problem;

import java.util.EnumSet;
import java.util.Set;

/**
 * A time-dependent instance. Its cities are the problem's places, and a tour is directed and begins
 * with city 0.
 */
public final class Timetable extends Instance {
  private static final double SCALE = 0x1p20;

  private final Problem problem;
  private final TimeBands bands;

  Timetable(Problem problem, TimeBands bands) {
    this.problem = problem;
    this.bands = bands;
  }

  public TimeBands bands() {
    return bands;
  }

  @Override
  public int size() {
    return bands.size();
  }

  @Override
  public Set<Trait> traits() {
    return EnumSet.of(Trait.TIME_DEPENDENT);
  }

  @Override
  public double scale() {
    return SCALE;
  }

  @Override
  public long length(int[] order) {
    return Math.round(problem.length(order) * SCALE);
  }

  @Override
  boolean allows(int[] order) {
    return order[0] == 0;
  }
}
