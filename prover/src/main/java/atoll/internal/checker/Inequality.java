package atoll.internal.checker;

/**
 * A cut whose form has been checked, so that every tour obeys it. It gives each node of its sets a
 * label, and an edge's coefficient follows from its ends' labels.
 */
sealed interface Inequality permits DominoInequality, LocalInequality {

  /** Those in any of its sets. */
  int[] nodes();

  /** For each of those. */
  long[][] labels();

  /** What every tour sums to at least. */
  int least();

  /** It is never more than the two ends' coefficients with {@link NodeLabels#NONE} together. */
  int coefficient(long[] a, long[] b);
}
