package atoll.internal.formats.json;

import atoll.internal.engine.problem.LegCosts;
import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Problem;
import atoll.internal.formats.text.Names;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Text;
import atoll.internal.formats.text.Units;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the places' names and the costs' unit where they stand beside a table, under other keys.
 */
final class Labels {
  private static final String NAME_KEYS =
      ".*(names?|labels?)|cities|towns|places|locations|stops|nodes|addresses|sites|customers";

  private final List<String> path;
  private final int size;

  /** The lists with a word for each place, by their keys. */
  private final Map<String, List<String>> lists = new LinkedHashMap<>();

  private String unit = "";

  private Labels(List<String> path, int size) {
    this.path = path;
    this.size = size;
  }

  /**
   * Adds what the problem lacks.
   *
   * @param path the keys that lead to its table, which has a row for each place
   */
  static Problem addTo(Problem problem, Reading reading, List<String> path) {
    Labels labels = new Labels(path, problem.size());
    JsonInput.peek(reading.text(), json -> labels.object(json, 0));
    Places places = problem.places();
    String key = labels.keyOfNames();
    if (places.names().isEmpty() && !key.isEmpty()) {
      reading.tell("names from " + Text.quote(key));
      places = places.withNames(labels.lists.getOrDefault(key, List.of()));
    }
    if (places.unit().isEmpty() && problem.costs() instanceof LegCosts && labels.unitFits()) {
      reading.tell("costs in " + labels.unit);
      places = places.withUnit(labels.unit);
    }
    return problem.withPlaces(places);
  }

  /** A list that is titled as names, or else one of distinct words; "" if there is none. */
  private String keyOfNames() {
    return lists.keySet().stream()
        .filter(key -> Names.key(key).matches(NAME_KEYS))
        .findFirst()
        .or(
            () ->
                lists.entrySet().stream()
                    .filter(list -> Set.copyOf(list.getValue()).size() == size)
                    .map(Map.Entry::getKey)
                    .findFirst())
        .orElse("");
  }

  /** A document may have tables of both distances and times, and give the unit of one. */
  private boolean unitFits() {
    String table = Names.key(path.get(path.size() - 1));
    return !unit.isEmpty()
        && !table.matches(Units.measuresTime(unit) ? ".*dist.*" : ".*(time|duration).*");
  }

  private Labels object(JsonInput json, int depth) throws IOException {
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      if (key.equals(path.get(depth))) {
        if (depth + 1 < path.size()) {
          object(json, depth + 1);
        }
      } else if (json.atArray()) {
        list(json, key);
      } else if (Names.key(key).matches("units?")) {
        unit = Units.typed(json.string());
      }
      json.skip();
    }
    return this;
  }

  private void list(JsonInput json, String key) throws IOException {
    List<String> names = new ArrayList<>();
    int count = 0;
    for (; json.nextElement(); count++) {
      String name = count < size ? Names.tidy(name(json)) : "";
      if (!name.isEmpty()) {
        names.add(name);
      }
      json.skip();
    }
    if (count == size && names.size() == size) {
      lists.put(key, List.copyOf(names));
    }
  }

  /** A string, or the member that names an object; "" for anything else. */
  private static String name(JsonInput json) throws IOException {
    if (!json.atObject()) {
      return json.atString() ? json.string() : "";
    }
    Map<String, String> members = json.flattened("a place");
    List<String> values = List.copyOf(members.values());
    return Names.likelyColumns(List.copyOf(members.keySet()), column -> List.of(values.get(column)))
        .stream()
        .map(values::get)
        .filter(value -> !value.startsWith("["))
        .findFirst()
        .orElse("");
  }
}
