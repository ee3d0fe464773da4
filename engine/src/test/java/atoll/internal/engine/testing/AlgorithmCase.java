package atoll.internal.engine.testing;

import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.PlainLoop;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.formats.generate.Generators;

/**
 * One algorithm on one problem with some settings, from which a test takes the kind of run that it
 * needs.
 */
public record AlgorithmCase(Algorithm algorithm, Instance instance, Settings settings) {
  /** The settings are keys and values in turn, as {@link Islands#settings} takes them. */
  public static AlgorithmCase of(String algorithm, String generator, Object... settings) {
    return new AlgorithmCase(
        Algorithms.named(algorithm),
        Reduction.of(Generators.generate(generator)).instance(),
        Islands.settings(algorithm, settings));
  }

  /** A run with no stop rule and the algorithm's own number of islands. */
  public Setup ownBudget(long seed) {
    return new Setup(
        instance, settings, seed, algorithm.defaultIslands(1), Topology.STAR, true, null);
  }

  public PlainLoop finish(long seed) {
    PlainLoop loop = new PlainLoop(algorithm, ownBudget(seed));
    loop.run(Long.MAX_VALUE);
    return loop;
  }

  /** The length, in the input's units, that a run on its own budget ends with. */
  public double length(long seed) {
    return finish(seed).best().length() / instance.scale();
  }

  /** A run that goes on for ever. */
  public Islands islands(int count, Topology topology) {
    return new Islands(algorithm, new Setup(instance, settings, 1, count, topology, false, null));
  }
}
