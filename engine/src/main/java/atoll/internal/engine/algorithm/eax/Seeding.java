package atoll.internal.engine.algorithm.eax;

import atoll.internal.engine.algorithm.tuning.Tuning;
import atoll.internal.engine.bound.AlphaNearness;

/** How much trouble a population takes over its first tours. */
public enum Seeding {
  /** With the full ascent. */
  THOROUGH,
  /** For an island with so little to do that the full ascent would be much of it. */
  QUICK;

  /** The work of the neighbour lists and the ascent, for each city. */
  public int setupEffort() {
    return this == THOROUGH ? Tuning.SETUP_EFFORT : Tuning.QUICK_SETUP_EFFORT;
  }

  /** The iterations of the ascent that the tours are made from. */
  int ascent() {
    return this == THOROUGH ? AlphaNearness.DEFAULT_EFFORT : AlphaNearness.QUICK_EFFORT;
  }
}
