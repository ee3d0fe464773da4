package atoll.internal.engine.island;

import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import org.jspecify.annotations.Nullable;

/** For strategies: notices when a whole stretch of work has hardly shortened SOL_0. */
public final class Plateau {
  private final long stretch;
  private final double least;
  private long work;
  private long lengthBefore = Long.MAX_VALUE;
  private boolean reached;

  /**
   * A plateau is a {@code stretch} of work that gains no more than the share {@code least} of the
   * length.
   */
  public Plateau(long stretch, double least, @Nullable StateReader saved) {
    this.stretch = stretch;
    this.least = least;
    if (saved != null) {
      work = saved.getLong();
      lengthBefore = saved.getLong();
      reached = saved.getBoolean();
    }
  }

  public void note(Report report, Board board) {
    work += report.work();
    long best = board.bestLength();
    if (work >= stretch && best < Long.MAX_VALUE) {
      reached = lengthBefore - best <= least * best;
      lengthBefore = best;
      work = 0;
    }
  }

  public boolean reached() {
    return reached;
  }

  public void save(StateWriter out) {
    out.putLong(work);
    out.putLong(lengthBefore);
    out.putBoolean(reached);
  }
}
