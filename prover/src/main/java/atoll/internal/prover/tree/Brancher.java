package atoll.internal.prover.tree;

import atoll.internal.engine.support.Cancellation;
import atoll.internal.prover.cuts.Cut;
import atoll.internal.prover.cuts.CutLabels;
import atoll.internal.prover.cuts.Support;
import atoll.internal.prover.lp.Basis;
import atoll.internal.prover.pricing.Edges;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses the set to branch on, by trying both cases of several for a few steps. A tour leaves a
 * set twice, or four times or more. For an edge's two ends, that is with the edge or without it.
 */
final class Brancher {
  private static final int EDGES = 16;
  private static final int SETS = 12;
  private static final int FIRST_STEPS = 30;
  private static final int FINALISTS = 5;
  private static final int FINAL_STEPS = 150;

  /** The tree is as deep as its weaker cases make it, so the stronger counts only this much. */
  private static final double STRONGER_WEIGHT = 0.1;

  private final Relaxation relaxation;
  private final CutLabels labels;
  private final double cutoff;
  private final Cancellation cancellation;

  /** Takes a relaxation that has just been solved. */
  Brancher(Relaxation relaxation, int nodes, double cutoff, Cancellation cancellation) {
    this.relaxation = relaxation;
    labels = new CutLabels(nodes);
    this.cutoff = cutoff;
    this.cancellation = cancellation;
  }

  /** Leaves the set as a row of the relaxation. It is empty if nothing is fractional. */
  Optional<Cut> choose() {
    List<Cut> candidates = candidates(relaxation.support());
    relaxation.addCuts(candidates);
    relaxation.solve(cutoff, FINAL_STEPS, cancellation);
    Basis start = relaxation.program().basis();
    List<Cut> finalists =
        best(candidates.stream(), set -> -trial(set, start, FIRST_STEPS), FINALISTS);
    Optional<Cut> chosen =
        best(finalists.stream(), set -> -trial(set, start, FINAL_STEPS), 1).stream().findFirst();
    relaxation.dropIdleCuts(0);
    relaxation.addCuts(chosen.stream().toList());
    return chosen;
  }

  private List<Cut> candidates(Support x) {
    long[] edges = relaxation.edges();
    List<Cut> ofEdges =
        IntStream.range(0, edges.length)
            .filter(column -> offHalf(column) < 0.5 - 1e-4)
            .boxed()
            .sorted(Comparator.comparingDouble(this::offHalf))
            .limit(4 * EDGES)
            .map(
                column ->
                    labels.subtour(
                        node ->
                            node == Edges.lower(edges[column])
                                || node == Edges.higher(edges[column])))
            .flatMap(Stream::ofNullable)
            .toList();
    Set<Cut> sets = new LinkedHashSet<>();
    relaxation.bindingCuts().forEach(cut -> sets.addAll(labels.setsOf(cut)));
    ToDoubleFunction<Cut> offThree = set -> Math.abs(labels.load(set).violation(x) + 1);
    List<Cut> candidates = new ArrayList<>(spread(ofEdges));
    candidates.addAll(
        best(sets.stream().filter(set -> offThree.applyAsDouble(set) < 0.7), offThree, SETS));
    return candidates.stream().distinct().filter(set -> !relaxation.isDecided(set)).toList();
  }

  /** Edges of one fractional cycle stand together and do the same, so it takes every few. */
  private static List<Cut> spread(List<Cut> ranked) {
    int stride = Math.max(1, ranked.size() / EDGES / 2);
    return IntStream.range(0, ranked.size())
        .filter(at -> at % stride == 0)
        .limit(EDGES)
        .mapToObj(ranked::get)
        .toList();
  }

  private double offHalf(int column) {
    return Math.abs(relaxation.program().value(column) - 0.5);
  }

  private static List<Cut> best(Stream<Cut> sets, ToDoubleFunction<Cut> rank, int count) {
    return sets.map(set -> Map.entry(set, rank.applyAsDouble(set)))
        .sorted(Map.Entry.comparingByValue())
        .limit(count)
        .map(Map.Entry::getKey)
        .toList();
  }

  private double trial(Cut set, Basis start, int steps) {
    double twice = bound(set, true, start, steps);
    double more = bound(set, false, start, steps);
    return Math.min(twice, more) + STRONGER_WEIGHT * Math.max(twice, more);
  }

  private double bound(Cut set, boolean twice, Basis start, int steps) {
    relaxation.decide(set, twice);
    relaxation.solve(cutoff, steps, cancellation);
    relaxation.decide(set, null);
    relaxation.program().setBasis(start);
    return Math.min(cutoff, relaxation.objective());
  }
}
