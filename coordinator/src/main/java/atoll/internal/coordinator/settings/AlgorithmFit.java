package atoll.internal.coordinator.settings;

import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.IdleSettings;
import atoll.internal.engine.island.MigrationSettings;
import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.problem.Trait;
import atoll.internal.engine.support.InputException;
import java.util.ArrayList;
import java.util.List;

/** Tells the user where an algorithm does not suit the problem or the settings. */
public final class AlgorithmFit {
  private AlgorithmFit() {}

  /** Refuses an instance that the algorithm cannot handle, naming one that can. */
  public static void require(Algorithm algorithm, Instance instance) {
    for (Trait trait : Trait.values()) {
      if (instance.traits().contains(trait) && !algorithm.handles().contains(trait)) {
        throw new InputException(
            algorithm.name() + " cannot handle " + trait.description() + "; use --algorithm auto");
      }
      if (algorithm.needs().contains(trait) && !instance.traits().contains(trait)) {
        throw new InputException(
            algorithm.name() + " is only for " + trait.description() + "; use --algorithm auto");
      }
    }
  }

  /** An algorithm's warnings, and one for each setting of migration that it cannot honour. */
  public static List<String> warnings(Algorithm algorithm, Setup setup) {
    List<Parameter<?>> lacking = new ArrayList<>(MigrationSettings.OF_POPULATIONS);
    lacking.removeAll(algorithm.parameters());
    List<String> warnings = new ArrayList<>(algorithm.warnings(setup));
    warnings.addAll(
        new IdleSettings(setup).add(algorithm.name() + " cannot honour it", lacking).warnings());
    int linked = setup.topology().highestIsland();
    if (linked > 0 && linked != setup.islands()) {
      warnings.add(
          "the topology's edges go up to island "
              + linked
              + ", and the run has "
              + setup.islands()
              + " islands");
    }
    return warnings;
  }
}
