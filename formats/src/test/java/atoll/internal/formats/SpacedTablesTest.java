package atoll.internal.formats;

import static atoll.internal.formats.Typed.coordinates;
import static atoll.internal.formats.Typed.load;
import static atoll.internal.formats.Typed.optimum;
import static atoll.internal.formats.Typed.options;
import static atoll.internal.formats.Typed.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.problem.TimeBands;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables with spaces between their cells, and inside them. */
class SpacedTablesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Stop Name  x  y|a          1  2|b         30  4",
        "Stop Name x y|a 1 2|b 30 4",
        "Delivery Point  x  y|a 1 2|b 30 4",
        "CUST NO. XCOORD. YCOORD. DUE DATE|0 1 2 9|1 30 4 9",
        "    x  y  Unit Price|0   1  2           7|1  30  4           8",
        "   x y Unit Price|1  1 2          7|2 30 4          8",
        "Site         Floor area   x (m)   y (m)|-----------  ----------   -----   -----|New York             80       1       2|San Jose                     30       4",
        "name      size  x   y|Pier 7          1   2|Pier 8    5     30  4",
        "# Stop Name  x  y|  a          1  2|  b         30  4",
        "x   y   note|1   2|30  4"
      })
  void titlesOfSeveralWordsAndEmptyCellsShiftNoColumn(String lines) {
    assertThat(coordinates(load(lines.replace('|', '\n')))).containsExactly(1, 2, 30, 4);
  }

  @Test
  void anyTableThatIsPaddedToItsColumnsGivesItsCells() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      List<List<String>> columns =
          new ArrayList<>(
              List.of(
                  List.of("x", "1", "30", "500"),
                  List.of("y", "2.25", "4", "6"),
                  List.of("Stop Name", "Old Mill", "Quay", "Pier 7"),
                  List.of("Number of parcels", "3", "", "12"),
                  List.of("Last seen", "2026-05-08 09:00", "2026-05-09 10:00", "")));
      Collections.shuffle(columns, random);
      String[] lines = {"", "", "", ""};
      for (List<String> column : columns) {
        int width = column.stream().mapToInt(String::length).max().orElseThrow();
        String form =
            (random.nextBoolean() ? "%-" : "%") + width + "s" + " ".repeat(2 + random.nextInt(3));
        for (int row = 0; row < lines.length; row++) {
          lines[row] += form.formatted(column.get(row));
        }
      }
      String text = String.join("\n", lines);
      Loaded loaded = load(text);
      assertThat(coordinates(loaded)).as(text).containsExactly(1, 2.25, 30, 4, 500, 6);
      assertThat(loaded.problem().places().names())
          .as(text)
          .containsExactly("Old Mill", "Quay", "Pier 7");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "parcel count x y size|7 1 2 9|8 30 4 9",
        "size id x y floor area|7 1 1 2 9|8 2 30 4 9",
        "stop name x y size|Quay 1 2 9|Pier 7 30 4 9"
      })
  void cellsThatMayStandUnderTheWrongTitlesDrawAWarning(String lines) {
    assertThat(load(lines.replace('|', '\n')).warnings())
        .singleElement()
        .asString()
        .contains("do not line up");
  }

  @Test
  void aFileInSolomonsLayoutGivesItsPlacesAndWindows() {
    String text =
        """
        T3

        VEHICLE
        NUMBER     CAPACITY
          2          90

        CUSTOMER
        CUST NO.  XCOORD.   YCOORD.    DEMAND   READY TIME  DUE DATE   SERVICE   TIME

            0      11         21          0          0       1400          0
            1      14         25         17        310        380         60
            2      18         22          5         20        170         45
        """;
    Loaded plain = load(text);
    assertThat(coordinates(plain)).containsExactly(11, 21, 14, 25, 18, 22);
    assertThat(String.join("\n", plain.warnings()))
        .contains("\"DEMAND\"", "--columns earliest=5,latest=6,service=7");

    TimeBands day =
        (TimeBands)
            load(text, options("--columns earliest=5,latest=6,service=7")).problem().costs();
    assertThat(day.windowsOrOpen().latest()).containsExactly(1400, 380, 170);
    assertThat(day.service()).containsExactly(0, 60, 45);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "          Old Mill  Quay  Farm|Quay             5|Farm             9     4|Dock             7     8     6",
        "          Quay  Farm  Dock|Old Mill     5     9     7|Quay               4     8|Farm                     6",
        "Mill Quay {'weight': 5}|Mill Farm {'weight': 9.0}|Mill Dock {'colour': 'a, b', 'weight': 7}|Quay Farm {'weight': np.float64(4.0)}|Quay Dock {'weight': 8}|Farm Dock {'weight': 6}",
        "Old Mill;Quay;{'km': 5}|Old Mill;Dock;{'km': 7}|Quay;Farm;{'km': 4}|Farm;Dock;{'km': 6}"
      })
  void trianglesWithNoDiagonalAndNetworkxEdgesAreRead(String lines) {
    Loaded loaded = load(lines.replace('|', '\n'));
    assertThat(optimum(loaded)).isEqualTo(22);
    assertThat(loaded.problem().places().names()).hasSize(4).contains("Quay", "Dock");
    assertThat(loaded.warnings()).isEmpty();
  }

  @Test
  void pairsThatCouldBeEdgesDrawAWarningAndAsEdgesEachCostsOne() {
    String pairs = "1 2\n2 3\n3 4\n4 5\n1 5\n1 3";
    assertThat(load(pairs).warnings()).singleElement().asString().contains("--format edges");
    assertThat(load("5 6\n" + pairs).warnings())
        .singleElement()
        .asString()
        .contains("--format edges --header");
    assertThat(load(pairs, options("--format points")).warnings()).isEmpty();
    assertThat(optimum(load(pairs, options("--format edges")))).isEqualTo(5);
    assertThat(optimum(load("a b {}\nb c {}\nc a {}"))).isEqualTo(3);
  }

  @Test
  void aDrillFileIsNamed() {
    assertThat(refusal("M48\n; size 80 100\nMETRIC\nT1C0.8\n%\nT1\nX1.0Y2.0\nM30\n"))
        .contains("Excellon drill file");
  }
}
