package atoll.internal.coordinator.checkpoint;

import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.island.SavedSearch;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
import atoll.internal.prover.island.ProvingAlgorithm;
import java.util.ArrayList;
import java.util.List;

/** Brings a saved search into the form that its run needs: today's format, and with its bound. */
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

  /** A search that ran alone, as one with a bound beside it that has yet to begin. */
  public static Checkpoint adopted(Checkpoint saved, ProvingAlgorithm both, Setup setup) {
    List<SavedIsland> islands = saved.islands();
    Strategy strategy =
        both.adoptedStrategy(
            setup,
            saved.strategy(),
            island -> islands.get(island).unanswered(),
            island -> islands.get(island).finished());
    List<SavedIsland> adopted = new ArrayList<>();
    for (SavedIsland island : islands) {
      byte[] snapshot = island.snapshot();
      adopted.add(
          new SavedIsland(
              island.epochs(),
              island.crossovers(),
              island.work(),
              island.best(),
              island.busySeconds(),
              island.restores(),
              false,
              snapshot == null
                  ? null
                  : StateWriter.bytesOf(
                      both.adoptedSearcher(setup, adopted.size(), snapshot)::save),
              island.snapshotEpoch(),
              island.orders().stream().map(ProvingAlgorithm::adoptedOrder).toList(),
              island.unanswered()));
    }
    return saved.withSearch(true, StateWriter.bytesOf(strategy::save), adopted);
  }

  private static Checkpoint continuedBy(Strategy strategy, Checkpoint saved) {
    return saved.withSearch(
        false,
        StateWriter.bytesOf(strategy::save),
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
