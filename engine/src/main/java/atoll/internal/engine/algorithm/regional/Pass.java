package atoll.internal.engine.algorithm.regional;

/**
 * One go over the cities, or over some of them, in regions that share none.
 *
 * @param effort the work for each city
 * @param seconds the time that it should fill, or 0 if it goes by its work
 * @param firstRound whether these are the first areas, so that SOL_0 has had only kicks
 */
record Pass(Coverage coverage, int effort, double seconds, boolean firstRound) {
  Pass(Coverage coverage, int effort, double seconds) {
    this(coverage, effort, seconds, false);
  }

  /** What a pass does, and where. */
  enum Coverage {
    /** The islands each build a piece of the first tour. */
    FIRST_TOUR,
    /** A sweep of Lin-Kernighan and then kicks, everywhere. */
    KICKS,
    /** The same on a tour that has just had them, so with no sweep. */
    MORE_KICKS,
    /** EAX, everywhere. */
    AREAS,
    /** EAX along the borders of the areas before, which no team could touch. */
    SEAMS,
    /** EAX on the surroundings of the longest edges, wherever they are, as one region. */
    LONG_EDGES
  }

  boolean breeds() {
    return coverage != Coverage.FIRST_TOUR && !kicks();
  }

  boolean kicks() {
    return coverage == Coverage.KICKS || coverage == Coverage.MORE_KICKS;
  }
}
