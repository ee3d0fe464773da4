package atoll.internal.coordinator.control;

import org.jspecify.annotations.Nullable;

/**
 * The best tour in the input's units. It is SOL_0, except where scaling ranked two tours the wrong
 * way round, or a resumed run has yet to catch up with what its cancelled epochs found.
 */
final class Champion {
  private final Lengths lengths;
  private final @Nullable Double target;
  private final Audience audience;
  private @Nullable Found best;
  private @Nullable Found announced;
  private long announcedAt;
  private boolean news;
  private boolean onTarget;

  Champion(Lengths lengths, @Nullable Double target, Audience audience) {
    this.lengths = lengths;
    this.target = target;
    this.audience = audience;
  }

  void consider(Found found) {
    if (best == null
        || lengths.surelyShorter(found.tour(), best.tour())
        || found.length() < best.length()) {
      best = found;
      news = true;
      onTarget |=
          target != null && lengths.mayReach(found.tour(), target) && found.length() <= target;
    } else if (found.length() == best.length()) {
      best = found;
    }
  }

  /** Tells of a new best, unless measuring the last one was too recent. */
  void announce(long now) {
    if (news && best != null && (announced == null || now - announcedAt >= lengths.pauseNanos())) {
      news = false;
      announced = best;
      announcedAt = now;
      audience.improved(best);
    }
  }

  @Nullable Found best() {
    return best;
  }

  /** The last tour that the audience has heard of, and has measured or soon will. */
  @Nullable Found announced() {
    return announced;
  }

  boolean onTarget() {
    return onTarget;
  }
}
