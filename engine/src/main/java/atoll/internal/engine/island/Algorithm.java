package atoll.internal.engine.island;

import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Trait;
import atoll.internal.engine.support.StateReader;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A way to search: a searcher for each island and a strategy for the coordinator. It has no state.
 */
public interface Algorithm {
  /** Problems of up to this many places are always solved exactly, so no searcher meets one. */
  int TRIVIAL = 4;

  /** The name after {@code --algorithm}. */
  String name();

  /** One line for {@code atoll algorithms}. */
  String summary();

  List<Parameter<?>> parameters();

  /** The names of its own figures in a {@link Survey}. */
  default List<String> figures() {
    return List.of();
  }

  /** The traits that an instance may have. */
  Set<Trait> handles();

  /** The traits that an instance must have. */
  default Set<Trait> needs() {
    return Set.of();
  }

  /** The number of islands when the user names none, given the cores of all the nodes. */
  default int defaultIslands(int cores) {
    return cores;
  }

  /**
   * The most places for which the exact method answers in this algorithm's stead. With more than
   * {@link #TRIVIAL}, a run with no stop rule also proves a somewhat larger problem.
   */
  default int exactUpTo(Problem problem, Settings settings) {
    return TRIVIAL;
  }

  /** What the user should know before the search starts, such as a budget of many hours. */
  default List<String> warnings(Setup setup) {
    return List.of();
  }

  /** Roughly the heap that one island needs, for refusing a run that cannot fit. */
  default long bytesPerIsland(Instance instance, Settings settings) {
    return 64L * instance.size();
  }

  /**
   * Roughly the most that one searcher saves. The coordinator holds a snapshot of each, and the
   * orders since.
   */
  default long snapshotBytes(Instance instance, Settings settings) {
    return 16L * instance.size();
  }

  /**
   * A new searcher, or one restored from {@link Searcher#save}. Heavy set-up waits for the first
   * epoch.
   */
  Searcher searcher(Setup setup, int island, @Nullable StateReader saved);

  /** A new strategy, or one restored from {@link Strategy#save}. */
  Strategy strategy(Setup setup, @Nullable StateReader saved);
}
