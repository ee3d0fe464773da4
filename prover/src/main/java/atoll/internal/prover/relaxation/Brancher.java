package atoll.internal.prover.relaxation;

import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.prover.cuts.Cut;
import atoll.internal.prover.cuts.CutLabels;
import atoll.internal.prover.cuts.Support;
import atoll.internal.prover.pricing.Edges;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the set to branch on, by trying both cases of many for a few steps, and of the best for
 * more. A tour leaves a set twice, or four times or more. For an edge's ends, that is with the edge
 * or without.
 */
public final class Brancher {
  private static final int EDGES = 16;
  private static final int SETS = 24;

  /** The steps of each heat, after which one in so many stays in. */
  private static final int[] STEPS = {10, 30, 100};

  private static final int FIELD_PER_WINNER = 3;

  /**
   * A set is tried if the solution leaves it at least this much more than twice, and less than four
   * times.
   */
  private static final double LEAST_BALANCE = 0.2;

  private static final Comparator<ScoredSet> BEST_FIRST =
      Comparator.comparingDouble(each -> -each.score());

  /** A set, and how well both of its cases raise the bound. */
  public record ScoredSet(Cut set, double score) {
    public void save(StateWriter out) {
      set.save(out);
      out.putDouble(score);
    }

    public static ScoredSet read(StateReader in) {
      return new ScoredSet(Cut.read(in), in.getDouble());
    }
  }

  private final Relaxation relaxation;
  private final CutLabels labels;

  /** Takes a relaxation that has just been solved. */
  public Brancher(Relaxation relaxation) {
    this.relaxation = relaxation;
    labels = new CutLabels(relaxation.graph.size());
  }

  /**
   * The best of one share of the candidates; null if it has none. More shares try more in all, and
   * fewer each. It leaves them as rows.
   */
  public @Nullable ScoredSet choose(int share, int shares, long workPerSolve) {
    List<Cut> all = candidates(Math.sqrt(shares));
    List<Cut> field =
        IntStream.range(0, all.size())
            .filter(at -> at % shares == share)
            .mapToObj(all::get)
            .toList();
    relaxation.dropSlackCuts();
    relaxation.addCuts(field);
    relaxation.solve(workPerSolve);
    ScoredSet best = null;
    for (int steps : STEPS) {
      List<ScoredSet> scored =
          field.stream()
              .map(set -> new ScoredSet(set, trial(set, steps)))
              .sorted(BEST_FIRST)
              .toList();
      best = scored.isEmpty() ? null : scored.get(0);
      field =
          scored.stream()
              .limit((field.size() + FIELD_PER_WINNER - 1) / FIELD_PER_WINNER)
              .map(ScoredSet::set)
              .toList();
    }
    return best;
  }

  /** Edges, and the sets of the cuts that weigh most in the bound. */
  private List<Cut> candidates(double breadth) {
    Support x = relaxation.support();
    long[] edges = relaxation.edges();
    double[] values = relaxation.program().values();
    Stream<Cut> ofEdges =
        IntStream.range(0, edges.length)
            .filter(column -> Math.abs(values[column] - 0.5) < 0.5 - 1e-6)
            .mapToObj(column -> Map.entry(edges[column], -promise(edges[column], values[column])))
            .sorted(Map.Entry.comparingByValue())
            .limit((long) (breadth * EDGES))
            .flatMap(
                edge ->
                    Stream.ofNullable(
                        labels.subtour(
                            node ->
                                node == Edges.lower(edge.getKey())
                                    || node == Edges.higher(edge.getKey()))));
    Map<Cut, Double> prices = new LinkedHashMap<>();
    for (Cut cut : relaxation.bindingCuts()) {
      labels.setsOf(cut).forEach(set -> prices.merge(set, relaxation.dual(cut), Double::sum));
      relaxation.effort.spend(relaxation.graph.size() + 40L * labels.count());
    }
    List<ScoredSet> sets = new ArrayList<>();
    prices.forEach(
        (set, price) -> {
          double balance = 1 - Math.abs(labels.load(set).violation(x) + 1);
          if (balance > LEAST_BALANCE) {
            sets.add(new ScoredSet(set, balance * Math.sqrt(Math.max(0, price))));
          }
        });
    sets.sort(BEST_FIRST);
    return Stream.concat(ofEdges, sets.stream().limit((long) (breadth * SETS)).map(ScoredSet::set))
        .distinct()
        .filter(set -> !relaxation.isDecided(set))
        .toList();
  }

  /** A long edge that is half used is likely to matter. */
  private double promise(long edge, double value) {
    return Math.min(value, 1 - value)
        * Math.sqrt(
            1 + Math.abs((double) relaxation.graph.cost(Edges.lower(edge), Edges.higher(edge))));
  }

  /** The product of the gains, so that a tree is not made deep by its weaker cases. */
  private double trial(Cut set, int steps) {
    double before = relaxation.objective();
    double floor = 1e-3 * (relaxation.incumbent.cutoff() - before);
    return (floor + Math.max(0, relaxation.trial(set, true, steps) - before))
        * (floor + Math.max(0, relaxation.trial(set, false, steps) - before));
  }
}
