package atoll.internal.experiments;

import atoll.internal.coordinator.settings.SettingsFile;
import atoll.internal.coordinator.settings.TopologyFile;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigUtil;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Solver settings written in one place, by dotted key. A list among them is an axis of a grid. */
record Layer(Map<String, Entry> entries) {
  static final Layer EMPTY = new Layer(Map.of());
  static final int MOST_CONFIGURATIONS = 4096;
  private static final String FILE = "config";

  static Layer of(Collection<Entry> members) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    members.forEach(member -> flatten(member, member.key(), entries));
    return new Layer(entries);
  }

  /** These settings, with the other's taking their place where both have a key. */
  Layer under(Layer other) {
    Map<String, Entry> merged = new LinkedHashMap<>(entries);
    merged.putAll(other.entries);
    return new Layer(merged);
  }

  /** One layer for each combination of the lists' values, holding only those values. */
  List<Layer> grid() {
    List<Layer> points = List.of(EMPTY);
    for (Entry axis : entries.values().stream().filter(Entry::isList).toList()) {
      if ((long) points.size() * axis.items().size() > MOST_CONFIGURATIONS) {
        throw axis.error(
            "the grid has more than "
                + MOST_CONFIGURATIONS
                + " configurations; a tune block can sample it");
      }
      List<Layer> longer = new ArrayList<>();
      for (Layer point : points) {
        axis.items().forEach(item -> longer.add(point.under(new Layer(Map.of(axis.key(), item)))));
      }
      points = longer;
    }
    return points;
  }

  /** This layer with its lists narrowed to the values of a point of the grid. */
  Layer at(Layer point) {
    Map<String, Entry> narrowed = new LinkedHashMap<>(entries);
    narrowed.replaceAll(
        (key, entry) ->
            entry.isList() ? point.entries.getOrDefault(key, entry.items().get(0)) : entry);
    return new Layer(narrowed);
  }

  /** These settings over those of the solver file that they name. */
  Layer withFile() {
    Entry named = entries.get(FILE);
    if (named == null) {
      return this;
    }
    Path file = named.path();
    Config solver = named.blame(() -> SettingsFile.load(file));
    return of(new Entry(file, FILE, solver.root()).members().values()).under(this);
  }

  /** A point of a grid as part of a name, such as {@code islands=2 topology=ring}. */
  String label() {
    return values().entrySet().stream()
        .map(entry -> entry.getKey() + "=" + entry.getValue())
        .collect(Collectors.joining(" "));
  }

  /** A point's values as text, by key. */
  Map<String, String> values() {
    Map<String, String> values = new LinkedHashMap<>();
    entries.forEach(
        (key, entry) ->
            values.put(key, key.equals(FILE) ? References.stem(entry.text()) : entry.text()));
    return values;
  }

  /** The settings for the settings reader; each value still knows its file and line. */
  Config toConfig() {
    Config config = ConfigFactory.empty();
    for (Entry entry : entries.values()) {
      if (!entry.key().equals(FILE)) {
        config = config.withValue(ConfigUtil.joinPath(entry.key()), entry.value());
      }
    }
    return TopologyFile.inlined(config);
  }

  private static void flatten(Entry entry, String key, Map<String, Entry> into) {
    if (entry.isObject()) {
      entry.members().forEach((name, member) -> flatten(member, key + "." + name, into));
    } else {
      into.put(key, new Entry(entry.file(), key, entry.value()));
    }
  }

  /** These settings, but for those with other keys. */
  Layer only(List<String> keys) {
    Map<String, Entry> kept = new LinkedHashMap<>(entries);
    kept.keySet().retainAll(keys);
    return new Layer(kept);
  }
}
