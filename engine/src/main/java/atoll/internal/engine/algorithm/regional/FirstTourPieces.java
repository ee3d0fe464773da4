package atoll.internal.engine.algorithm.regional;

import atoll.internal.engine.island.Board;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Construction;
import atoll.internal.engine.tour.Tour;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The first tour, built on every island at once. Each island makes a round trip through one range
 * of the cities, for the {@link PieceJoiner}. A matrix, or a graph with fixed edges, is one piece.
 *
 * <p>Where one population will have all the cities, its ascent is one thread's work. So every
 * second island does that now, in place of a piece.
 *
 * <p>Where each island has very many cities, they are cut into more pieces than islands, and built
 * twice. Hasty pieces give the run an answer, but their long edges would hold the search back for
 * minutes. So careful ones then replace them, a few at a time.
 */
final class FirstTourPieces {
  /** Borders spoil smaller pieces by more than their speed is worth. */
  private static final int SMALLEST_PIECE = 4000;

  /**
   * A piece of up to this many cities is improved too. A larger one comes back first, so that there
   * is a tour.
   */
  private static final int LARGEST_SWEPT = 100_000;

  /**
   * An island with twice this many cities builds pieces of about this many. Smaller ones would lose
   * more along their borders.
   */
  private static final int QUEUED_PIECE = 200_000;

  /** Joining the pieces takes the whole tour, so careful ones are offered in this many lots. */
  private static final int LOTS = 8;

  private static final int ASCENT = -2;

  private final Graph graph;

  /** Each piece's round trip, in place of its range; empty once the tour is out. */
  private int[] cities;

  /** Where each piece begins, and the last ends. */
  private int[] bounds;

  /** The piece that each island is to make, or −1, or {@link #ASCENT}. */
  private int[] given;

  private final BitSet missing;

  private enum Stage {
    ONLY,
    HASTY,
    REPLACING
  }

  private Stage stage;

  FirstTourPieces(Graph graph, @Nullable StateReader saved) {
    this.graph = graph;
    cities = saved == null ? new int[0] : saved.getInts();
    bounds = saved == null ? new int[0] : saved.getInts();
    given = saved == null ? new int[0] : saved.getInts();
    missing = saved == null ? new BitSet() : BitSet.valueOf(saved.getLongs());
    stage = saved == null ? Stage.ONLY : Stage.valueOf(saved.getText());
  }

  void begin(int islands, boolean ascend) {
    int builders = ascend ? (islands + 1) / 2 : islands;
    cities = Construction.quick(graph);
    boolean divisible = graph.embedding() != null && !graph.hasFixedEdges();
    int queue = cities.length / builders / QUEUED_PIECE;
    stage = divisible && queue > 1 ? Stage.HASTY : Stage.ONLY;
    int pieces =
        stage == Stage.HASTY
            ? builders * queue
            : divisible ? Math.max(1, Math.min(builders, cities.length / SMALLEST_PIECE)) : 1;
    bounds = PieceJoiner.bounds(cities.length, pieces);
    missing.set(0, pieces);
    given = new int[islands];
    Arrays.setAll(
        given,
        island -> {
          int piece = ascend ? island / 2 : island;
          return ascend && island % 2 == 1 ? ASCENT : piece < pieces ? piece : -1;
        });
  }

  boolean hasAscentFor(int island) {
    return underWay() && island < given.length && given[island] == ASCENT;
  }

  RegionalOrder ascent(int island) {
    given[island] = -1;
    return new RegionalOrder.Ascend();
  }

  boolean hasOneFor(int island) {
    return island < given.length && given[island] >= 0 && missing.get(given[island]);
  }

  /**
   * Gives a free island a missing piece that nobody has or, if the others are silent, that only one
   * has. Says whether there was one.
   */
  boolean takeOver(int island, boolean othersAreSilent) {
    keep(Math.max(given.length, island + 1));
    int[] makers = new int[bounds.length];
    Arrays.stream(given).filter(piece -> piece >= 0).forEach(piece -> makers[piece]++);
    given[island] =
        missing.stream()
            .filter(piece -> makers[piece] <= (othersAreSilent ? 1 : 0))
            .findFirst()
            .orElse(-1);
    return given[island] >= 0;
  }

  /** Follows the number of islands. */
  void keep(int islands) {
    int before = given.length;
    given = Arrays.copyOf(given, islands);
    Arrays.fill(given, Math.min(before, islands), islands, -1);
  }

  boolean underWay() {
    return !missing.isEmpty();
  }

  RegionalOrder order(int island) {
    int from = bounds[given[island]];
    int to = bounds[given[island] + 1];
    boolean sweep = stage == Stage.ONLY ? to - from <= LARGEST_SWEPT : stage == Stage.REPLACING;
    return new RegionalOrder.BuildPiece(from, to, stage == Stage.HASTY, sweep);
  }

  /**
   * Takes an island's round trip, from its lowest city on, and offers the tour if it was the last
   * of its lot.
   */
  void arrive(int island, int[] piece, Board board) {
    if (!hasOneFor(island)) {
      return;
    }
    System.arraycopy(piece, 0, cities, bounds[given[island]], piece.length);
    missing.clear(given[island]);
    int pieces = bounds.length - 1;
    int lot = stage == Stage.REPLACING ? (pieces + LOTS - 1) / LOTS : pieces;
    if (missing.cardinality() % lot == 0) {
      board.offer(Tour.of(graph, PieceJoiner.join(cities, bounds)), island, false);
    }
    if (missing.isEmpty() && stage == Stage.HASTY) {
      stage = Stage.REPLACING;
      missing.set(0, pieces);
      // A second copy of a hasty piece may still be on its way, and must not count as careful.
      Arrays.fill(given, -1);
    } else if (missing.isEmpty()) {
      cities = new int[0];
    }
  }

  void save(StateWriter out) {
    out.putInts(cities);
    out.putInts(bounds);
    out.putInts(given);
    out.putLongs(missing.toLongArray());
    out.putText(stage.name());
  }
}
