package atoll.internal.coordinator.checkpoint;

import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.island.SavedSearch;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
import java.util.List;

/** Brings the search of an earlier checkpoint format up to date. */
public final class CheckpointMigration {
  /** From this format on, a search whose state changes gives that state a version of its own. */
  private static final int FIRST_UNMIGRATED = 3;

  private CheckpointMigration() {}

  /**
   * The checkpoint as today's algorithm reads it. The islands keep their totals.
   *
   * @param setup with the checkpoint's number of islands
   */
  public static Checkpoint current(Checkpoint saved, Setup setup) {
    return saved.format() >= FIRST_UNMIGRATED
        ? saved
        : Algorithms.migrated(saved.algorithm(), setup, search(saved))
            .map(strategy -> continuedBy(strategy, saved))
            .orElse(saved);
  }

  /** The part of a checkpoint that belongs to its algorithm. */
  public static SavedSearch search(Checkpoint saved) {
    return new SavedSearch(
        Tour.readOptional(new StateReader(saved.board())),
        saved.strategy(),
        saved.islands().stream()
            .map(island -> new SavedSearch.SavedSearcher(island.snapshot(), island.orders()))
            .toList());
  }

  private static Checkpoint continuedBy(Strategy strategy, Checkpoint saved) {
    StateWriter state = new StateWriter();
    strategy.save(state);
    return saved.withSearch(
        state.toBytes(),
        saved.islands().stream().map(CheckpointMigration::withNewSearcher).toList());
  }

  private static SavedIsland withNewSearcher(SavedIsland island) {
    return new SavedIsland(
        island.epochs(),
        island.crossovers(),
        island.work(),
        island.best(),
        island.busySeconds(),
        island.restores(),
        island.finished(),
        null,
        island.epochs(),
        List.of(),
        false);
  }
}
