package atoll.internal.engine.algorithm.regional;

/**
 * What the strategy must remember of an order, to make sense of its report. Checkpoints hold the
 * names.
 */
enum OrderKind {
  NONE,
  IDLE,
  PIECE,
  ASCENT,
  KICKS,
  /** The first epoch of a population, which may wait for another island's ascent. */
  OPENING,
  /** Seeding or cooling. */
  STEADY,
  LAST_VISIT,
  WHOLE_JOB;

  static OrderKind of(RegionalOrder order) {
    if (order instanceof RegionalOrder.Evolve evolve && evolve.last()) {
      return evolve.seeds() > 0 ? WHOLE_JOB : LAST_VISIT;
    }
    if (order instanceof RegionalOrder.Evolve evolve) {
      return evolve.open() != null ? OPENING : STEADY;
    }
    if (order instanceof RegionalOrder.Ascend) {
      return ASCENT;
    }
    return order instanceof RegionalOrder.Kick
        ? KICKS
        : order instanceof RegionalOrder.BuildPiece ? PIECE : IDLE;
  }

  boolean isWork() {
    return this != NONE && this != IDLE;
  }

  /** Whether the epoch's time is nearly all counted work. */
  boolean showsPace() {
    return this == KICKS || this == STEADY || this == WHOLE_JOB;
  }

  boolean mayEndJob() {
    return this == KICKS || this == LAST_VISIT || this == WHOLE_JOB;
  }
}
