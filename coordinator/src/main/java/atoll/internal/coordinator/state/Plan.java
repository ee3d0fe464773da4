package atoll.internal.coordinator.state;

import atoll.internal.coordinator.checkpoint.Checkpoint;
import atoll.internal.coordinator.run.BoundGoal;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.engine.island.Setup;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run that is ready to start.
 *
 * @param settings with the island count decided
 * @param startNanos the {@link System#nanoTime()} from which its seconds count
 * @param initialPlaces the order of places that the setup's initial tour came from
 * @param joining orders of places that the strategy has not heard of yet
 * @param resumed the checkpoint to continue from
 * @param elastic whether it may add islands for workers that join: nobody chose their number, and
 *     no tour is promised for the seed
 * @param goal null unless the user wants a bound
 */
public record Plan(
    SolverSettings settings,
    Setup setup,
    LengthConverter lengths,
    long startNanos,
    int @Nullable [] initialPlaces,
    List<int[]> joining,
    @Nullable Checkpoint resumed,
    boolean elastic,
    @Nullable BoundGoal goal) {
  public Plan joinedBy(List<int[]> orders) {
    return new Plan(
        settings, setup, lengths, startNanos, initialPlaces, orders, resumed, elastic, goal);
  }

  Plan withIslands(int islands) {
    return new Plan(
        settings.withIslands(islands),
        setup.withIslands(islands),
        lengths,
        startNanos,
        initialPlaces,
        List.of(),
        null,
        elastic,
        goal);
  }
}
