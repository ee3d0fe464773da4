package atoll.internal.bench;

import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.PlainLoop;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.formats.ProblemSource;
import atoll.internal.formats.ReadOptions;
import java.io.InputStream;

/** An algorithm with its defaults, on a file or generator. */
record Workload(Algorithm algorithm, Reduction reduction) {
  static final long SEED = 1;

  static Workload of(String algorithm, String problem) {
    return new Workload(
        Algorithms.named(algorithm),
        Reduction.of(
            ProblemSource.load(problem, ReadOptions.AUTO, InputStream.nullInputStream())
                .problem()));
  }

  int islands() {
    return algorithm.defaultIslands(1);
  }

  PlainLoop loop(boolean ownBudget) {
    return new PlainLoop(
        algorithm,
        new Setup(
            reduction.instance(),
            Settings.DEFAULTS,
            SEED,
            islands(),
            Topology.STAR,
            ownBudget,
            null));
  }
}
