package atoll.internal.prover.relaxation;

import atoll.internal.prover.cuts.Cut;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Cuts that have been of use in some subproblem, the latest last. */
public final class CutPool {
  private static final int LEAST_CAPACITY = 1000;
  private static final int CUTS_PER_NODE = 2;

  private final Set<Cut> cuts = new LinkedHashSet<>();
  private final int capacity;

  public CutPool(int nodes) {
    capacity = LEAST_CAPACITY + CUTS_PER_NODE * nodes;
  }

  public void addAll(Collection<Cut> useful) {
    for (Cut cut : useful) {
      cuts.remove(cut);
      cuts.add(cut);
    }
    for (Iterator<Cut> oldest = cuts.iterator(); cuts.size() > capacity; oldest.remove()) {
      oldest.next();
    }
  }

  public List<Cut> cuts() {
    return new ArrayList<>(cuts);
  }
}
