package atoll.internal.formats.text;

import atoll.internal.engine.support.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a table's time windows.
 *
 * @param columns by role, those of {@code --columns} that concern them
 * @param times what that option says their plain numbers are, or null
 * @param others the rest of that option, or null
 */
public record AskedWindows(
    Map<String, String> columns,
    @Nullable String times,
    @Nullable String others,
    @Nullable String speed,
    @Nullable String depart) {
  public static final AskedWindows NONE = new AskedWindows(Map.of(), null, null, null, null);

  private static final Set<String> ROLES =
      Set.of("earliest", "latest", "window", "service", "times");

  public static AskedWindows of(
      @Nullable String option, @Nullable String speed, @Nullable String depart) {
    Map<String, String> columns = new HashMap<>();
    List<String> others = new ArrayList<>();
    for (String item : option == null ? new String[0] : option.split(",", -1)) {
      String[] parts = item.split("=", 2);
      if (parts.length < 2 || !ROLES.contains(Names.key(parts[0]))) {
        others.add(item);
      } else if (columns.put(Names.key(parts[0]), parts[1].strip()) != null) {
        throw new InputException("--columns has the role " + Text.quote(parts[0]) + " twice");
      }
    }
    if (columns.containsKey("window")
        && (columns.containsKey("earliest") || columns.containsKey("latest"))) {
      throw new InputException("--columns takes either window, or earliest and latest");
    }
    String times = columns.remove("times");
    if (times != null && columns.isEmpty()) {
      throw new InputException("--columns takes times= only with earliest, latest or window");
    }
    return new AskedWindows(
        Map.copyOf(columns),
        times,
        others.isEmpty() ? null : String.join(",", others),
        speed,
        depart);
  }
}
