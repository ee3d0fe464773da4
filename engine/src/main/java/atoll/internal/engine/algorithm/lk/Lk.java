package atoll.internal.engine.algorithm.lk;

import atoll.internal.engine.bound.AlphaNearness;
import atoll.internal.engine.bound.Candidates;
import atoll.internal.engine.island.DescribedAlgorithm;
import atoll.internal.engine.island.MigrationSettings;
import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.localsearch.Moves;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.problem.Trait;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.tour.NeighbourLists;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chained Lin-Kernighan. */
public final class Lk extends DescribedAlgorithm {
  public static final Parameter<String> CANDIDATES =
      Parameter.choice(
          "lk.candidates",
          List.of("auto", "alpha", "quadrant", "nearest"),
          "which edges a move may add; auto is mostly alpha up to 200,000 cities and quadrant beyond");
  public static final Parameter<Integer> NEIGHBOURS =
      Parameter.whole(
          "lk.neighbours",
          6,
          2,
          64,
          "the candidate edges for each city; auto has 8 unless it is given");
  public static final Parameter<Integer> BASIS =
      Parameter.whole(
          "lk.basis",
          3,
          2,
          6,
          "the edges exchanged in one step of a chain: 3 covers Or-opt, 5 is Helsgaun's");
  public static final Parameter<Integer> DEPTH =
      Parameter.whole(
          "lk.depth", 15, 1, 1000, "the most steps in one chain; auto has 50 unless it is given");
  public static final Parameter<Integer> WALK =
      Parameter.whole(
          "lk.walk",
          50,
          1,
          10_000,
          "the steps of the random walk between a kick's edges; auto has 30 unless it is given");
  public static final Parameter<Integer> PATIENCE =
      Parameter.whole(
          "lk.patience",
          10,
          1,
          1_000_000,
          "an island starts afresh after this many kicks for each city without a gain");

  private static final int MOST_FOR_ALPHA = 200_000;

  /** The moves that the settings ask for. */
  static Moves moves(Graph graph, Settings settings, Cancellation cancellation) {
    String kind = mixesMoves(graph, settings) ? "alpha" : settings.get(CANDIDATES);
    return moves(graph, kind, settings.get(NEIGHBOURS), settings, cancellation);
  }

  private static Moves moves(
      Graph graph, String kind, int count, Settings settings, Cancellation cancellation) {
    return moves(graph, kind, count, settings.get(BASIS), settings.get(DEPTH), cancellation);
  }

  /** Moves on so many candidates of a kind that {@link #CANDIDATES} names. */
  public static Moves moves(
      Graph graph, String kind, int count, int basis, int depth, Cancellation cancellation) {
    if (kind.equals("alpha")) {
      Candidates alpha =
          AlphaNearness.candidates(graph, count, AlphaNearness.DEFAULT_EFFORT, cancellation);
      return new Moves(alpha.neighbours(), alpha.penalties(), basis, depth);
    }
    return Moves.plain(
        kind.equals("nearest")
            ? NeighbourLists.nearest(graph, count, cancellation)
            : NeighbourLists.quadrant(graph, count, cancellation),
        basis,
        depth);
  }

  /**
   * Twice as many candidates. Among points they are quadrant neighbours, since the ascent misjudges
   * the edges between dense clusters.
   */
  static Moves wideMoves(Graph graph, Settings settings, Cancellation cancellation) {
    String kind = graph.embedding() == null ? "alpha" : "quadrant";
    return moves(graph, kind, 2 * settings.get(NEIGHBOURS), settings, cancellation);
  }

  /** Whether a search takes turns between α-nearness and the {@linkplain #wideMoves wide moves}. */
  static boolean mixesMoves(Graph graph, Settings settings) {
    return settings.get(CANDIDATES).equals("auto") && graph.size() <= MOST_FOR_ALPHA;
  }

  public Lk() {
    super(
        "lk",
        "chained Lin-Kernighan on alpha-nearness candidates; the islands merge their gains by partition crossover",
        Trait.OF_GRAPHS,
        ONE_A_CORE);
  }

  @Override
  public List<Parameter<?>> parameters() {
    return MigrationSettings.after(
        List.of(CANDIDATES, NEIGHBOURS, BASIS, DEPTH, WALK, PATIENCE),
        MigrationSettings.OF_ONE_TOUR);
  }

  @Override
  public long bytesPerIsland(Instance instance, Settings settings) {
    return 160L * instance.size();
  }

  @Override
  public Searcher searcher(Setup setup, int island, @Nullable StateReader saved) {
    return new LkSearcher(setup, island, saved);
  }

  @Override
  public Strategy strategy(Setup setup, @Nullable StateReader saved) {
    return new MergeStrategy(setup, saved);
  }
}
