package atoll.internal.prover.tree;

/** What a proof asks and tells as it goes, on its own thread. */
public interface ProofObserver {
  /** The shortest order of places known, which uses no forbidden leg. It is asked for often. */
  int[] bestOrder();

  /** The proof has met a shorter order. */
  void found(int[] order);

  /**
   * No tour is shorter than this, in the input's units.
   *
   * @param open the subproblems that are left
   */
  void proved(double bound, int open);
}
