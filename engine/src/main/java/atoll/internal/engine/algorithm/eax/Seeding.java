package atoll.internal.engine.algorithm.eax;

import atoll.internal.engine.bound.AlphaNearness;

/** How much trouble a population takes over its first tours. */
public enum Seeding {
  /** The full ascent, and chains so deep that they mend long edges too. */
  THOROUGH(AlphaNearness.DEFAULT_EFFORT, 150),

  /** For an island with so little to do that the full ascent would be much of it. */
  QUICK(AlphaNearness.QUICK_EFFORT, 150),

  /**
   * For a light round among clusters. Deep chains make a tour more than twice as dear there, and
   * the order of the clusters gains more from twice the tours.
   */
  SHALLOW(AlphaNearness.QUICK_EFFORT, 16);

  private final int ascent;
  private final int depth;

  Seeding(int ascent, int depth) {
    this.ascent = ascent;
    this.depth = depth;
  }

  /** The iterations of the ascent that the tours are made from. */
  int ascent() {
    return ascent;
  }

  /** The most steps in a chain of Lin-Kernighan. */
  int depth() {
    return depth;
  }
}
