package atoll.internal.cli;

import atoll.internal.coordinator.settings.Suggestion;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Route;
import atoll.internal.engine.support.InputException;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the place that a user means: by exact name, else by 1-based number, else by name without
 * regard to case and accents. {@code #3} is the third place even where another is named 3.
 */
final class PlaceLookup {
  private PlaceLookup() {}

  /** The place from 0, or {@link Route#ANY} for no text. */
  static int find(Problem problem, String option, @Nullable String typed) {
    if (typed == null) {
      return Route.ANY;
    }
    String text = typed.strip();
    List<String> names = problem.places().names();
    int[] matches = matching(names, text, String::strip);
    if (matches.length == 0 && text.matches("#?[0-9]{1,9}")) {
      int number = Integer.parseInt(text.replace("#", ""));
      if (number >= 1 && number <= problem.size()) {
        return number - 1;
      }
    } else if (matches.length == 0) {
      matches = matching(names, text, PlaceLookup::folded);
    }
    if (matches.length == 1) {
      return matches[0];
    }
    if (matches.length > 1) {
      throw new InputException(
          option
              + ": "
              + matches.length
              + " places are named '"
              + text
              + "'; choose by number, as with '#"
              + (matches[0] + 1)
              + "' or '#"
              + (matches[1] + 1)
              + "'");
    }
    String hint = Suggestion.among(text, names);
    throw new InputException(
        option
            + ": there is no place '"
            + text
            + "'"
            + (hint.isEmpty()
                ? "; give "
                    + (names.isEmpty() ? "" : "a name or ")
                    + "a number from 1 to "
                    + problem.size()
                : hint));
  }

  private static int[] matching(List<String> names, String text, UnaryOperator<String> form) {
    String wanted = form.apply(text);
    return IntStream.range(0, names.size())
        .filter(place -> form.apply(names.get(place)).equals(wanted))
        .toArray();
  }

  private static String folded(String name) {
    String parts = Normalizer.normalize(name.strip(), Normalizer.Form.NFD);
    return parts.replaceAll("\\p{InCombiningDiacriticalMarks}", "").toLowerCase(Locale.ROOT);
  }
}
