package atoll.internal.engine.algorithm.rounds;

import atoll.internal.engine.algorithm.eax.Seeding;
import atoll.internal.engine.algorithm.tasks.Task;
import atoll.internal.engine.algorithm.tuning.Tuning;
import atoll.internal.engine.island.Board;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Construction;
import atoll.internal.engine.tour.Tour;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The first tour, built on every island at once. Each island makes a round trip through one range
 * of the cities, for the {@link PieceJoiner}. A matrix, or a graph with fixed edges, is one piece.
 * It is built even where the user gave a tour, which stays SOL_0 only if it is shorter.
 *
 * <p>Where one population will have all the cities, its ascent is one thread's work. So every
 * second island does that now, in place of a piece.
 *
 * <p>Where each island has very many cities, they are cut into more pieces than islands, and built
 * twice. Hasty pieces give the run an answer, but the search is slow to mend their long edges. So
 * careful ones then replace them, a few at a time.
 */
public final class FirstTourPieces {
  private static final int NOTHING = -1;
  private static final int ASCENT = -2;

  private enum Stage {
    ONLY,
    HASTY,
    REPLACING
  }

  private final Graph graph;

  /** Each piece's round trip, in place of its range; empty once the tour is out. */
  private int[] cities;

  /** Where each piece begins, and the last ends. */
  private int[] bounds;

  /** For each island the piece that it is to make, or one of the two above. */
  private int[] given;

  private final BitSet missing;
  private Stage stage;

  /** Not saved: it only warms a process up, and the orders that use it follow at once. */
  private Seeding ascent = Seeding.QUICK;

  /** Release 1.1.0 saved the same layout. */
  public FirstTourPieces(Graph graph, @Nullable StateReader saved) {
    this.graph = graph;
    cities = saved == null ? new int[0] : saved.getInts();
    bounds = saved == null ? new int[0] : saved.getInts();
    given = saved == null ? new int[0] : saved.getInts();
    missing = saved == null ? new BitSet() : BitSet.valueOf(saved.getLongs());
    stage = saved == null ? Stage.ONLY : Stage.valueOf(saved.getText());
  }

  void begin(int islands, @Nullable Seeding toAscendFor) {
    int builders = toAscendFor == null ? islands : (islands + 1) / 2;
    ascent = toAscendFor == null ? ascent : toAscendFor;
    cities = Construction.quick(graph);
    int pieces = 1;
    stage = Stage.ONLY;
    if (graph.embedding() != null && !graph.hasFixedEdges()) {
      int each = cities.length / builders / Tuning.QUEUED_PIECE;
      stage = each > 1 ? Stage.HASTY : Stage.ONLY;
      pieces =
          each > 1 ? builders * each : Math.min(builders, cities.length / Tuning.SMALLEST_PIECE);
    }
    bounds = PieceJoiner.bounds(cities.length, Math.max(1, pieces));
    missing.set(0, bounds.length - 1);
    given = new int[islands];
    Arrays.setAll(given, island -> toAscendFor != null && island % 2 == 1 ? ASCENT : NOTHING);
  }

  public boolean underWay() {
    return !missing.isEmpty();
  }

  /** The islands that are making a piece which is still missing. */
  IntStream atWork() {
    return IntStream.range(0, given.length).filter(this::isAtPiece);
  }

  private boolean isAtPiece(int island) {
    return island < given.length && given[island] >= 0 && missing.get(given[island]);
  }

  /**
   * Says whether a free island has a task. Unless that is the ascent, it gets a missing piece that
   * nobody has or, if the others are silent, that only one has.
   */
  boolean claim(int island, boolean othersAreSilent) {
    keep(Math.max(given.length, island + 1));
    if (given[island] == NOTHING) {
      int[] makers = new int[bounds.length];
      atWork().forEach(other -> makers[given[other]]++);
      given[island] =
          missing.stream()
              .filter(piece -> makers[piece] <= (othersAreSilent ? 1 : 0))
              .findFirst()
              .orElse(NOTHING);
    }
    return given[island] != NOTHING;
  }

  /** Follows the number of islands. */
  void keep(int islands) {
    int before = given.length;
    given = Arrays.copyOf(given, islands);
    Arrays.fill(given, Math.min(before, islands), islands, NOTHING);
  }

  /** The task that the island has claimed. */
  Task task(int island) {
    if (given[island] == ASCENT) {
      given[island] = NOTHING;
      return new Task.Ascend(ascent);
    }
    int from = bounds[given[island]];
    int to = bounds[given[island] + 1];
    boolean sweep =
        stage == Stage.ONLY ? to - from <= Tuning.LARGEST_SWEPT_PIECE : stage == Stage.REPLACING;
    return new Task.BuildPiece(from, to, stage == Stage.HASTY, sweep);
  }

  /** Takes an island's round trip, and offers the tour if it was the last of its lot. */
  void arrive(int island, int[] piece, Board board) {
    boolean wanted = isAtPiece(island);
    int number = given[island];
    given[island] = NOTHING;
    if (!wanted) {
      return;
    }
    System.arraycopy(piece, 0, cities, bounds[number], piece.length);
    missing.clear(number);
    int pieces = bounds.length - 1;
    int lot =
        stage == Stage.REPLACING ? (pieces + Tuning.PIECE_LOTS - 1) / Tuning.PIECE_LOTS : pieces;
    if (missing.cardinality() % lot != 0) {
      return;
    }
    Tour joined = Tour.of(graph, PieceJoiner.join(cities, bounds));
    board.offer(joined, island, false);
    if (stage == Stage.HASTY && board.bestLength() > Tuning.CAREFUL_SHARE * joined.length()) {
      stage = Stage.REPLACING;
      missing.set(0, pieces);
      // A second copy of a hasty piece may still be on its way, and must not count as careful.
      Arrays.fill(given, NOTHING);
    } else if (missing.isEmpty()) {
      cities = new int[0];
    }
  }

  void save(StateWriter out) {
    out.putInts(cities).putInts(bounds).putInts(given).putLongs(missing.toLongArray());
    out.putText(stage.name());
  }
}
