package atoll.internal.coordinator.instances;

import atoll.internal.coordinator.settings.Suggestion;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Route;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.text.Text;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the place that a user means: by exact name, else by 1-based number, else by name without
 * regard to case and accents. {@code #3} is the third place even where another is named 3.
 */
final class PlaceLookup {
  /** Titles of a column that numbers the places; "column 1" stands for an untitled first one. */
  private static final Pattern IDENTIFIER =
      Pattern.compile(
          "(?i)(.*[ _.])?(id|no|nr|number|index|node|vertex|stop|customer|city)\\.?|#|column 1|");

  private record Cell(int place, int column, String title) {
    String advice() {
      return "the value in column "
          + (title.isEmpty() || title.startsWith("column ")
              ? String.valueOf(column + 1)
              : Text.quote(title))
          + ", give --columns name="
          + (column + 1);
    }
  }

  private PlaceLookup() {}

  /** The place from 0, or {@link Route#ANY} for no text. */
  static int find(
      Problem problem, String option, @Nullable String typed, Consumer<String> warnings) {
    if (typed == null) {
      return Route.ANY;
    }
    String text = typed.strip();
    List<String> names = problem.places().names();
    int[] matches = matching(names, text, String::strip);
    if (matches.length == 0 && text.matches("#?[0-9]{1,9}")) {
      int number = Integer.parseInt(text.replace("#", ""));
      if (number >= 1 && number <= problem.size()) {
        Cell cell = text.startsWith("#") ? null : cellWith(problem, text, true);
        if (cell != null && cell.place != number - 1) {
          warnings.accept(
              option
                  + " "
                  + text
                  + " is read as the position in the input; if it is "
                  + cell.advice());
        }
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
    Cell cell = cellWith(problem, text, false);
    String hint = cell == null ? Suggestion.among(text, names) : "; if it is " + cell.advice();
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

  /** The first column of the user's table that has a text in just one row, if any has. */
  private static @Nullable Cell cellWith(Problem problem, String text, boolean onlyIdentifiers) {
    List<String> header = problem.places().header();
    List<List<String>> rows = problem.places().rows();
    for (int column = 0; column < header.size(); column++) {
      int at = column;
      if (!onlyIdentifiers || IDENTIFIER.matcher(header.get(column)).matches()) {
        int[] places =
            IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).get(at).equals(text))
                .toArray();
        if (places.length == 1) {
          return new Cell(places[0], column, header.get(column));
        }
      }
    }
    return null;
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
