package atoll.internal.formats;

import static atoll.internal.formats.Typed.costs;
import static atoll.internal.formats.Typed.load;
import static atoll.internal.formats.Typed.optimum;
import static atoll.internal.formats.Typed.options;
import static atoll.internal.formats.Typed.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A guess is never silent, and the option that its warning names settles it. */
class GuessesTest {
  private static final String BODY = "0,5,9,7|5,0,4,8|9,4,0,6|7,8,6,0";

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      0,5,-1,7|5,0,4,8|-1,4,0,6|7,8,6,0 # -1 is read as no road # --no-road none # 18
      0,5,0,70|5,0,4,8|0,4,0,6|70,8,6,0 # 0 stands for no road # --no-road 0 # 85
      from,to,km,min|a,b,1,5|b,c,1,6|a,c,1,7 # several costs # --columns cost=4 # 18
      from,to,cost|a,b,1|b,a,9|b,c,1|c,a,1|c,d,1|d,a,20 # only once # --format one-way-edges # 23
      1 0 0 7|2 3 0 1|3 3 4 9|4 0 4 2|5 0 2 4|6 0 1 3|7 1 0 8|8 3 2 5 # a demand # --columns 2,3 # 14
      0,1|10,10|13,10|13,14|10,14 # numbers the columns # --header # 14
      4 0|10 10|13 10|13 14|10 14 # counts the 4 places # --header # 14
      500 300|10 10|13 10|13 14|10 14 # width and height # --header # 14
      1,Elm St,84115,noon,21|2,Oak St,84118,eve,25|3,Ash St,84115,noon,25 # the only two # --columns 3,5 # 12
      Ann,Elm St,3,8000|Bo,Oak St,6,8004|Cy,Ash St,3,8004 # the only two # --columns 3,4 # 12
      0,9|1,9|2,9|3,9|4,9|5,9 # the only two # --columns 1,2 # 10
      numa,ida,numb,idb,kmdist,midist|2,A,20,B,8,5|2,A,31,C,16,10|20,B,31,C,16,10 # "kmdist" is taken # --columns cost=6 # 25
      name,alpha,beta|a,0,0|b,3,0|c,3,4 # the only two # --columns 2,3 # 12
      X,Y|0.05,60.25|0.05,61.25|0.05,62.25 # degrees # --columns lat=2,lon=1 # 444.7803
      name,location|a,"[0.05, 60.25]"|b,"[0.05, 62.25]" # bracketed # --columns lonlat=2 # 444.7803
      {"a": [[0,0],[3,4]], "b": [[0,0],[1,0],[2,0]]} # "a" is meant # --table a # 10
      """)
  void theWarningNamesTheRivalReadingAndTheOptionSettlesIt(
      String lines, String rival, String option, double length) {
    String text = lines.replace('|', '\n');
    Loaded guessed = load(text);
    assertThat(guessed.how()).endsWith("layout guessed");
    assertThat(guessed.warnings())
        .singleElement()
        .asString()
        .contains(rival, option.startsWith("--table") ? "--table" : option);

    Loaded settled =
        load(text, options(option + (option.startsWith("--table") ? " --format points" : "")));
    assertThat(optimum(settled)).isCloseTo(length, within(1e-3));
    assertThat(settled.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "11,12,15,19|" + BODY,
        BODY + "|22",
        "0,1,2,3,4|1,0,5,9,7|2,5,0,4,8|3,9,4,0,6|4,7,8,6,0",
        "11,0,5,9,7|12,5,0,4,8|15,9,4,0,6|19,7,8,6,0"
      })
  void numbersRoundAMatrixAreLeftOutWithAWarning(String lines) {
    Loaded loaded = load(lines.replace('|', '\n'));
    assertThat(costs(loaded)).containsExactly(costs(load(BODY.replace('|', '\n'))));
    assertThat(loaded.warnings()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      name,floor,zip|a,1,1000|b,7,2000|c,2,1500 # there are no coordinates
      from,to,cost|a,b,1|b,c,x1|c,a,1 # in:3: in column "cost"
      ,a,b,c|a,0,1 km,2 min|b,1 km,0,1 km|c,2 km,1 km,0 # cannot be compared
      [[0 1 ... 3]| [1 0 ... 2]] # save it whole
      {"vehicles": [{}, {}], "jobs": [{"location": [1, 2]}]} # routes one vehicle
      {"shipments": [{}]} # pickup before its delivery
      {"sources_to_targets": {"durations": [[7, 5], [6, 9]]}} # origins and the destinations differ
      [{"originIndex": 0, "destinationIndex": 2, "duration": "4s"}] # lacks some of the pairs
      <!DOCTYPE gpx [<!ENTITY e SYSTEM "none">]><gpx/> # DOCTYPE
      <gpx>|<wpt lat="1"/></gpx> # in:2: a point needs
      <kml>|<Placemark></kml> # in:2: not valid XML
      """)
  void whatCannotBeRightIsRefusedWithItsCause(String lines, String cause) {
    assertThat(refusal(lines.replace('|', '\n'))).contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      lat,lon|50.1,8.2|50.3,8.4|0,0|50.2,8.9 # line 4 is read as a place at 0, 0
      {"matrix": [[0,1,2,3],[1,0,3,4],[2,3,0,5],[3,4,5,0]], "time_windows": [[0,5],[1,9]], "num_vehicles": 3} # "time_windows", "num_vehicles"
      {"jobs": [{"location_index": 0, "skills": [1]}, {"location_index": 1}], "matrix": [[0,1],[1,0]]} # "skills"
      {"code": "Ok", "durations": [[0,-0.3],[2,0]]} # 1 negative value
      [{"geometry": {"type": "Point", "coordinates": []}}, {"geometry": {"type": "Point", "coordinates": [1,2]}}] # 1 feature without a point
      DIMENSION: 3|EDGE_WEIGHT_TYPE: EXPLICIT|EDGE_WEIGHT_FORMAT: LOWER_DIAG_ROW|EDGE_WEIGHT_SECTION|0 1 2 0 3 0 # read as UPPER_DIAG_ROW
      EDGE_WEIGHT_TYPE: GEO|NODE_COORD_SECTION|1 50.75 8.91|2 51.2 9.66 # --metric great-circle
      """)
  void whatIsNotKeptOrContradictsItselfDrawsAWarning(String lines, String cause) {
    assertThat(load(lines.replace('|', '\n')).warnings())
        .singleElement()
        .asString()
        .contains(cause);
  }

  @Test
  void anOptionThatDoesNothingIsRefused() {
    for (String option : List.of("--pass-through", "--no-road 0", "--table a")) {
      assertThat(refusal("x,y\n0,0\n3,4", options(option)))
          .contains(option.split(" ")[0] + " applies to");
    }
  }

  @Test
  void labelsAreStillLabelsWhenOneIsLost() {
    Loaded loaded = load("0,,1,2,3\n0,0,50,90,70\n1,50,0,40,80\n2,90,40,0,60\n3,70,80,60,0");
    assertThat(optimum(loaded)).isEqualTo(220);
    assertThat(loaded.warnings()).anyMatch(warning -> warning.contains("read as labels"));
  }

  @Test
  void anEmptyCostForbidsItsLegWithAWarning() {
    Loaded loaded = load("from,to,km\na,b,1\nb,c,1\nc,d,1\na,c,\nd,a,9");
    assertThat(optimum(loaded)).isEqualTo(12);
    assertThat(loaded.warnings()).singleElement().asString().contains("forbidden", "line 5");
  }
}
