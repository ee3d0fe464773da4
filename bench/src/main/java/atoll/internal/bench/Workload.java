package atoll.internal.bench;

import atoll.internal.coordinator.instances.Sources;
import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.PlainLoop;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.formats.ReadOptions;
import java.io.InputStream;
import java.util.Map;

/** An algorithm with its defaults, on a file or generator. */
record Workload(Algorithm algorithm, Reduction reduction) {
  static final long SEED = 1;

  static Workload of(String algorithm, String problem) {
    return new Workload(
        Algorithms.named(algorithm),
        Reduction.of(
            Sources.load(problem, ReadOptions.AUTO, InputStream.nullInputStream()).problem()));
  }

  int islands() {
    return algorithm.defaultIslands(1);
  }

  PlainLoop loop(boolean ownBudget) {
    return new PlainLoop(algorithm, setup(Map.of(), SEED, ownBudget));
  }

  Setup setup(Map<String, String> parameters, long seed, boolean ownBudget) {
    return new Setup(
        reduction.instance(),
        new Settings(parameters),
        seed,
        islands(),
        Topology.STAR,
        ownBudget,
        null);
  }
}
