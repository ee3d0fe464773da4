package atoll.internal.engine.algorithm.regional;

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
 * The first tour, built on every island at once. Cities are numbered along a space-filling curve,
 * so a range of them is a compact area that touches the next. Each island makes a round trip
 * through one, and each round trip is let into the one before where they touch. A matrix, or a
 * graph with fixed edges, is one piece.
 */
final class FirstTourPieces {
  /** Borders spoil smaller pieces by more than their speed is worth. */
  private static final int SMALLEST_PIECE = 4000;

  /**
   * A piece of up to this many cities is improved too. A larger one comes back first, so that there
   * is a tour.
   */
  private static final int LARGEST_SWEPT = 100_000;

  private final Graph graph;

  /** Each piece's round trip, in place of its range; empty once the tour is out. */
  private int[] cities;

  /** Where each piece begins, and the last ends. */
  private int[] bounds;

  /** The piece that each island is to make, or −1. */
  private int[] given;

  private final BitSet missing;

  FirstTourPieces(Graph graph, @Nullable StateReader saved) {
    this.graph = graph;
    cities = saved == null ? new int[0] : saved.getInts();
    bounds = saved == null ? new int[0] : saved.getInts();
    given = saved == null ? new int[0] : saved.getInts();
    missing = saved == null ? new BitSet() : BitSet.valueOf(saved.getLongs());
  }

  void begin(int islands) {
    cities = Construction.quick(graph);
    int pieces =
        graph.embedding() == null || graph.hasFixedEdges()
            ? 1
            : Math.max(1, Math.min(islands, cities.length / SMALLEST_PIECE));
    bounds =
        IntStream.rangeClosed(0, pieces)
            .map(piece -> (int) ((long) cities.length * piece / pieces))
            .toArray();
    missing.set(0, pieces);
    given = IntStream.range(0, islands).map(island -> island < pieces ? island : -1).toArray();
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
    return new RegionalOrder.BuildPiece(from, to, to - from <= LARGEST_SWEPT);
  }

  /**
   * Takes an island's round trip, from its lowest city on, and offers the tour if it was the last.
   */
  void arrive(int island, int[] piece, Board board) {
    if (hasOneFor(island)) {
      System.arraycopy(piece, 0, cities, bounds[given[island]], piece.length);
      missing.clear(given[island]);
      if (missing.isEmpty()) {
        offer(island, board);
      }
    }
  }

  /**
   * The tour goes out through each piece as far as its highest city, and comes back through the
   * rest of each.
   */
  private void offer(int island, Board board) {
    int[] tour = new int[cities.length];
    int out = 0;
    int back = tour.length;
    for (int piece = 0; piece + 1 < bounds.length; piece++) {
      int turn = bounds[piece];
      while (cities[turn] != bounds[piece + 1] - 1) {
        turn++;
      }
      int outward = turn + 1 - bounds[piece];
      int homeward = bounds[piece + 1] - turn - 1;
      System.arraycopy(cities, bounds[piece], tour, out, outward);
      System.arraycopy(cities, turn + 1, tour, back - homeward, homeward);
      out += outward;
      back -= homeward;
    }
    board.offer(Tour.of(graph, tour), island, false);
    cities = new int[0];
  }

  void save(StateWriter out) {
    out.putInts(cities);
    out.putInts(bounds);
    out.putInts(given);
    out.putLongs(missing.toLongArray());
  }
}
