package atoll.internal.engine.algorithm;

import atoll.internal.engine.algorithm.auto.Auto;
import atoll.internal.engine.algorithm.ga.Genetic;
import atoll.internal.engine.algorithm.lk.Lk;
import atoll.internal.engine.algorithm.ordinal.OrdinalGenetic;
import atoll.internal.engine.algorithm.ratsp.RaTsp;
import atoll.internal.engine.algorithm.released.FormerSearches;
import atoll.internal.engine.algorithm.rounds.RoundSearch;
import atoll.internal.engine.algorithm.sa.Annealing;
import atoll.internal.engine.algorithm.saax.ArchiveAnnealing;
import atoll.internal.engine.algorithm.som.SelfOrganisingMap;
import atoll.internal.engine.algorithm.timed.TimedSearch;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.SavedSearch;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.island.UsersParts;
import atoll.internal.engine.support.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The built-in algorithms. A new one is a package and a line here. */
public final class Algorithms {
  private Algorithms() {}

  public static List<Algorithm> all() {
    List<Algorithm> all = new ArrayList<>();
    // Tuned for speed.
    all.add(new Auto());
    all.add(new Lk());
    all.add(RoundSearch.EAX);
    all.add(RoundSearch.REGIONS);
    all.add(RoundSearch.REGIONAL_EAX);

    // From the papers.
    all.addAll(RaTsp.variants());
    all.addAll(Annealing.variants());
    all.add(new Genetic());
    all.add(new ArchiveAnnealing());
    all.add(new SelfOrganisingMap());

    // For time-dependent costs.
    all.add(new OrdinalGenetic());
    all.add(new TimedSearch());

    return withUsers(all);
  }

  /** Adds the algorithms that users put on the class path. */
  private static List<Algorithm> withUsers(List<Algorithm> all) {
    for (Algorithm added :
        UsersParts.all().flatMap(parts -> parts.algorithms().stream()).toList()) {
      if (all.stream().anyMatch(algorithm -> algorithm.name().equals(added.name()))) {
        throw new InputException(
            "an algorithm on the class path is named '" + added.name() + "', which is taken");
      }
      all.add(added);
    }
    return List.copyOf(all);
  }

  public static Algorithm named(String name) {
    List<Algorithm> all = all();
    return all.stream()
        .filter(algorithm -> algorithm.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "unknown algorithm '"
                        + name
                        + "'; use one of "
                        + all.stream().map(Algorithm::name).collect(Collectors.joining(", "))));
  }

  /**
   * For a search of checkpoint format 1 or 2, a strategy that goes on with it on new searchers. It
   * is empty where the algorithm still reads what it saved then.
   */
  public static Optional<Strategy> migrated(String name, Setup setup, SavedSearch saved) {
    return FormerSearches.continuing(name, setup, saved);
  }
}
