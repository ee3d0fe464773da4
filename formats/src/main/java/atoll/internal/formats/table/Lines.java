package atoll.internal.formats.table;

import atoll.internal.formats.text.Cursor;
import atoll.internal.formats.text.Limits;
import atoll.internal.formats.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** The lines of a text that are not blank, and the limits of a row. */
final class Lines {
  static final int SAMPLE = 60;
  static final int MOST_CELLS = 2 * Limits.MATRIX_PLACES;
  static final int LONGEST = 1 << 22;
  static final String TOO_LONG =
      "the row is beyond the limit of " + MOST_CELLS + " cells or " + LONGEST + " characters";

  private static final int SAMPLE_CHARACTERS = 1000;

  private Lines() {}

  /** Hands over the first lines, each with its number. */
  static void first(Text text, int most, ObjIntConsumer<String> lines) {
    Cursor cursor = new Cursor(text);
    for (int number = 1, given = 0; cursor.remaining() > 0 && given < most; number++) {
      String line = cursor.nextLine();
      if (!line.isBlank()) {
        lines.accept(line, number);
        given++;
      }
    }
  }

  /** Hands over every line, and refuses one that is too long for a row. */
  static void rows(Text text, ObjIntConsumer<String> lines) {
    first(
        text,
        Integer.MAX_VALUE,
        (line, number) -> {
          if (line.length() > LONGEST) {
            throw text.errorOnLine(number, TOO_LONG);
          }
          lines.accept(line, number);
        });
  }

  /** The beginnings of the first lines. */
  static List<String> sample(Text text) {
    List<String> sample = new ArrayList<>();
    first(
        text,
        SAMPLE,
        (line, number) ->
            sample.add(line.substring(0, Math.min(line.length(), SAMPLE_CHARACTERS))));
    return sample;
  }
}
