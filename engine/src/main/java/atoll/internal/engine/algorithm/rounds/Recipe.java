package atoll.internal.engine.algorithm.rounds;

import atoll.internal.engine.algorithm.lk.Lk;
import atoll.internal.engine.algorithm.tasks.PopulationTraffic;
import atoll.internal.engine.algorithm.tuning.Parameters;
import atoll.internal.engine.algorithm.tuning.Tuning;
import atoll.internal.engine.island.IdleSettings;
import atoll.internal.engine.island.MigrationSettings;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Topology;
import java.util.List;

/** What the algorithm's name and the user's settings ask of the search. */
record Recipe(RoundSearch algorithm, Setup setup) {
  /** The cities in a region of {@code regions}, unless there are too few for the islands. */
  private static final int OWN_REGION = 5000;

  private static final int SMALLEST_OWN_REGION = 200;
  private static final int SMALLEST_GIVEN_REGION = 16;

  int cities() {
    return setup.instance().size();
  }

  boolean kicks() {
    return !isEax() && !inside().equals("eax");
  }

  boolean breeds() {
    return !inside().equals("lk");
  }

  boolean repairsLongEdges() {
    return !isEax() && breeds() && setup.graph().embedding() != null;
  }

  private boolean isEax() {
    return algorithm.equals(RoundSearch.EAX);
  }

  private String inside() {
    return setup.settings().get(Parameters.INSIDE);
  }

  /** The cities in a region, or 0 to suit them to the pass. */
  int regionSize() {
    int given =
        setup.settings().getOr(Parameters.SIZE, setup.settings().get(Parameters.REGIONS_SIZE));
    if (given > 0) {
      return Math.max(SMALLEST_GIVEN_REGION, given);
    }
    if (algorithm.equals(RoundSearch.REGIONS)) {
      return Math.max(SMALLEST_OWN_REGION, Math.min(OWN_REGION, cities() / setup.islands()));
    }
    return isEax() ? cities() : 0;
  }

  double firstEffort() {
    Settings settings = setup.settings();
    if (settings.has(Parameters.EFFORT)) {
      return settings.get(Parameters.EFFORT);
    }
    double usual = settings.get(Parameters.EFFORT_OF_TWO) * Math.max(1, setup.islands() / 2.0);
    if (settings.has(Parameters.EFFORT_OF_TWO) || isEax()) {
      return usual;
    }
    return Math.max(
        settings.get(Parameters.EFFORT),
        Math.min(usual, Tuning.FIRST_ROUND_WORK * setup.islands() / cities()));
  }

  /** The share of an island's tours that leaves it at an exchange; 0 if none move. */
  double migration() {
    return setup.topology() == Topology.NONE || copiesMigrants()
        ? 0
        : setup.settings().get(Parameters.MIGRATION);
  }

  boolean copiesMigrants() {
    return PopulationTraffic.copies(setup, new MigrationSettings(setup));
  }

  /** The tours that an island of so many sends at an exchange. */
  int migrants(int tours) {
    return new MigrationSettings(setup)
        .size(tours - (int) (tours * (1 - setup.settings().get(Parameters.MIGRATION))));
  }

  /** A warning for each setting that was given and can have no effect. */
  List<String> warnings() {
    IdleSettings idle = new IdleSettings(setup);
    idle.add("the search never starts afresh; use --algorithm lk", Lk.PATIENCE);
    if (setup.settings().has(Parameters.EFFORT)) {
      idle.add(Parameters.EFFORT.key() + " is given too", Parameters.EFFORT_OF_TWO);
    }
    if (setup.settings().has(Parameters.SIZE)) {
      idle.add(Parameters.SIZE.key() + " is given too", Parameters.REGIONS_SIZE);
    }
    if (!kicks()) {
      idle.add("there are no kicks", Lk.CANDIDATES, Lk.NEIGHBOURS, Lk.BASIS, Lk.DEPTH, Lk.WALK);
    }
    if (!breeds()) {
      idle.add(
          "there is no population",
          Parameters.POPULATION,
          Parameters.CHILDREN,
          Parameters.NEIGHBOURS);
    }
    if (!breeds() || !hasTeams()) {
      String cause = "no two islands share the population of an area";
      idle.add(cause, Parameters.MIGRATION);
      idle.add(cause, MigrationSettings.OF_POPULATIONS);
      idle.addTopology(cause);
    } else if (setup.topology() == Topology.NONE) {
      idle.add("the topology is none", Parameters.MIGRATION);
    } else if (migration() == 0 && !copiesMigrants()) {
      idle.add(Parameters.MIGRATION.key() + " is 0", MigrationSettings.OF_POPULATIONS);
    } else if (setup.settings().get(MigrationSettings.SIZE) > 0) {
      idle.add(MigrationSettings.SIZE.key() + " is given too", Parameters.MIGRATION);
    }
    return idle.warnings();
  }

  /** Whether some round may have fewer areas than islands. */
  private boolean hasTeams() {
    int largest = regionSize() > 0 ? regionSize() : Tuning.LARGEST_AREA * 3 / 2;
    return Math.max(1, cities() / largest) < setup.islands();
  }
}
