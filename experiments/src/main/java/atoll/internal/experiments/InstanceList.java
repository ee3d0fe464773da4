package atoll.internal.experiments;

import atoll.internal.coordinator.instances.DataFolder;
import atoll.internal.coordinator.instances.TsplibInstance;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** One list of instances in an experiment file, from its entries to their problems. */
final class InstanceList {
  private final List<InstanceEntry> present = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();
  private final ExperimentFile file;
  private final Consumer<String> warnings;

  InstanceList(ExperimentFile file, Entry listed, Consumer<String> warnings) {
    this.file = file;
    this.warnings = warnings;
    for (InstanceEntry instance : entries(file, listed, warnings)) {
      if (instance.leftOut()) {
        leftOut.add(instance.source().text());
        warnings.accept(
            "leaving out "
                + instance.source().text()
                + ", which is optional and not there"
                + (instance.named().isPresent() ? "; get it with: " + fetchCommand() : ""));
      } else {
        present.add(instance);
      }
    }
    if (present.isEmpty()) {
      throw file.error("every instance is optional, and none is there");
    }
  }

  /** All of a list, whether they are there or not. */
  static List<InstanceEntry> entries(ExperimentFile file, Entry listed, Consumer<String> warnings) {
    References references = new References(file.own("references"));
    List<InstanceEntry> instances = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (InstanceEntry instance :
        listed.items().stream()
            .flatMap(item -> InstanceEntry.of(item, references).stream())
            .toList()) {
      if (!instance.leftOut() && !names.add(instance.name())) {
        throw instance
            .source()
            .error(
                "two instances are named "
                    + instance.name()
                    + "; write one as { source = ..., name = ... }");
      }
      if (!instance.leftOut() && instance.reference() == null && file.own("references") != null) {
        warnings.accept(
            "the references lack "
                + instance.name()
                + ", so it is measured against the best length found");
      }
      instances.add(instance);
    }
    return instances;
  }

  List<InstanceEntry> present() {
    return present;
  }

  /** The sources of the optional instances that are not there. */
  List<String> leftOut() {
    return leftOut;
  }

  /**
   * Fills an experiment's list of instances. They come last, so that a slip in the settings is
   * reported at once.
   */
  void loadInto(Experiment experiment) {
    if ((long) experiment.seeds().size() * present.size() * experiment.configurations().size()
        > ExperimentFile.MOST_RUNS) {
      throw file.error("an experiment has at most " + ExperimentFile.MOST_RUNS + " runs");
    }
    List<String> unfetched =
        present.stream()
            .filter(instance -> !instance.isThere())
            .flatMap(instance -> instance.named().stream())
            .map(TsplibInstance::source)
            .distinct()
            .toList();
    if (!unfetched.isEmpty()) {
      throw file.error(
          DataFolder.here()
              + " lacks "
              + Words.names(unfetched)
              + "; get what the experiment needs with: "
              + fetchCommand());
    }
    for (InstanceEntry instance : present) {
      experiment.instances().add(instance.load(warnings));
      FitCheck.require(file.path(), experiment, experiment.instances().size() - 1, warnings);
    }
  }

  private String fetchCommand() {
    return "atoll fetch " + Words.shellWord(file.path().toString());
  }
}
