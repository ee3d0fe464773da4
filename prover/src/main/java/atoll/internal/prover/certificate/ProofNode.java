package atoll.internal.prover.certificate;

import atoll.internal.prover.cuts.Cut;
import atoll.internal.prover.pricing.Duals;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One case of a proof. It is open, closed by a bound, or divided by how often a tour leaves a set.
 */
public final class ProofNode {
  @Nullable Cut set;
  List<ProofNode> cases = List.of();
  @Nullable Duals duals;
  long bound;

  public void close(Duals proof, long proven) {
    duals = proof;
    bound = proven;
  }

  /**
   * Returns the case that it leaves the set twice, and the case that it does so four times or more.
   */
  public List<ProofNode> divide(Cut subtour) {
    set = subtour;
    cases = List.of(new ProofNode(), new ProofNode());
    return cases;
  }
}
