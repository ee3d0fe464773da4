package atoll.internal.engine.algorithm.rounds;

/** The kinds of pass. {@link Rounds} says which follows which. Checkpoints hold the names. */
enum Phase {
  /** The islands each build a piece of the first tour. */
  FIRST_TOUR,
  /** A repair: chained Lin-Kernighan, everywhere. */
  KICKS,
  /** A repair: EAX on the surroundings of the longest edges, wherever they are. */
  LONG_EDGES,
  /** The body of a round: EAX, everywhere. */
  AREAS,
  /** EAX along the borders of those areas, which no team could touch. */
  SEAMS
}
