package atoll.internal.formats.table;

import atoll.internal.formats.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells which words of a header with spaces between its titles belong together. */
final class SpacedTitles {
  private static final Pattern WIDE_GAP = Pattern.compile("\\s{2,}|\\t");

  /** Words that usually end a title, as in "Due Date". */
  private static final Set<String> ENDINGS =
      Set.of("no", "nr", "number", "id", "name", "time", "date", "code");

  private SpacedTitles() {}

  /**
   * The titles for so many columns. Where there are more words, wide gaps and usual endings tell
   * the titles apart, if that gives one for each column; otherwise each word is a title.
   */
  static List<String> of(String line, int columns) {
    List<String> words = Separator.SPACE.split(line);
    if (words.size() <= columns || line.contains("\"") || line.startsWith("#")) {
      return words;
    }
    List<String> phrases = phrases(line);
    for (List<String> titles : List.of(phrases, withEndings(phrases), withEndings(words))) {
      if (titles.size() == columns && titles.stream().allMatch(SpacedTitles::couldBeOne)) {
        return titles;
      }
    }
    return words;
  }

  /** The parts between gaps of more than one space. */
  static List<String> phrases(String line) {
    return List.of(WIDE_GAP.split(line.strip(), -1));
  }

  /** Whether a word is likely to be the end of the title before it. */
  static boolean continues(String title, String word) {
    return word.startsWith("(")
        || word.startsWith("[")
        || (!Role.allWords(word).isEmpty() && Role.words(word).isEmpty())
        || (ENDINGS.contains(Names.key(word).replace(".", ""))
            && !Role.of(title).isCoordinate()
            && !ENDINGS.contains(Names.key(title.substring(title.lastIndexOf(' ') + 1))));
  }

  /** Whether some words do not name two coordinates. */
  static boolean couldBeOne(String title) {
    return Separator.SPACE.split(title).stream().map(Role::of).filter(Role::isCoordinate).count()
        < 2;
  }

  private static List<String> withEndings(List<String> parts) {
    List<String> titles = new ArrayList<>();
    for (String part : parts) {
      int last = titles.size() - 1;
      if (last >= 0 && continues(titles.get(last), part)) {
        titles.set(last, titles.get(last) + " " + part);
      } else {
        titles.add(part);
      }
    }
    return titles;
  }
}
