package atoll.internal.prover.tree;

import atoll.internal.prover.cuts.Cut;
import atoll.internal.prover.lp.Basis;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that a relaxation starts from.
 *
 * @param decisions for each set that was branched on, whether a tour leaves it just twice
 * @param cuts the rows, with those sets among them
 * @param edges the columns
 */
record Subproblem(
    Map<Cut, Boolean> decisions, List<Cut> cuts, long[] edges, @Nullable Basis basis) {}
