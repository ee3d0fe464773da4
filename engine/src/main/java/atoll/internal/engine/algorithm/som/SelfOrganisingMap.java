package atoll.internal.engine.algorithm.som;

import atoll.internal.engine.algorithm.walk.Migration;
import atoll.internal.engine.island.DescribedAlgorithm;
import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.support.StateReader;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Angéniol's elastic ring as improved by Nishimi and Kato. Each island has its own ring. */
public final class SelfOrganisingMap extends DescribedAlgorithm {
  static final String ONE_NODE = "one-node";
  static final String CIRCLE = "circle";
  static final String RANDOM = "random";

  static final Parameter<String> START =
      Parameter.choice("som.start", List.of(CIRCLE, RANDOM, ONE_NODE), "the start ring");
  static final Parameter<Double> GAIN =
      Parameter.real(
          "som.gain",
          0,
          0,
          1_000_000,
          "G: the first reach of a pull, in nodes; 0 means 10, or 20 from 500 cities and 40 from 1,000");
  static final Parameter<Double> ALPHA =
      Parameter.real(
          "som.alpha", 0.95, 0.01, 0.999, "the first factor by which G falls after a sweep");
  static final Parameter<Double> GAMMA =
      Parameter.real("som.gamma", -0.4, -10, 10, "the change in alpha for each new node per city");
  static final Parameter<Integer> IDLE_SWEEPS =
      Parameter.whole(
          "som.idle-sweeps", 3, 1, 100, "a node that wins nothing for this many sweeps is deleted");
  static final Parameter<Double> CUT_OFF =
      Parameter.real(
          "som.cut-off",
          0.001,
          1e-15,
          1,
          "a node pulled by less than this share of the winner's pull stays still");
  static final Parameter<Integer> COLD_SWEEPS =
      Parameter.whole(
          "som.cold-sweeps",
          20,
          1,
          1_000_000,
          "the most sweeps after G is so small that only winners move");

  /** A node takes 24 bytes in the plane; there are up to three for each city, in three copies. */
  private static final long BYTES_PER_CITY = 256;

  static double firstGain(Settings settings, int cities) {
    double chosen = settings.get(GAIN);
    return chosen > 0 ? chosen : cities < 500 ? 10 : cities < 1000 ? 20 : 40;
  }

  public SelfOrganisingMap() {
    super("som", "a self-organising ring of nodes that the cities pull into a tour", Set.of(), 1);
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(START, GAIN, ALPHA, GAMMA, IDLE_SWEEPS, CUT_OFF, COLD_SWEEPS);
  }

  @Override
  public List<String> warnings(Setup setup) {
    return setup.topology() == Topology.STAR || setup.topology() == Topology.NONE
        ? List.of()
        : List.of("som's islands exchange nothing, so the topology has no effect");
  }

  @Override
  public long bytesPerIsland(Instance instance, Settings settings) {
    return BYTES_PER_CITY * instance.size();
  }

  @Override
  public Searcher searcher(Setup setup, int island, @Nullable StateReader saved) {
    return new RingSearcher(setup, island, saved);
  }

  @Override
  public Strategy strategy(Setup setup, @Nullable StateReader saved) {
    return new Migration(setup, false, saved);
  }
}
