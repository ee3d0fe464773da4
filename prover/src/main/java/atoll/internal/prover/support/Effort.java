package atoll.internal.prover.support;

import atoll.internal.engine.support.Cancellation;

/** The counted work of one task. A unit is about one entry of a sparse vector that is touched. */
public final class Effort {
  private final Cancellation cancellation;
  private long spent;

  public Effort(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  /**
   * Throws {@link java.util.concurrent.CancellationException} when cancelled, which it asks now and
   * then.
   */
  public void spend(long work) {
    boolean due = (spent + work) >> 18 != spent >> 18;
    spent += work;
    if (due) {
      cancellation.check();
    }
  }

  /** Only asks, for work that is done once in a process and so must not be counted. */
  public void check() {
    cancellation.check();
  }

  public long spent() {
    return spent;
  }
}
