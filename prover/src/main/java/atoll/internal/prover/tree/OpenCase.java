package atoll.internal.prover.tree;

import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.prover.relaxation.Brancher.ScoredSet;
import atoll.internal.prover.relaxation.Decision;
import java.util.BitSet;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A subproblem that is neither closed nor divided yet, as the dealer holds it. */
final class OpenCase {
  static final Comparator<OpenCase> LOWEST_FIRST =
      Comparator.<OpenCase>comparingLong(each -> each.bound).thenComparingInt(each -> each.number);

  final int number;

  /** In fixed point. */
  long bound;

  /** As bytes, and the branch that it has yet to take. Both cases of a branch share the bytes. */
  byte[] subproblem;

  @Nullable Decision decision;

  /**
   * Into how many shares the trying of its branches is split; 0 while its bound is being raised.
   */
  int shares;

  /** The shares, or the one task of raising it, that no worker has; and how many are unanswered. */
  final BitSet undealt = new BitSet();

  int unanswered;
  @Nullable ScoredSet best;

  OpenCase(int number, long bound, byte[] subproblem, @Nullable Decision decision) {
    this.number = number;
    this.bound = bound;
    this.subproblem = subproblem;
    this.decision = decision;
    expect(0);
  }

  /** Begins its next step, in so many shares. */
  void expect(int count) {
    shares = count;
    unanswered = Math.max(1, count);
    undealt.set(0, unanswered);
  }

  void save(StateWriter out) {
    out.putInt(number).putLong(bound).putBytes(subproblem).putOptional(decision, Decision::save);
    out.putInt(shares)
        .putBytes(undealt.toByteArray())
        .putInt(unanswered)
        .putOptional(best, ScoredSet::save);
  }

  static OpenCase read(StateReader in) {
    OpenCase read =
        new OpenCase(in.getInt(), in.getLong(), in.getBytes(), in.getOptional(Decision::read));
    read.shares = in.getInt();
    read.undealt.clear();
    read.undealt.or(BitSet.valueOf(in.getBytes()));
    read.unanswered = in.getInt();
    read.best = in.getOptional(ScoredSet::read);
    return read;
  }
}
