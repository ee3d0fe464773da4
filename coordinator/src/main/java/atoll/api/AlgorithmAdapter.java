package atoll.api;

import atoll.internal.coordinator.history.EpochTables;
import atoll.internal.engine.island.MigrationRule;
import atoll.internal.engine.island.MigrationSettings;
import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.UsersParts;
import atoll.internal.engine.problem.Trait;
import atoll.internal.engine.support.InputException;
import atoll.internal.engine.support.StateReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Presents a user's {@link Algorithm} to the islands and the coordinator as a built-in one. */
final class AlgorithmAdapter implements atoll.internal.engine.island.Algorithm {
  private final Algorithm algorithm;
  private final OwnParameters parameters;
  private final List<String> figures;

  AlgorithmAdapter(Algorithm algorithm) {
    this.algorithm = algorithm;
    List<Setting> settings = new ArrayList<>(algorithm.settings());
    algorithm.parameters().forEach((name, usual) -> settings.add(Setting.text(name, usual)));
    parameters = new OwnParameters(algorithm, algorithm.name(), settings);
    figures = List.copyOf(algorithm.figures());
    for (String figure : figures) {
      if (!figure.matches("[a-z][a-z0-9_]*")
          || EpochTables.TAKEN.contains(figure)
          || Collections.frequency(figures, figure) > 1) {
        throw new InputException(
            algorithm.name()
                + " has a figure named '"
                + figure
                + "'; use lower-case letters, digits and underscores, and a name that the history does not have");
      }
    }
  }

  /** Finds users' algorithms and policies on the class path. Only a service loader can reach it. */
  public static final class Source implements UsersParts {
    @Override
    public List<atoll.internal.engine.island.Algorithm> algorithms() {
      return OwnParameters.load(Algorithm.class, "an algorithm", AlgorithmAdapter::new);
    }

    @Override
    public List<MigrationRule> rules() {
      return OwnParameters.load(MigrationPolicy.class, "a migration policy", PolicyAdapter::new);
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
    return MigrationSettings.after(parameters.all(), MigrationSettings.OF_ONE_TOUR);
  }

  @Override
  public List<String> figures() {
    return figures;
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
        algorithm.searcher(translation.problem(), parameters.values(setup.settings())),
        figures,
        translation,
        island,
        saved);
  }

  @Override
  public StrategyAdapter strategy(Setup setup, @Nullable StateReader saved) {
    Translation translation = new Translation(setup);
    return new StrategyAdapter(
        algorithm.strategy(translation.problem(), parameters.values(setup.settings())),
        translation,
        setup,
        saved);
  }
}
