package atoll.api;

import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.support.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Function;

/** The name and the settings of a user's algorithm or policy, checked when it is loaded. */
final class OwnParameters {
  private final Map<String, Parameter<?>> byName = new TreeMap<>();

  OwnParameters(Object owner, String name, List<Setting> settings) {
    if (!name.matches("[a-z0-9][a-z0-9-]*")) {
      throw new InputException(
          owner.getClass().getName()
              + " is named '"
              + name
              + "'; use lower-case letters, digits and hyphens");
    }
    for (Setting setting : settings) {
      Parameter<?> parameter = setting.of(name);
      parameter.parse(parameter.fallback());
      if (byName.put(setting.name(), parameter) != null) {
        throw new InputException(name + " has two parameters named '" + setting.name() + "'");
      }
    }
  }

  /** Loads the user's services of one kind. */
  static <S, T> List<T> load(Class<S> service, String noun, Function<S, T> adapter) {
    List<T> found = new ArrayList<>();
    try {
      ServiceLoader.load(service, service.getClassLoader())
          .forEach(each -> found.add(adapter.apply(each)));
    } catch (ServiceConfigurationError | LinkageError | InvalidInputException e) {
      throw new InputException(
          "cannot load " + noun + " from the class path: " + e.getMessage(), e);
    }
    return found;
  }

  List<Parameter<?>> all() {
    return List.copyOf(byName.values());
  }

  Map<String, String> values(Settings given) {
    Map<String, String> values = new TreeMap<>();
    byName.forEach((name, parameter) -> values.put(name, String.valueOf(given.get(parameter))));
    return values;
  }
}
