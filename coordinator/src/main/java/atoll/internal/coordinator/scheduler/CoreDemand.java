package atoll.internal.coordinator.scheduler;

import atoll.internal.coordinator.run.Sharing;
import atoll.internal.coordinator.run.SolverSettings;
import java.util.function.IntUnaryOperator;

/**
 * The cores that a run asks for.
 *
 * @param here the most in this process
 * @param most on all the nodes together
 * @param remote whether workers' cores will do
 * @param byNeed whether it wants only a core for each island, or all within its reach
 * @param islandsOn its islands, for the cores within its reach
 */
record CoreDemand(
    int here,
    int most,
    boolean remote,
    boolean byNeed,
    IntUnaryOperator islandsOn,
    long bytesPerIsland) {
  static CoreDemand of(SolverSettings settings, long bytesPerIsland, Sharing sharing) {
    int threads = settings.threads();
    boolean limited = sharing.standing() && settings.given().contains("threads") && threads > 0;
    return new CoreDemand(
        threads,
        limited ? threads : Integer.MAX_VALUE,
        true,
        sharing.byNeed(),
        settings::islandsOn,
        bytesPerIsland);
  }

  static CoreDemand onlyHere(int cores) {
    return new CoreDemand(cores, cores, false, false, reach -> 1, 0);
  }

  CoreDemand withIslands(int islands) {
    return new CoreDemand(here, most, remote, byNeed, reach -> islands, bytesPerIsland);
  }
}
