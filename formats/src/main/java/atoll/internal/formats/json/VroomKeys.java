package atoll.internal.formats.json;

import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Text;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Warns of every key of VROOM's input that could matter to the tour, and is not kept. */
final class VroomKeys {
  private static final int MOST_SHOWN = 8;

  /** For each part of the input, the keys that are kept or cannot change one vehicle's tour. */
  private static final Map<String, Set<String>> HARMLESS =
      Map.of(
          "input",
          Set.of("options", "description"),
          "jobs",
          Set.of(
              "id",
              "description",
              "location",
              "location_index",
              "service",
              "service_per_type",
              "time_windows"),
          "vehicles",
          Set.of(
              "id",
              "description",
              "profile",
              "type",
              "start",
              "start_index",
              "end",
              "end_index",
              "time_window",
              "costs"),
          "matrices",
          Set.of("durations", "distances", "costs"));

  private final Constraints constraints = new Constraints();

  /** With the line on which each is first met. */
  private final Map<String, Integer> unknown = new LinkedHashMap<>();

  /** Notes a member of some part of the input, given its path and its value as written. */
  void note(String part, String path, String value, int line) {
    String key = path.split("\\.", 2)[0];
    if (HARMLESS.getOrDefault(part, Set.of()).contains(key)) {
      if (path.equals("costs.per_km")) {
        constraints.note(path, value);
      }
    } else if (Constraints.knows(key)) {
      constraints.note(key, value);
    } else if (!value.matches("[\\[\\]{}\\s]*")) {
      unknown.putIfAbsent(Text.quote(key) + (part.equals("input") ? "" : " in " + part), line);
    }
  }

  void report(Reading reading) {
    constraints.report(reading);
    if (!unknown.isEmpty()) {
      reading.warn(
          "Atoll does not know, and leaves out, "
              + unknown.entrySet().stream()
                  .limit(MOST_SHOWN)
                  .map(key -> key.getKey() + " (line " + key.getValue() + ")")
                  .collect(Collectors.joining(", "))
              + (unknown.size() > MOST_SHOWN
                  ? " and " + Reading.count(unknown.size() - MOST_SHOWN, "more key")
                  : ""));
    }
  }
}
