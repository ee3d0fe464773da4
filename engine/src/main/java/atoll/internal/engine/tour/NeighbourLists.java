package atoll.internal.engine.tour;

import static java.util.Objects.requireNonNull;

import atoll.internal.engine.problem.Embedding;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Cancellation;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Builds a graph's {@link Neighbours} once for a process; threads that ask together share the work.
 *
 * <p>A list has up to k entries. A hub with a free end comes first in every list, on top of the k.
 * A city with two fixed edges can take no other, so it is in no list and its own is empty. Cities
 * on one point count as one neighbour. Nearness is judged in the {@linkplain Graph#embedding()
 * embedding} where there is one, and the order by true distance.
 */
public final class NeighbourLists {
  private static final int ROUGH_WINDOW = 10;

  private record ListsKey(int k, boolean spread) {}

  private record Unfinished(RowFinder finder, NeighbourTable table, SharedWork batches) {}

  private final SharedWork drafting = new SharedWork(1);

  /** Emptied at the end, which frees the spatial index. */
  private final AtomicReference<@Nullable Unfinished> draft = new AtomicReference<>();

  private final SharedWork.Once<Neighbours> result = new SharedWork.Once<>();

  private NeighbourLists() {}

  /** Each city's k nearest. */
  public static Neighbours nearest(Graph graph, int k, Cancellation cancel) {
    return shared(graph, k, false, cancel);
  }

  /**
   * Up to k/4 nearest in each quadrant round a city, filled up to k with the nearest, so that the
   * lists link clusters. A matrix has {@linkplain MatrixRows relative neighbours} instead.
   */
  public static Neighbours quadrant(Graph graph, int k, Cancellation cancel) {
    return shared(graph, k, true, cancel);
  }

  /**
   * Each city's k nearest among those with near numbers. For points these are most of the true
   * ones, and need no spatial index.
   */
  public static Neighbours rough(Graph graph, int k, Cancellation cancel) {
    NeighbourTable table = new NeighbourTable(graph, k);
    Shortlist row = new Shortlist(k);
    int[] open = NeighbourTable.openCities(graph);
    for (int at = 0; at < open.length; at++) {
      cancel.poll(at);
      row.clear();
      for (int away = 1; away <= ROUGH_WINDOW; away++) {
        for (int other = at - away; other <= at + away; other += 2 * away) {
          if (other >= 0 && other < open.length && !graph.isFixed(open[at], open[other])) {
            row.offer(open[other], graph.distance(open[at], open[other]));
          }
        }
      }
      table.write(open[at], row);
    }
    return table.finish();
  }

  private static Neighbours shared(Graph graph, int k, boolean spread, Cancellation cancel) {
    ListsKey key = new ListsKey(Math.max(1, Math.min(k, graph.size() - 1)), spread);
    return graph.shared(key, NeighbourLists.class, NeighbourLists::new).build(graph, key, cancel);
  }

  private Neighbours build(Graph graph, ListsKey key, Cancellation cancel) {
    drafting.complete(cancel, unused -> draft.set(draft(graph, key, cancel)));
    Unfinished current = draft.get();
    if (current != null) {
      current.batches.complete(cancel, batch -> current.finder.fill(batch, current.table, cancel));
    }
    return result.get(cancel, () -> requireNonNull(draft.getAndSet(null)).table.finish());
  }

  private static Unfinished draft(Graph graph, ListsKey key, Cancellation cancel) {
    Embedding embedding = graph.embedding();
    RowFinder finder =
        embedding == null
            ? new MatrixRows(graph, key.k, key.spread)
            : new PointRows(graph, embedding, key.k, key.spread, cancel);
    cancel.check();
    return new Unfinished(
        finder, new NeighbourTable(graph, key.k), new SharedWork(finder.batches()));
  }
}
