package atoll.internal.engine.island;

import atoll.internal.engine.support.Rng;
import java.util.List;
import java.util.OptionalInt;

/** A user's migration policy, as the search sees it. It has no state. */
public interface MigrationRule {

  static List<MigrationRule> all() {
    return UsersParts.all().flatMap(parts -> parts.rules().stream()).toList();
  }

  String name();

  List<Parameter<?>> parameters();

  /** The other islands from which one takes tours now, each once. */
  int[] sources(Setup setup, int island, int[] neighbours, List<IslandStanding> islands, Rng rng);

  /**
   * Which of these tours leaves or, if not {@code leaving}, is replaced; empty to leave it to the
   * settings.
   */
  OptionalInt choose(Setup setup, long[] lengths, boolean leaving, Rng rng);
}
