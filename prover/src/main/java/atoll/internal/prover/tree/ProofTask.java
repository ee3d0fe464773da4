package atoll.internal.prover.tree;

import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.prover.relaxation.Decision;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a dealer asks of a worker. With what earlier tasks have told that worker, it fixes the
 * answer.
 *
 * @param length that of the best tour, in the graph's costs
 * @param work about how much to spend on cuts
 * @param thrifty whether the whole proof has little work to spend
 * @param subproblem as bytes; none for a root that has not been begun
 * @param decision the branch that the subproblem has yet to take
 * @param share which share of the sets to try as a branch
 * @param shares 0 to try none
 */
record ProofTask(
    Briefing briefing,
    Duty duty,
    long length,
    long seed,
    long work,
    boolean thrifty,
    byte[] subproblem,
    @Nullable Decision decision,
    int share,
    int shares) {
  /** What to do with the subproblem. */
  enum Duty {
    /** Raise its bound, and eliminate edges if it is the root. */
    RAISE,
    /** Do the same beside the worker that has it, only for the cuts. */
    ASSIST,
    /** Only try sets to branch on. */
    TRY
  }

  /**
   * What the worker has not been told yet.
   *
   * @param base the order of places that a new graph is numbered along, or none
   * @param openEdges as bytes, or none if they have not changed
   * @param cuts lists of them that other workers have found useful, as bytes
   */
  record Briefing(int[] base, byte[] openEdges, List<byte[]> cuts) {}

  int[] toWords() {
    return new StateWriter()
        .putInt(ProofDealer.VERSION)
        .putInts(briefing.base)
        .putBytes(briefing.openEdges)
        .putList(briefing.cuts, (cuts, out) -> out.putBytes(cuts))
        .putText(duty.name())
        .putLong(length)
        .putLong(seed)
        .putLong(work)
        .putBoolean(thrifty)
        .putBytes(subproblem)
        .putOptional(decision, Decision::save)
        .putInt(share)
        .putInt(shares)
        .toWords();
  }

  static ProofTask of(int[] words) {
    StateReader in = StateReader.ofWords(words);
    in.expectVersion(ProofDealer.VERSION);
    return new ProofTask(
        new Briefing(in.getInts(), in.getBytes(), in.getList(StateReader::getBytes)),
        Duty.valueOf(in.getText()),
        in.getLong(),
        in.getLong(),
        in.getLong(),
        in.getBoolean(),
        in.getBytes(),
        in.getOptional(Decision::read),
        in.getInt(),
        in.getInt());
  }
}
