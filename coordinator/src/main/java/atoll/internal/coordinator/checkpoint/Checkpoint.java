package atoll.internal.coordinator.checkpoint;

import atoll.internal.coordinator.run.Mode;
import atoll.internal.coordinator.run.RunHistory;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Topology;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything needed to continue a run.
 *
 * @param format that of its file, which says how to read the states and orders
 * @param fingerprint the problem's, from {@code ProblemCodec}
 * @param proving whether the states and orders are those of a search with its bound beside it
 * @param initialPlaces the user's starting order of places
 * @param seconds the time searched so far
 * @param bestPlaces the best order of places, or empty before the first tour. It needs no algorithm
 *     to read, so it outlives any change to the searchers.
 * @param board from {@code Board.save}
 * @param strategy from {@code Strategy.save}
 */
public record Checkpoint(
    int format,
    String fingerprint,
    String algorithm,
    Settings parameters,
    long seed,
    Mode mode,
    Topology topology,
    boolean ownBudget,
    boolean proving,
    int @Nullable [] initialPlaces,
    double seconds,
    int[] bestPlaces,
    byte[] board,
    byte[] strategy,
    List<SavedIsland> islands,
    RunHistory history) {
  public Checkpoint withHistory(RunHistory other) {
    return with(format, proving, strategy, islands, other);
  }

  /** With a search in today's format. */
  Checkpoint withSearch(boolean withBound, byte[] newStrategy, List<SavedIsland> newIslands) {
    return with(CheckpointFile.VERSION, withBound, newStrategy, newIslands, history);
  }

  private Checkpoint with(
      int newFormat,
      boolean withBound,
      byte[] newStrategy,
      List<SavedIsland> newIslands,
      RunHistory other) {
    return new Checkpoint(
        newFormat,
        fingerprint,
        algorithm,
        parameters,
        seed,
        mode,
        topology,
        ownBudget,
        withBound,
        initialPlaces,
        seconds,
        bestPlaces,
        board,
        newStrategy,
        newIslands,
        other);
  }
}
