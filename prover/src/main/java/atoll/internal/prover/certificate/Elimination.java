package atoll.internal.prover.certificate;

import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.prover.pricing.Duals;

/**
 * Duals that rule out edges for every tour that is shorter than some length.
 *
 * @param bound what they prove, in fixed point
 */
public record Elimination(Duals duals, long bound, long length) {
  public void save(StateWriter out) {
    duals.save(out);
    out.putLong(bound).putLong(length);
  }

  public static Elimination read(StateReader in) {
    return new Elimination(Duals.read(in), in.getLong(), in.getLong());
  }
}
