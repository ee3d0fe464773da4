package atoll.internal.formats.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Route;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.formats.generate.Generators;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class TourFormatTest {
  private static final Problem TRIANGLE = points(Metric.EUCLIDEAN, 0, 0, 3, 0, 3, -4);

  private static Problem points(Metric metric, double... coordinates) {
    return Problem.of("test", new Points(2, coordinates, metric));
  }

  private static String write(TourFormat format, Problem problem, int... order) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.write(Solution.of(problem, order), json -> {}, out);
    return out.toString(UTF_8);
  }

  private static Document svg(Problem problem, int... order) throws Exception {
    byte[] bytes = write(TourFormat.SVG, problem, order).getBytes(UTF_8);
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(bytes));
  }

  @Test
  void tourFileFollowsTsplib() throws IOException {
    assertThat(write(TourFormat.TOUR, TRIANGLE, 0, 2, 1))
        .isEqualTo(
            "NAME : test.tour\nCOMMENT : Length 12\nTYPE : TOUR\nDIMENSION : 3\nTOUR_SECTION\n1\n3\n2\n-1\nEOF\n");
  }

  @Test
  void lastRowOfRoundTripHoldsTheClosingLeg() throws IOException {
    assertThat(write(TourFormat.CSV, TRIANGLE, 0, 1, 2))
        .isEqualTo("stop,place,x,y,leg,total\n1,1,0,0,3,3\n2,2,3,0,4,7\n3,3,3,-4,5,12\n");
    assertThat(write(TourFormat.CSV, TRIANGLE.withRoute(Route.of(true, 0, Route.ANY)), 0, 1, 2))
        .endsWith("3,3,3,-4,0,7\n");
  }

  @Test
  void tableKeepsTheUsersRowsAsText() throws IOException {
    Places places =
        new Places(
            List.of(),
            null,
            List.of("Place", "=note"),
            List.of(List.of("Zürich", "=1+1"), List.of("a, \"b\"", "-3.5", "x;=1"), List.of("c")));
    assertThat(write(TourFormat.CSV, TRIANGLE.withPlaces(places), 1, 0, 2).lines())
        .containsExactly(
            "\uFEFFstop,place,Place (input),'=note,column 3,leg,total",
            "1,2,\"a, \"\"b\"\"\",-3.5,\"x;=1\",3,3",
            "2,1,Zürich,'=1+1,,5,8",
            "3,3,c,,,4,12");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=A1", "+A1", "-1+1", "@SUM(A1)", " =A1", "\t=A1", "-", "＝A1", "-2e3*A1"})
  void formulasAreDisarmed(String cell) {
    assertThat(Spreadsheet.inert(cell)).isEqualTo("'" + cell);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a=b", "-3", "-3,5", "+.5", "-1.5E-7", "-33.9, 151.2", "-33.9,-70.1"})
  void numbersAndTextAreLeftAlone(String cell) {
    assertThat(Spreadsheet.inert(cell)).isEqualTo(cell);
  }

  @ParameterizedTest
  @CsvSource({
    "7542,7542",
    "-0.0,0",
    "1e-7,0.0000001",
    "1.5e12,1500000000000",
    "12345678.25,12345678.25",
    "1e20,100000000000000000000"
  })
  void numbersHaveNoExponent(double value, String text) {
    assertThat(Numerals.plain(value)).isEqualTo(text);
  }

  @Test
  void jsonListsNamesAndArrivalsInTourOrder() throws IOException {
    TimeBands bands =
        new TimeBands(
            8,
            new double[] {0, 0.5, 0.25},
            new double[] {0},
            new double[][] {{0, 1, 2, 3, 0, 4, 5, 6, 0}});
    Problem problem = Problem.of("day", bands).withPlaces(Places.named(List.of("a", "b", "c")));
    assertThat(write(TourFormat.JSON, problem, 0, 2, 1).replace('"', '\''))
        .isEqualTo(
            "{'problem':'day','places':3,'open':false,'length':11.75,'tour':[1,3,2],'names':['a','c','b'],'objective':'time','arrivals':[8,10,16.25,19.75],'waits':[0,0,0,0],'departures':[8,10.25,16.75,19.75]}\n");
  }

  @Test
  void geoJsonPutsLongitudeFirstAndClosesTheLine() throws IOException {
    assertThat(
            write(TourFormat.GEOJSON, points(Metric.GEO, 10.30, 20, -5.15, 30), 1, 0)
                .replace('"', '\''))
        .contains("{'type':'LineString','coordinates':[[30,-5.25],[20,10.5],[30,-5.25]]}")
        .contains(
            "{'type':'Feature','properties':{'stop':1,'place':2},'geometry':{'type':'Point','coordinates':[30,-5.25]}}");
  }

  @Test
  void geoJsonIsCutAtTheDateLine() throws IOException {
    assertThat(write(TourFormat.GEOJSON, points(Metric.GREAT_CIRCLE, 0, 170, 40, 210), 0, 1))
        .contains(
            "\"MultiLineString\",\"coordinates\":[[[170,0],[180,10]],[[-180,10],[-150,40],[-180,10]],[[180,10],[170,0]]]}");
  }

  @Test
  void svgShowsNamesAsText() throws Exception {
    Document picture =
        svg(
            TRIANGLE.withPlaces(Places.named(List.of("<script>a&b</script>", "bell\u0007", "c"))),
            0,
            1,
            2);
    assertThat(picture.getElementsByTagName("script").getLength()).isZero();
    assertThat(picture.getElementsByTagName("text").item(2).getTextContent())
        .isEqualTo("<script>a&b</script>");
    assertThat(((Element) picture.getElementsByTagName("path").item(0)).getAttribute("d"))
        .isEqualTo("M0 0l37500 0 0 50000 -37500 -50000 ");
  }

  @Test
  void svgKeepsPlacesAroundTheDateLineTogether() throws Exception {
    Document picture = svg(points(Metric.GREAT_CIRCLE, 0, 179, 0, -179), 0, 1);
    assertThat(((Element) picture.getElementsByTagName("path").item(0)).getAttribute("d"))
        .isEqualTo("M0 0l50000 0 -50000 0 ");
  }

  @Test
  void svgOfLongTourHasEveryLegInSeveralPaths() throws Exception {
    NodeList paths =
        svg(Generators.generate("uniform:45000"), IntStream.range(0, 45_000).toArray())
            .getElementsByTagName("path");
    int steps = 0;
    for (int i = 0; i < paths.getLength(); i++) {
      steps += ((Element) paths.item(i)).getAttribute("d").split("l")[1].split(" ").length;
    }
    assertThat(paths.getLength()).isGreaterThan(1);
    assertThat(steps).isEqualTo(2 * 45_000);
  }

  @Test
  void onePlaceWorksInEveryFormat() throws Exception {
    Problem one = points(Metric.GREAT_CIRCLE, 1, 2).withRoute(Route.of(true, Route.ANY, Route.ANY));
    assertThat(write(TourFormat.GEOJSON, one, 0)).contains("[[2,1],[2,1]]");
    assertThat(svg(one, 0).getElementsByTagName("circle").getLength()).isEqualTo(1);
    assertThat(write(TourFormat.CSV, Problem.of("one", new Matrix(1, new double[1])), 0))
        .isEqualTo("stop,place,leg,total\n1,1,0,0\n");
  }
}
