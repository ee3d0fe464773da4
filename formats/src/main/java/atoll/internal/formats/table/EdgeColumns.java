package atoll.internal.formats.table;

import atoll.internal.formats.text.Certainty;
import atoll.internal.formats.text.Limits;
import atoll.internal.formats.text.Names;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a sheet with a leg on each row keeps the two places.
 *
 * @param certainty that the sheet is such a list
 */
record EdgeColumns(int from, int to, Certainty certainty) {
  /** Words in the titles of a leg's two ends. */
  private static final List<List<String>> ENDS =
      List.of(
          List.of("from", "to"),
          List.of("source", "target"),
          List.of("source", "destination"),
          List.of("source", "dest"),
          List.of("src", "dst"),
          List.of("src", "dest"),
          List.of("origin", "destination"),
          List.of("origin", "dest"),
          List.of("orig", "dest"),
          List.of("start", "end"),
          List.of("start", "destination"),
          List.of("input", "target"),
          List.of("in", "near"),
          List.of("tail", "head"),
          List.of("von", "nach"),
          List.of("origen", "destino"));

  /** Titles such as city1 and city2, or node_a and node_b. */
  private static final Pattern FIRST_OF_TWO =
      Pattern.compile("(city|node|place|stop|town|station|vertex|id)[1a]");

  private static final Set<String> NO_PLACE = Set.of("time", "date", "hour", "distance", "cost");

  static boolean areTitled(List<String> titles) {
    return titled(titles).isPresent();
  }

  /** The columns whose titles say that they are the ends. */
  static Optional<EdgeColumns> titled(List<String> titles) {
    List<List<String>> words =
        titles.stream()
            .limit(Limits.DIMENSIONS)
            .map(title -> Role.of(title).isCoordinate() ? List.<String>of() : Role.words(title))
            .toList();
    for (List<String> ends : ENDS) {
      int from = first(words, ends.get(0));
      int to = first(words, ends.get(1));
      if (from >= 0 && to >= 0 && from != to) {
        return Optional.of(new EdgeColumns(from, to, Certainty.DECLARED));
      }
    }
    List<String> joined =
        titles.stream()
            .limit(Limits.DIMENSIONS)
            .map(title -> Names.key(title).replaceAll("[ _]", ""))
            .toList();
    if (joined.stream().anyMatch(title -> title.matches("[-+.]?\\d.*|x|inf|nan?|null|-"))) {
      // These are no titles, but a leg between places that are named so.
      return Optional.empty();
    }
    for (String title : joined) {
      Matcher first = FIRST_OF_TWO.matcher(title);
      boolean digit = title.endsWith("1");
      if (first.matches()
          && joined.contains(first.group(1) + (digit ? "2" : "b"))
          && !joined.contains(first.group(1) + (digit ? "3" : "c"))) {
        return Optional.of(
            new EdgeColumns(
                joined.indexOf(title),
                joined.indexOf(first.group(1) + (digit ? "2" : "b")),
                Certainty.DECLARED));
      }
    }
    return Optional.empty();
  }

  /** Whether a title speaks of one end of a leg, and so not of its cost. */
  static boolean namesAnEnd(String title) {
    List<String> words = Role.words(title);
    return Collections.disjoint(words, NO_PLACE)
        && ENDS.stream()
            .flatMap(List::stream)
            .anyMatch(word -> !word.equals("in") && words.contains(word));
  }

  /** The first two columns, after any that counts the rows or never changes. */
  static EdgeColumns leading(Sheet sheet, Certainty certainty) {
    List<String> first = sheet.sample(0);
    int from =
        sheet.width() > 3
                && (Cells.countUp(first)
                    || (Set.copyOf(first).size() == 1
                        && !Cells.isNumber(first.get(0))
                        && first.get(0).length() == 1))
            ? 1
            : 0;
    return new EdgeColumns(from, from + 1, certainty);
  }

  /**
   * The leading columns, if their values are those of a list of legs. That is evident if they are
   * names, or if every pair is there.
   */
  static Optional<EdgeColumns> byContent(Sheet sheet) {
    EdgeColumns ends = leading(sheet, Certainty.GUESSED);
    if (sheet.size() < 3 || sheet.width() < ends.to + 2 || Cells.countUp(sheet.sample(ends.from))) {
      return Optional.empty();
    }
    List<String> sample =
        Stream.concat(sheet.sample(ends.from).stream(), sheet.sample(ends.to).stream()).toList();
    boolean named =
        Columns.holdsWords(sheet.sample(ends.from)) && Columns.holdsWords(sheet.sample(ends.to));
    if (!named
        && !sample.stream()
            .allMatch(cell -> Cells.guess(cell) >= 0 && Cells.guess(cell) % 1 == 0)) {
      return Optional.empty();
    }
    Map<String, Integer> places = new HashMap<>();
    BitSet starts = new BitSet();
    BitSet finishes = new BitSet();
    BitSet legs = new BitSet();
    BitSet pairs = new BitSet();
    for (int row = 0; row < sheet.size(); row++) {
      int from = places.computeIfAbsent(sheet.cell(row, ends.from), unused -> places.size());
      int to = places.computeIfAbsent(sheet.cell(row, ends.to), unused -> places.size());
      if (places.size() > Limits.MATRIX_PLACES) {
        return Optional.empty();
      }
      int pair = Math.max(from, to) * (Math.max(from, to) + 1) / 2 + Math.min(from, to);
      int leg = 2 * pair + (from < to ? 1 : 0);
      // Points on a grid repeat their x and y, or have the two equal.
      if (!named
          && (legs.get(leg) || (from == to && Cells.guess(sheet.cell(row, ends.to + 1)) > 0))) {
        return Optional.empty();
      }
      legs.set(leg);
      pairs.set(pair, from != to);
      starts.set(from);
      finishes.set(to);
    }
    int size = places.size();
    starts.and(finishes);
    boolean complete = size > 2 && pairs.cardinality() == size * (size - 1) / 2;
    boolean linked =
        3 * starts.cardinality() >= size && pairs.cardinality() >= size - (named ? 1 : 0);
    if (complete || (named && linked)) {
      return Optional.of(
          new EdgeColumns(
              ends.from, ends.to, named || size > 3 ? Certainty.EVIDENT : Certainty.GUESSED));
    }
    boolean numbered = places.keySet().stream().allMatch(label -> Cells.guess(label) <= size);
    return linked && numbered ? Optional.of(ends) : Optional.empty();
  }

  private static int first(List<List<String>> titles, String word) {
    return IntStream.range(0, titles.size())
        .filter(
            column ->
                titles.get(column).contains(word)
                    && Collections.disjoint(titles.get(column), NO_PLACE))
        .findFirst()
        .orElse(-1);
  }
}
