package atoll.internal.engine.problem;

import org.jspecify.annotations.Nullable;

/** How a {@link Graph} finds its distances. A run uses one kind, so the call is inlined. */
abstract class Distances {
  abstract long between(int a, int b);

  /** The distances among some cities, given in rising order and renumbered from 0. */
  abstract Distances select(int[] cities);

  @Nullable Embedding embedding() {
    return null;
  }

  /** See {@link Graph#linked}. */
  int @Nullable [] linked(int city) {
    return null;
  }

  long unlinked() {
    return 0;
  }
}
