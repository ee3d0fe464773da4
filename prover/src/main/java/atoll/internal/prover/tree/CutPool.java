package atoll.internal.prover.tree;

import atoll.internal.prover.cuts.Cut;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Cuts that have been of use in some subproblem, the latest last. */
final class CutPool {
  private final Set<Cut> cuts = new LinkedHashSet<>();
  private final int capacity;

  CutPool(int capacity) {
    this.capacity = capacity;
  }

  void addAll(Collection<Cut> useful) {
    useful.forEach(cuts::remove);
    cuts.addAll(useful);
    while (cuts.size() > capacity) {
      cuts.remove(cuts.iterator().next());
    }
  }

  List<Cut> without(Predicate<Cut> present) {
    List<Cut> others = new ArrayList<>(cuts);
    others.removeIf(present);
    return others;
  }
}
