package atoll.internal.engine.crossover.eax;

/**
 * What a child takes from its second parent. The first two are the paper's first stage, the last
 * its second.
 */
public enum EaxStage {
  /** One AB-cycle, with short ones favoured. */
  SHORT_CYCLES,
  /** One AB-cycle of any length. */
  CYCLES,
  /** A block of AB-cycles that belong together. */
  BLOCKS
}
