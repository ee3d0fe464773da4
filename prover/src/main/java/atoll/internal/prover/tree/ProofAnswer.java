package atoll.internal.prover.tree;

import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.prover.certificate.Elimination;
import atoll.internal.prover.relaxation.Bounder.Halt;
import atoll.internal.prover.relaxation.Brancher.ScoredSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a worker has done.
 *
 * @param order a shorter one of the places, or none
 * @param cuts the new ones that were of use, as bytes
 * @param raised for a task to raise a bound
 * @param branch the best set that it tried, if any
 */
public record ProofAnswer(
    long work, int[] order, byte[] cuts, @Nullable Raised raised, @Nullable ScoredSet branch) {
  /**
   * Where a subproblem stands now.
   *
   * @param bound in fixed point
   * @param subproblem as bytes, or the duals if it is closed
   * @param openEdges as bytes, if there were eliminations
   */
  record Raised(
      Halt halt, long bound, byte[] subproblem, List<Elimination> eliminations, byte[] openEdges) {
    void save(StateWriter out) {
      out.putText(halt.name())
          .putLong(bound)
          .putBytes(subproblem)
          .putList(eliminations, Elimination::save)
          .putBytes(openEdges);
    }

    static Raised read(StateReader in) {
      return new Raised(
          Halt.valueOf(in.getText()),
          in.getLong(),
          in.getBytes(),
          in.getList(Elimination::read),
          in.getBytes());
    }
  }

  public int[] toWords() {
    return new StateWriter()
        .putInt(ProofDealer.VERSION)
        .putLong(work)
        .putInts(order)
        .putBytes(cuts)
        .putOptional(raised, Raised::save)
        .putOptional(branch, ScoredSet::save)
        .toWords();
  }

  public static ProofAnswer of(int[] words) {
    StateReader in = StateReader.ofWords(words);
    in.expectVersion(ProofDealer.VERSION);
    return new ProofAnswer(
        in.getLong(),
        in.getInts(),
        in.getBytes(),
        in.getOptional(Raised::read),
        in.getOptional(ScoredSet::read));
  }
}
