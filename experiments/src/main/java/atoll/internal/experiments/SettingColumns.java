package atoll.internal.experiments;

import atoll.internal.formats.write.Spreadsheet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The columns of {@code runs.csv} for the settings that differ between its runs. */
final class SettingColumns {
  /** The table has these already. */
  private static final List<String> PRESENT = List.of("algorithm", "islands");

  /** The table's columns of these names hold what a run had or did. */
  private static final List<String> TAKEN = List.of("threads", "epochs", "work");

  private final Experiment experiment;
  private final List<String> keys;

  /**
   * A parameter that only some algorithms have is left out while it has one value that nobody gave.
   */
  SettingColumns(Experiment experiment) {
    this.experiment = experiment;
    Map<String, Set<String>> values = new LinkedHashMap<>();
    Map<String, Integer> holders = new HashMap<>();
    Set<String> given = new HashSet<>();
    for (Experiment.Configuration configuration : experiment.configurations()) {
      for (int instance = 0; instance < experiment.instances().size(); instance++) {
        given.addAll(configuration.settings().get(instance).given());
        configuration
            .spelled(instance)
            .forEach(
                (key, value) -> {
                  values.computeIfAbsent(key, unused -> new HashSet<>()).add(value);
                  holders.merge(key, 1, Integer::sum);
                });
      }
    }
    int cells = experiment.configurations().size() * experiment.instances().size();
    values
        .entrySet()
        .removeIf(
            each ->
                PRESENT.contains(each.getKey())
                    || (each.getValue().size() == 1
                        && (holders.getOrDefault(each.getKey(), 0) == cells
                            || !given.contains(each.getKey()))));
    keys = List.copyOf(values.keySet());
  }

  List<String> titles() {
    return keys.stream()
        .map(key -> Spreadsheet.inert(TAKEN.contains(key) ? key + "_setting" : key))
        .toList();
  }

  /** A file of edges in a grid goes by its name. */
  List<String> cells(Trial trial) {
    Experiment.Configuration configuration = experiment.configurations().get(trial.configuration());
    Map<String, String> values = configuration.spelled(trial.instance());
    if (experiment.settings(trial).topology().highestIsland() > 0) {
      values.computeIfPresent("topology", configuration.point()::getOrDefault);
    }
    return keys.stream().map(key -> Spreadsheet.inert(values.getOrDefault(key, ""))).toList();
  }
}
