package atoll.internal.formats;

import static atoll.internal.formats.Typed.columns;
import static atoll.internal.formats.Typed.coordinates;
import static atoll.internal.formats.Typed.load;
import static atoll.internal.formats.Typed.metric;
import static atoll.internal.formats.Typed.options;
import static atoll.internal.formats.Typed.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Points;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointTableTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5,2\n-3,4.25\n1500,6",
        "1.5 2\n  -3   4.25\n1500\t6\n",
        "1,5 2\n-3 4,25\n1500 6",
        "1,5;2\n-3;4,25\n1.500,0;6",
        "1,5;2\n-3;4,25\n1.500;6",
        "1,5\t2\n-3\t4,25\n1\u00a0500\t6",
        "1.5,2\n-3,4.25\n\"1,500\",6",
        "1.5|2\n−3|4.25\n１５００|6",
        "3\n1.5 2\n-3 4.25\n1500 6",
        "3\nx,y\n1.5,2\n-3,4.25\n1500,6",
        "1 1.5 2\n2 -3 4.25\n3 1500 6",
        ",0,1\n0,1.5,2\n1,-3,4.25\n2,1500,6",
        "\"a\" \"b\"\n\"1\" 1.5 2\n\"2\" -3 4.25\n\"3\" 1500 6",
        "# x y\n1.5 2\n# the far side\n-3 4.25\n1500 6",
        "Drill plan 2024\n\n1.5 2\n-3 4.25\n1500 6",
        "(1.5, 2)\n(-3, 4.25)\n(1500, 6)",
        "[1.5, 2],\n[-3, 4.25],\n[1500, 6]",
        "New York 1.5 2\nBoston -3 4.25\nSalt Lake City 1500 6",
        "name x y\nNew York 1.5 2\nBoston -3 4.25\nSalt Lake City 1500 6",
        "id,u,v\n17,1.5,2\n4,-3,4.25\n99,1500,6",
        "Y (m),demand,X (m)\n2,9,1.5\n4.25,9,-3\n6,9,1500",
        "sep=;\nHoles;;\n;;\nX;Y;\nmm;mm;\n1.5;2;\n;;\n-3;4.25;\n1500;6;\n;;",
        "Exported:,today\nRows:,3\nx,y\n1.5,2\n-3,4.25\n1500,6",
        "name,x,y\n#1,1.5,2\nb,-3,4.25\nc,1500,6\nTotal,1498.5,12.25",
        "name,at\n\"a\nb\", \"(1.5, 2)\"\nb,\"-3, 4.25\"\nc,1500 6",
        "| x | y |\n|---|---|\n| 1.5 | 2 |\n| -3 | 4.25 |\n| 1500 | 6 |",
        "[[1.5, 2], [-3, 4.25], [1500, 6]]",
        "[{\"y\": 2, \"x\": 1.5}, {\"x\": -3, \"y\": 4.25}, {\"x\": 1500, \"y\": 6}]"
      })
  void readsTheSamePointsHoweverTheyAreLaidOut(String text) {
    Loaded loaded = load(text);
    assertThat(coordinates(loaded)).containsExactly(1.5, 2, -3, 4.25, 1500, 6);
    assertThat(loaded.how()).contains("euclidean");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lat,lon\n51.5,-0.125\n-33.75,151.25",
        "LNG,Name,LATITUDE\n-0.125,a,51.5\n151.25,b,-33.75",
        "Breite;Länge\n51,500;-0,125\n-33,750;151,250",
        "stop_id,stopLat,stop_lon,long name\n7,51.5,-0.125,a\n9,-33.75,151.25,b",
        "name,lat_long\na,\"(51.5, -0.125)\"\nb,\"-33.75,151.25\"",
        "name;Lon/Lat\na;-0.125, 51.5\nb;151.25, -33.75",
        "name,Coordinates\na,\"51.5, -0.125\"\nb,\"-33.75, 151.25\"",
        "WKT,name\nPOINT (-0.125 51.5),a\nPOINT (151.25 -33.75),b",
        "a\t51°30'N\t0°7'30\"W\nb\t33.75° S\t151.25° E"
      })
  void readsLatitudeAndLongitudeInAnyOrderOrForm(String text) {
    Loaded loaded = load(text);
    assertThat(coordinates(loaded)).containsExactly(51.5, -0.125, -33.75, 151.25);
    assertThat(loaded.how()).contains("great-circle kilometres");
    assertThat(loaded.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3,4|1|2",
        "0,0/3,0|2|2",
        "0,0,0/1,0,4/2,3,0|3|2",
        "A,0,0/B,0,4/C,3,0|3|2",
        "x,y,z/0,1,2/1,0,3/2,3,0|3|3",
        "5,5/5,5/5,5|3|2",
        "0.5,1,2/1.5,7,3|2|3",
        "x1,x2,x3,x4/0,0,0,1/1,0,0,0|2|4",
        "id,x,y,load/1,2,3,4/2,3,4,5/3,4,5,6/4,5,6,7|4|2"
      })
  void tinyAndSquareTablesStayPoints(String rows, int size, int dimensions) {
    Points points = (Points) load(rows.replace('/', '\n')).problem().costs();
    assertThat(List.of(points.size(), points.dimensions())).containsExactly(size, dimensions);
  }

  @Test
  void keepsNamesAndRowsAndSaysHowItRead() {
    Loaded loaded =
        load("Country;City;Lat;Lon;Note\nNO;Oslo;59,9;10,7;\"a; b\"\nSE;Lund;55,7;13,2");
    Places places = loaded.problem().places();
    assertThat(places.names()).containsExactly("Oslo", "Lund");
    assertThat(places.header()).containsExactly("Country", "City", "Lat", "Lon", "Note");
    assertThat(places.rows())
        .containsExactly(
            List.of("NO", "Oslo", "59,9", "10,7", "a; b"),
            List.of("SE", "Lund", "55,7", "13,2", ""));
    assertThat(loaded.how())
        .isEqualTo(
            "semicolon-separated points, 2 places, latitude and longitude from columns \"Lat\" and \"Lon\","
                + " great-circle kilometres, names from column \"City\", decimal commas, layout declared");
  }

  @Test
  void optionsSettleWhatTheTableLeavesOpen() {
    String table = "tag,a,b,c\np,10.5,20,30\nq,11,21,31";
    assertThat(refusal(table)).contains("\"a\", \"b\" and \"c\"", "--columns");
    assertThat(coordinates(load(table, columns("C,a")))).containsExactly(30, 10.5, 31, 11);
    assertThat(coordinates(load(table, columns("2-4")))).containsExactly(10.5, 20, 30, 11, 21, 31);
    Loaded mapped = load(table, columns("lon=a,lat=3,name=c"));
    assertThat(coordinates(mapped)).containsExactly(20, 10.5, 21, 11);
    assertThat(mapped.problem().places().names()).containsExactly("30", "31");
    assertThat(coordinates(load("x,y\n100,50\n101,51", metric("great-circle"))))
        .containsExactly(50, 100, 51, 101);
    assertThat(refusal(table, columns("a,d"))).contains("\"d\", but the columns are \"tag\"");
    assertThat(refusal(table, columns("lat=a"))).contains("both lat and lon");
    assertThat(refusal(table, metric("taxi"))).contains("--metric takes euclidean, manhattan");
  }

  @Test
  void warnsWhenUntitledCoordinatesLookLikeDegrees() {
    String table = "Oslo,59.9,10.7\nLund,55.7,13.2\nRome,41.9,12.5";
    assertThat(load(table).warnings()).singleElement().asString().contains("--columns lat=2,lon=3");
    assertThat(load(table, metric("great-circle")).warnings()).hasSize(1);
    assertThat(load(table, options("--columns lat=2,lon=3")).warnings()).isEmpty();
  }

  @Test
  void tellsOfEveryLineThatIsNotAPlace() {
    assertThat(load("Plan\nname,x,y\na,1,2\n# gone,0,0\nb,3,4\nTotal,4,6").warnings())
        .hasSize(3)
        .anyMatch(warning -> warning.contains("line 1, \"Plan\""))
        .anyMatch(warning -> warning.contains("1 comment line"))
        .anyMatch(warning -> warning.contains("line 6 holds totals"));
    assertThat(load("name,x,y\na,1,2\nb,3,4\nTotal,9,1").problem().size()).isEqualTo(3);
  }

  static Stream<Arguments> refused() {
    return Stream.of(
        arguments("x,y\n1,2\n3,\n5,6", "in:3: column \"y\" is empty"),
        arguments("x,y\n#N/A,2\n3,4", "in:2: in column \"x\", \"#N/A\" is not a number"),
        arguments("1,oops\n3,4\n5,6", "in:1: in column 2, \"oops\" is not a number"),
        arguments("nan nan\n3 4\n5 6", "in:1: in column 1, \"nan\" is not a number"),
        arguments("1,2\n3,inf\n5,6", "in:2: in column 2, \"inf\" is not a number"),
        arguments("1,2\n3,1e300\n5,6", "in:2: in column 2, \"1e300\" is too large"),
        arguments("1 2\n3 4 5\n6 7\n8 9", "in:2: this row has 3 values, but line 1 has 2"),
        arguments("x,y\n1,5,2,5\n3,5,4,5", "in:2: this row has 4 cells, but the header has 2"),
        arguments("4\n1 2\n3 4\n5 6", "in:1: this line counts 4 places, but 3 follow"),
        arguments(
            "x\ty\n1,234\t5\n6\t7",
            "in:2: the mark in \"1,234\" could stand for decimals or thousands"),
        arguments("x,y,note\n1,2,\"open\n3,4,b\n5,6,c", "in:2: a quote opens here"),
        arguments(
            "lat,lon\n10,20\n120,30",
            "in:3: in column \"lat\", \"120\" is out of range for a latitude"),
        arguments(
            "from_lat,from_lon,to_lat,to_lon\n1,2,3,4", "in: cannot tell which of the columns"),
        arguments(
            "101 1.5 2.5\n205 3.5 4.5\n150 5.5 0.5",
            "in: cannot tell which of the columns 1, 2 and 3"),
        arguments("n,x,y\n\n\"Joe\" s,1,2", "in:3: cannot split this row; quotes must"),
        arguments("x,y\n", "in: there are no rows below the header"),
        arguments("Dear all,\nsee the list", "in: found no coordinates or costs"));
  }

  @ParameterizedTest
  @MethodSource("refused")
  void refusesWithTheLineAndTheCause(String text, String message) {
    assertThat(refusal(text)).startsWith(message);
  }
}
