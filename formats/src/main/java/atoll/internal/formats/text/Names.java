package atoll.internal.formats.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/** Tidies and compares the names of places and columns. */
public final class Names {
  /** Titles of a column of names, the likeliest first. */
  private static final List<String> TITLES =
      List.of(
          "name",
          "title",
          "label",
          "place",
          "city",
          "town",
          "location",
          "site",
          "stop",
          "customer",
          "address",
          "nom",
          "nombre",
          "nome",
          "ort",
          "stadt",
          "ville");

  private Names() {}

  /** A name on one line, with composed accents and no control characters. */
  public static String tidy(String typed) {
    char[] chars = Normalizer.normalize(typed, Normalizer.Form.NFC).toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (Character.isISOControl(chars[i]) || Character.isSpaceChar(chars[i])) {
        chars[i] = ' ';
      }
    }
    return new String(chars).strip();
  }

  /** What two spellings of one name have in common, whatever their letter case. */
  public static String key(String typed) {
    return tidy(typed).toLowerCase(Locale.ROOT);
  }

  /** The column with a title, in any letter case, or -1. */
  public static int find(List<String> header, String title) {
    return header.stream().map(Names::key).toList().indexOf(key(title));
  }

  /** Whether most of the cells that are not blank differ. */
  public static boolean tellApart(List<String> cells) {
    List<String> filled = cells.stream().filter(cell -> !cell.isBlank()).toList();
    return 2 * filled.stream().distinct().count() > filled.size();
  }

  /**
   * The columns whose titles suggest names, the likeliest first, without those that are the same in
   * every row.
   */
  public static List<Integer> likelyColumns(List<String> header, IntFunction<List<String>> cells) {
    List<String> keys = header.stream().map(Names::key).toList();
    List<Integer> columns = new ArrayList<>();
    for (String title : TITLES) {
      if (keys.contains(title)) {
        columns.add(keys.indexOf(title));
      }
    }
    for (int column = 0; column < keys.size(); column++) {
      if (keys.get(column).endsWith("name") && !columns.contains(column)) {
        columns.add(column);
      }
    }
    columns.removeIf(
        column -> {
          List<String> names = cells.apply(column);
          return names.size() > 1 && names.stream().allMatch(names.get(0)::equals);
        });
    return columns;
  }
}
