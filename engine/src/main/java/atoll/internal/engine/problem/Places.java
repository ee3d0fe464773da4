package atoll.internal.engine.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the input says about its places besides their costs. The search never sees it.
 *
 * @param names one for each place, or none
 * @param display where to draw the places when the costs have no coordinates
 * @param header the column titles of the user's table, or none
 * @param rows the user's cells for each place, or none
 */
public record Places(
    List<String> names, @Nullable Points display, List<String> header, List<List<String>> rows) {
  public static final Places UNNAMED = named(List.of());

  public static Places named(List<String> names) {
    return new Places(names, null, List.of(), List.of());
  }

  /** The place's name, or its 1-based position when it has none. */
  public String label(int place) {
    return names.isEmpty() || names.get(place).isBlank()
        ? Integer.toString(place + 1)
        : names.get(place);
  }
}
