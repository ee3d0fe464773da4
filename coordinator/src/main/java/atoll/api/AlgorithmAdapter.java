package atoll.api;

import atoll.internal.engine.algorithm.AlgorithmSource;
import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.problem.Trait;
import atoll.internal.engine.support.InputException;
import atoll.internal.engine.support.StateReader;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Presents a user's {@link Algorithm} to the islands and the coordinator as a built-in one. */
final class AlgorithmAdapter implements atoll.internal.engine.island.Algorithm {
  private final Algorithm algorithm;
  private final Map<String, Parameter<String>> parameters = new TreeMap<>();

  AlgorithmAdapter(Algorithm algorithm) {
    this.algorithm = algorithm;
    if (!algorithm.name().matches("[a-z0-9][a-z0-9-]*")) {
      throw new InputException(
          algorithm.getClass().getName()
              + " is named '"
              + algorithm.name()
              + "'; use lower-case letters, digits and hyphens");
    }
    algorithm
        .parameters()
        .forEach(
            (name, fallback) ->
                parameters.put(name, Parameter.text(algorithm.name() + "." + name, fallback, "")));
  }

  /** Finds users' algorithms on the class path. Only {@link ServiceLoader} can reach it. */
  public static final class Source implements AlgorithmSource {
    @Override
    public List<atoll.internal.engine.island.Algorithm> algorithms() {
      List<atoll.internal.engine.island.Algorithm> found = new ArrayList<>();
      try {
        ServiceLoader.load(Algorithm.class, Algorithm.class.getClassLoader())
            .forEach(algorithm -> found.add(new AlgorithmAdapter(algorithm)));
      } catch (ServiceConfigurationError | LinkageError e) {
        throw new InputException(
            "cannot load an algorithm from the class path: " + e.getMessage(), e);
      }
      return found;
    }
  }

  @Override
  public String name() {
    return algorithm.name();
  }

  @Override
  public String summary() {
    return algorithm.summary();
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.copyOf(parameters.values());
  }

  @Override
  public Set<Trait> handles() {
    Set<Trait> traits = EnumSet.of(Trait.NO_COORDINATES);
    algorithm.handles().forEach(feature -> traits.add(Trait.valueOf(feature.name())));
    return traits;
  }

  @Override
  public SearcherAdapter searcher(Setup setup, int island, @Nullable StateReader saved) {
    Translation translation = new Translation(setup);
    return new SearcherAdapter(
        algorithm.searcher(translation.problem(), values(setup)),
        translation,
        setup,
        island,
        saved);
  }

  @Override
  public StrategyAdapter strategy(Setup setup, @Nullable StateReader saved) {
    Translation translation = new Translation(setup);
    return new StrategyAdapter(
        algorithm.strategy(translation.problem(), values(setup)), translation, setup, saved);
  }

  private Map<String, String> values(Setup setup) {
    Map<String, String> values = new TreeMap<>();
    parameters.forEach((name, parameter) -> values.put(name, setup.settings().get(parameter)));
    return values;
  }
}
