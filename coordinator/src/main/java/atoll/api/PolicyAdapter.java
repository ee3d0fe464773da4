package atoll.api;

import atoll.internal.engine.island.IslandStanding;
import atoll.internal.engine.island.MigrationRule;
import atoll.internal.engine.island.MigrationSettings;
import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.support.InputException;
import atoll.internal.engine.support.Rng;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Presents a user's {@link MigrationPolicy} to the search, and checks its answers. */
final class PolicyAdapter implements MigrationRule {
  private final MigrationPolicy policy;
  private final OwnParameters parameters;

  PolicyAdapter(MigrationPolicy policy) {
    this.policy = policy;
    parameters = new OwnParameters(policy, policy.name(), policy.settings());
    if (policy.name().equals(MigrationSettings.POLICY.fallback())) {
      throw new InputException("a migration policy cannot be named '" + policy.name() + "'");
    }
  }

  @Override
  public String name() {
    return policy.name();
  }

  @Override
  public List<Parameter<?>> parameters() {
    return parameters.all();
  }

  @Override
  public int[] sources(
      Setup setup, int island, int[] neighbours, List<IslandStanding> islands, Rng rng) {
    MigrationView view =
        new MigrationView(
            island,
            neighbours,
            islands,
            setup.instance().scale(),
            parameters.values(setup.settings()),
            rng::nextLong);
    return policy.sources(view).stream()
        .mapToInt(source -> checked(source, islands.size(), "island"))
        .filter(source -> source != island)
        .distinct()
        .toArray();
  }

  @Override
  public OptionalInt choose(Setup setup, long[] lengths, boolean leaving, Rng rng) {
    double[] shown =
        Arrays.stream(lengths).mapToDouble(length -> length / setup.instance().scale()).toArray();
    Map<String, String> values = parameters.values(setup.settings());
    OptionalInt index =
        leaving
            ? policy.leaving(shown, values, rng::nextLong)
            : policy.replaced(shown, values, rng::nextLong);
    index.ifPresent(chosen -> checked(chosen, lengths.length, "tour"));
    return index;
  }

  private int checked(int index, int count, String noun) {
    if (index < 0 || index >= count) {
      throw new IllegalArgumentException(
          "the migration policy "
              + name()
              + " chose "
              + noun
              + " "
              + index
              + ", not one from 0 to "
              + (count - 1));
    }
    return index;
  }
}
