package atoll.internal.formats.tsplib;

import atoll.internal.formats.text.Cursor;
import atoll.internal.formats.text.Limits;
import atoll.internal.formats.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Reads a TSPLIB tour file, or several such files one after another. */
public final class TsplibTour {
  private TsplibTour() {}

  /**
   * The node numbers of each tour as written, up to so many, for a problem of {@code size} places.
   */
  public static List<int[]> read(Text saved, int size, int most) {
    Text text = saved.plain();
    Cursor cursor = new Cursor(text);
    List<int[]> tours = new ArrayList<>();
    while (tours.size() < most && cursor.nextToken()) {
      Keyword line = Keyword.take(cursor);
      if (line.key().equals("TOUR_SECTION")) {
        tours.add(nodeList(cursor));
        while (tours.size() < most && cursor.nextToken() && cursor.atNumber()) {
          // A second -1 may end the section.
          Optional.of(nodeList(cursor)).filter(nodes -> nodes.length > 0).ifPresent(tours::add);
        }
      }
      if (line.key().equals("DIMENSION") && TsplibReader.dimension(text, line) != size) {
        throw text.errorAt(
            line.offset(),
            "DIMENSION is " + line.choice() + ", but the problem has " + size + " places");
      }
    }
    if (tours.isEmpty()) {
      throw text.error("there is no TOUR_SECTION, so this is not a tour");
    }
    return tours;
  }

  /** Takes node numbers up to -1, a keyword or the end. */
  static int[] nodeList(Cursor cursor) {
    SectionNumbers numbers = new SectionNumbers(cursor);
    cursor.separateAtCommas(true);
    int[] list = new int[16];
    int count = 0;
    while (cursor.nextToken() && (cursor.atNumber() || !TsplibReader.atKeyword(cursor))) {
      int node = numbers.node();
      if (node == -1) {
        break;
      }
      if (count == list.length) {
        Limits.checkPlaces(cursor.text().origin(), count / 2);
        Limits.checkMemory(cursor.text().origin(), 2L * Integer.BYTES * count);
        list = Arrays.copyOf(list, 2 * count);
      }
      list[count++] = node;
    }
    return Arrays.copyOf(list, count);
  }
}
