package atoll.internal.formats;

import static atoll.internal.formats.Typed.load;
import static atoll.internal.formats.Typed.options;
import static atoll.internal.formats.Typed.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.problem.Windows;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** However the times of a day are written, they give the moments that were meant. */
class WindowTimesTest {
  private static final String ENDS = "--speed 30 --columns earliest=3,latest=4";

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      0800;1700|0915;1030                                                  #
      8.00 am;5.00 pm|9.15 am;10.30 am                                     #
      480;1020|555;630                                                     #
      2026-05-08 08:00;2026-05-08 17:00|2026-05-08T09:15:00;10:30          #
      2026-05-08T08:00+02:00;2026-05-08T15:00Z|2026-05-08T07:15:00.000Z;2026-05-08T03:30-0500 #
      5/8/2026 8:00 AM;5/8/2026 5:00 PM|5/8/2026 9:15 AM;5/8/2026 10:30 AM #
      08.05.26 08:00;08.05.26 17:00|09:15;10:30                            #
      Fri, 8 May 2026 08:00;May 8, 2026 5:00 PM|08-May-26 9:15;10:30       #
      800;1700|915;1030                                                    # clock
      8.00;17.00|9.15;10.30                                                # clock
      8;17|9,25;10,5                                                       # hours
      0.33333333;0.70833333|0.38541667;0.4375                              # days
      46150.33333333;46150.70833333|46150.38541667;46150.4375              # days
      """)
  void everyWayOfWritingADayGivesTheSameWindows(String rows, String guessed) {
    Loaded loaded = load(table("a;b", rows), options(ENDS));
    assertThat(windows(loaded)).isEqualTo("480-1020 555-630");
    if (guessed == null) {
      assertThat(loaded.warnings()).isEmpty();
    } else {
      assertThat(loaded.warnings())
          .singleElement()
          .asString()
          .contains("times=" + guessed + " confirms");
      Loaded settled = load(table("a;b", rows), options(ENDS + ",times=" + guessed));
      assertThat(windows(settled)).isEqualTo("480-1020 555-630");
      assertThat(settled.warnings()).isEmpty();
    }
  }

  @Test
  void minutesThatCouldBeSomethingElseStayMinutesWithAWarning() {
    for (String rival : new String[] {"600;900|720;840 clock", "28800;61200|33300;37800 seconds"}) {
      String[] parts = rival.split(" ", -1);
      Loaded loaded = load(table("a;b", parts[0]), options(ENDS));
      assertThat(windows(loaded)).isEqualTo(parts[0].replace(';', '-').replace('|', ' '));
      assertThat(loaded.warnings())
          .singleElement()
          .asString()
          .contains("add --columns times=" + parts[1]);
    }
    assertThat(windows(load(table("a;b", "0;20|5;15"), options(ENDS + ",times=minutes"))))
        .isEqualTo("0-20 5-15");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      open (s);close (s);stay     # 28800;61200;0|33300;37800;900 # 0
      open_h;close_h;minutes      # 8;17;0|9.25;10.5;15           # 0
      open_h;close_h;stay         # 8;17;0|9.25;10.5;0.25         # 1
      open_h;close_h;stay         # 8;17;0|9.25;10.5;15           # 1
      a;b;service_seconds         # 8:00;17:00;|9:15;10:30;900    # 0
      """)
  void titlesGiveTheUnits(String titles, String rows, int warnings) {
    Loaded loaded = load(table(titles, rows), options(ENDS + ",service=5"));
    assertThat(windows(loaded)).isEqualTo("480-1020 555-630");
    assertThat(((TimeBands) loaded.problem().costs()).service()).containsExactly(0, 15);
    assertThat(loaded.warnings()).hasSize(warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      22:00;06:00|23:00;01:00|01:00;03:00|;02:00|04:00; # 1320-1800 1380-1500 1500-1620 -1560 1680- #
      2200;0600|0030;0300                               # 1320-1800 1470-1620                       #
      08:00;00:00|18:00;12:00 AM                        # 480-1440 1080-1440                        #
      04:00;14:00|22:00;06:00                           # 240-840 -120-360                          #
      08:00;56:00|09:00;10:00                           # 480-3360 540-600                          #
      23:00;23:30|22:00;06:00|01:00;03:00               # 1380-1410 1320-1800 1500-1620             # on the next day
      22:00;06:00|05:00;23:00                           # 1320-1800 300-1380                        # twice
      17:00;08:00|18:00;19:00                           # 1020-1920 1080-1140                       # swapped
      2026-12-31 22:00;2027-01-01 06:00|2027-01-01;2027-01-01 # 1320-1800 1440-2880                 #
      5/8/2026 22:00;5/9/2026 6:00|5/9/2026 1:00;5/9/2026 3:00 # 1320-1800 1500-1620                # month first
      30/4/2026 22:00;1/5/2026 6:00|1/5/2026 1:00;3:00  # 1320-1800 1500-1620                       #
      """)
  void windowsRunAcrossMidnight(String rows, String expected, String warning) {
    Loaded loaded = load(table("a;b", rows), options(ENDS));
    assertThat(windows(loaded)).isEqualTo(expected);
    assertThat(loaded.warnings())
        .hasSize(warning == null ? 0 : 1)
        .allMatch(said -> said.contains(warning));
  }

  @ParameterizedTest
  @CsvSource({
    "22:00;06:00|;,00:30,1470",
    "2026-05-08 22:00;2026-05-09 06:00|;,00:30,1470",
    "2026-05-08 08:00;|;,2026-05-09T09:00,1980",
    "0800;1700|;,0830,510"
  })
  void theDepartureFallsInTheShift(String rows, String typed, double minutes) {
    Loaded loaded = load(table("a;b", rows), options(ENDS + " --depart " + typed));
    assertThat(((TimeBands) loaded.problem().costs()).depart()).isEqualTo(minutes);
  }

  @Test
  void onAPlaneNumbersKeepTheTablesUnitWithAWarningIfTheyLookLikeTimesOfDay() {
    ReadOptions named = options(ENDS + ",service=5");
    assertThat(load("x,y,a,b,stay\n0,0,8,17,0\n3,4,9,10,1", named).warnings()).isEmpty();
    assertThat(load("x,y,a,b,minutes\n0,0,8,17,0\n3,4,9,10,20", named).warnings())
        .singleElement()
        .asString()
        .contains("add --columns times=hours");
    Loaded digits = load("x,y,a,b,stay\n0,0,800,1700,0\n3,4,915,1000,1", named);
    assertThat(windows(digits)).isEqualTo("800-1700 915-1000");
    assertThat(digits.warnings()).singleElement().asString().contains("add --columns times=clock");
  }

  @Test
  void aWindowInOneCellMayHaveDates() {
    String rows =
        "2026-05-08 08:00 - 2026-05-08 17:00|2026-05-08 09:15-10:30|2026-05-08T11:00/2026-05-08T12:00|2026-05-08";
    assertThat(windows(load(table("a", rows), options("--speed 30 --columns window=3"))))
        .isEqualTo("480-1020 555-630 660-720 0-1440");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      9:00;5:00|;                                  # in:2: this window closes before it opens
      2026-05-08 09:00;2026-05-08 01:00|;          # in:2: this window closes before it opens
      2026-05-08 09:00;2026-05-09 17:00|10:00;     # in:3: "10:00" needs a date
      2026-02-30 09:00;|;                          # in:2: "2026-02-30 09:00" is no time
      13/5/2026 09:00;5/14/2026 09:00|;            # some dates have the day first
      """)
  void whatCannotBeMeantIsRefused(String rows, String cause) {
    assertThat(refusal(table("a;b", rows), options(ENDS))).contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      [$-F400]h:mm:ss\\ AM/PM # 0
      [$-409]h:mm            # 0
      [$-x-systime]h:mm;@    # 46150
      [m]                    # 0
      [Red]hh"h"mm           # 0
      mm:ss.0                # 0
      dd/mm/yyyy\\ hh:mm      # 46150
      d-mmm                  # 46150
      """)
  void aWorkbooksTimesAreKnownByAnyOfTheirFormats(String format, int day) {
    Map<String, String> parts =
        Workbooks.parts(
            "lat,lon,a,b\n47,8,%sd,%sd\n47.01,8,%sd,%sd"
                .formatted(day + 8 / 24.0, day + 17 / 24.0, day + 9.25 / 24, day + 10.5 / 24));
    parts.put(
        "xl/styles.xml",
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='%s'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>"
            .formatted(format));
    Loaded loaded = load(Workbooks.zip(parts), options(ENDS));
    assertThat(windows(loaded)).isEqualTo("480-1020 555-630");
    assertThat(loaded.warnings()).isEmpty();
  }

  /** Rows with a bar between them, each given a place. */
  private static String table(String titles, String rows) {
    String[] each = rows.split("\\|", -1);
    return IntStream.range(0, each.length)
        .mapToObj(row -> "47;" + (8 + row) + ";" + each[row])
        .collect(Collectors.joining("\n", "lat;lon;" + titles + "\n", "\n"));
  }

  private static String windows(Loaded loaded) {
    Windows windows = ((TimeBands) loaded.problem().costs()).windowsOrOpen();
    return IntStream.range(0, loaded.problem().size())
        .mapToObj(place -> windows.earliest()[place] + "-" + windows.latest()[place])
        .collect(Collectors.joining(" "))
        .replaceAll("\\.0\\b|-Infinity(?=-)|Infinity", "");
  }
}
