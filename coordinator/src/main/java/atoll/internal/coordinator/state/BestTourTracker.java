package atoll.internal.coordinator.state;

import org.jspecify.annotations.Nullable;

/**
 * The best tour in the input's units. It is SOL_0, except where scaling ranked two tours the wrong
 * way round, or a resumed run has yet to catch up with what its cancelled epochs found.
 */
public final class BestTourTracker {
  private final LengthConverter lengths;
  private final @Nullable Double target;
  private final RunEvents events;
  private @Nullable FoundTour best;
  private @Nullable FoundTour announced;
  private long announcedAt;
  private boolean news;
  private boolean onTarget;

  BestTourTracker(LengthConverter lengths, @Nullable Double target, RunEvents events) {
    this.lengths = lengths;
    this.target = target;
    this.events = events;
  }

  void consider(FoundTour found) {
    if (best == null
        || lengths.surelyShorter(found.searchLength(), best.searchLength())
        || found.length() < best.length()) {
      best = found;
      news = true;
      onTarget |=
          target != null
              && lengths.mayReach(found.searchLength(), target)
              && found.length() <= target;
    } else if (found.length() == best.length()) {
      best = found;
    }
  }

  /** Tells of a new best, unless measuring the last one was too recent. */
  public void announce(long now) {
    if (news && best != null && (announced == null || now - announcedAt >= lengths.pauseNanos())) {
      news = false;
      announced = best;
      announcedAt = now;
      events.improved(best);
    }
  }

  /** Whether a new best has yet to be announced. */
  public boolean hasNews() {
    return news;
  }

  public @Nullable FoundTour best() {
    return best;
  }

  /** The last tour that was announced, and so has been measured or soon will be. */
  public @Nullable FoundTour announced() {
    return announced;
  }

  public boolean onTarget() {
    return onTarget;
  }
}
