package atoll.internal.engine.island;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects a warning for each setting that the user gave and that a run makes no use of. */
public final class IdleSettings {
  private final Settings settings;
  private final Topology topology;
  private final Map<String, String> causes = new LinkedHashMap<>();

  public IdleSettings(Setup setup) {
    this(setup.settings(), setup.topology());
  }

  public IdleSettings(Settings settings, Topology topology) {
    this.settings = settings;
    this.topology = topology;
  }

  public IdleSettings add(String cause, Parameter<?>... parameters) {
    return add(cause, List.of(parameters));
  }

  /** Those of the parameters that were not given are passed over. */
  public IdleSettings add(String cause, List<Parameter<?>> parameters) {
    parameters.stream()
        .filter(settings::has)
        .forEach(each -> causes.putIfAbsent(each.key(), cause));
    return this;
  }

  /** The star is the default, and is passed over. */
  public IdleSettings addTopology(String cause) {
    if (topology != Topology.STAR) {
      causes.putIfAbsent("the topology " + topology.label(), cause);
    }
    return this;
  }

  public List<String> warnings() {
    return causes.entrySet().stream()
        .map(idle -> idle.getKey() + " has no effect on this run: " + idle.getValue())
        .toList();
  }
}
