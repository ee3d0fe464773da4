package atoll.internal.prover.relaxation;

import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.prover.cuts.Cut;

/** One case of a branch: a tour leaves the set just twice, or four times or more. */
public record Decision(Cut set, boolean twice) {
  public void save(StateWriter out) {
    set.save(out);
    out.putBoolean(twice);
  }

  public static Decision read(StateReader in) {
    return new Decision(Cut.read(in), in.getBoolean());
  }
}
