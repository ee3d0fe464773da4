package atoll.internal.engine.algorithm.rounds;

import atoll.internal.engine.algorithm.tasks.CitySet;
import atoll.internal.engine.algorithm.tasks.Migrants;
import atoll.internal.engine.algorithm.tasks.Opening;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a search that an earlier release saved hands on, beside SOL_0.
 *
 * @param effort of its latest round; 0 before the first
 * @param pieces its first tour, which may be under way
 * @param populations those of the pass under way
 * @param seams the blocks of cities along that pass's borders
 */
public record CarriedSearch(
    double effort,
    @Nullable FirstTourPieces pieces,
    List<CarriedPopulation> populations,
    int[] seams) {
  /**
   * The population of one region.
   *
   * @param opening null if it had not begun
   */
  public record CarriedPopulation(
      CitySet region, double effort, @Nullable Opening opening, List<Migrants> tours) {}
}
