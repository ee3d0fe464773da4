package atoll.internal.formats;

import static atoll.internal.formats.Typed.columns;
import static atoll.internal.formats.Typed.costs;
import static atoll.internal.formats.Typed.load;
import static atoll.internal.formats.Typed.options;
import static atoll.internal.formats.Typed.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.TimeBands;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The JSON here has single quotes for double ones. */
class RoutingRepliesTest {
  private static final String FAR = "[[0, 70, 80], [71, 0, 90], [81, 91, 0]]";
  private static final String SLOW = "[[0, 1, 2], [3, 0, 4], [5, 6, 0]]";

  /** Takes the rest of the element from 0 to 1, which is on line 2. */
  private static String routes(String rest) {
    return json(
        """
        [{'status': {}, 'duration': '0s'},
         {'destinationIndex': 1, %s},
         {'destinationIndex': 2, 'duration': '2s', 'distanceMeters': 20},
         {'originIndex': 1, 'duration': '3s', 'distanceMeters': 30},
         {'originIndex': 1, 'destinationIndex': 2, 'duration': '4s', 'distanceMeters': 40},
         {'originIndex': 2, 'duration': '5s', 'distanceMeters': 50},
         {'originIndex': 2, 'destinationIndex': 1, 'duration': '6s', 'distanceMeters': 60}]
        """
            .formatted(rest));
  }

  /** The first job is on line 2. */
  private static String vroom(String top, String vehicle, String job) {
    return json(
        """
        {%s 'vehicles': [{%s 'id': 1, 'start_index': 0, 'end_index': 0}],
         'jobs': [{%s 'id': 1, 'location_index': 1}, {'id': 2, 'location_index': 2, 'service': 7}],
         'matrices': {'car': {'durations': SLOW}}}
        """
            .formatted(top, vehicle, job));
  }

  private static String json(String typed) {
    return typed.replace('\'', '"').replace("FAR", FAR).replace("SLOW", SLOW);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'status': {}                                           | Infinity | Infinity | 1
      'duration': null                                       | Infinity | Infinity | 1
      'condition': 0, 'distanceMeters': 0                    | Infinity | Infinity | 1
      'condition': 2                                         | Infinity | Infinity | 0
      'condition': 'ROUTE_NOT_FOUND'                         | Infinity | Infinity | 0
      'condition': 1                                         | 0        | 0        | 0
      'duration': '1s'                                       | 1        | 0        | 0
      'duration': {'seconds': '9', 'nanos': 5e8}, 'distanceMeters': 8 | 9.5 | 8    | 0
      """)
  void aGoogleElementCostsNothingOnlyIfItHasARoute(
      String rest, double seconds, double metres, int warnings) {
    Loaded loaded = load(routes(rest));
    assertThat(costs(loaded)).containsExactly(0, seconds, 2, 3, 0, 4, 5, 6, 0);
    assertThat(costs(load(routes(rest), columns("distances")))).startsWith(0, metres, 20);
    assertThat(loaded.warnings()).hasSize(warnings).allMatch(said -> said.contains("on line 2"));
  }

  @Test
  void googlesReplyIsKnownAsLinesAndInSnakeCase() {
    String reply = routes("'condition': 2");
    String lines = reply.replaceAll("[\\[\\]]|,(?=\n)", "");
    String snakes =
        reply
            .replace("Index", "_index")
            .replace("Meters", "_meters")
            .replace("\"status\": {}", "\"origin_index\": 0, \"condition\": 1");
    assertThat(costs(load(lines))).startsWith(0, Matrix.FORBIDDEN, 2, 3);
    assertThat(costs(load(snakes, columns("distances")))).startsWith(0, Matrix.FORBIDDEN, 20, 30);
  }

  @Test
  void aGoogleReplyThatLacksACostOrHasTwoIsRefused() {
    assertThat(refusal(routes("'distanceMeters': 10")))
        .startsWith("in:2: this element has a route but no \"duration\"");
    assertThat(refusal(routes("'duration': '600s'"), columns("distances")))
        .startsWith("in:2: this element has a route but no \"distanceMeters\"");
    assertThat(refusal(routes("'duration': '1s'}, {'destinationIndex': 1, 'duration': '9s'")))
        .startsWith("in: the reply has two costs from index 0 to 1");
    assertThat(refusal(routes("'duration': '1s'}, {'error': {'code': 429, 'message': 'Quota'}")))
        .isEqualTo("in:2: Google's reply breaks off with an error: \"Quota\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'error': {'code': 403, 'message': 'No good', 'status': 'PERMISSION_DENIED'}}
      [{'error': {'code': 400, 'message': 'No good', 'details': [{'a': 1}, {'a': 2}]}}]
      {'error_message': 'No good', 'rows': [], 'status': 'REQUEST_DENIED'}
      {'origin_addresses': [], 'error_message': 'No good', 'rows': [], 'status': 'REQUEST_DENIED'}
      {'error_code': 171, 'error': 'No good', 'status_code': 400, 'status': 'Bad Request'}
      {'message': 'No good', 'hints': [{'message': 'a'}, {'message': 'b'}]}
      {'error': {'code': 6004, 'message': 'No good'}, 'info': {'timestamp': 1}}
      {'message': 'No good', 'code': 'NoTable'}
      """)
  void aServicesErrorIsRefusedInItsOwnWords(String reply) {
    assertThat(refusal(json(reply))).contains("error").endsWith("not a table: \"No good\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'code': 200, 'message': 'fine', 'error': null, 'data': SLOW}
      {'code': 'A', 'x': 1, 'y': 2} {'code': 'B', 'x': 3, 'y': 4} {'code': 'C', 'x': 5, 'y': 9}
      {'distances': [{'from': 'a', 'to': 'b', 'km': 1}, {'from': 'b', 'to': 'c', 'km': 2}, {'from': 'c', 'to': 'a', 'km': 3}]}
      """)
  void aKeyThatAServiceUsesTooDoesNotMakeAReply(String document) {
    assertThat(load(json(document)).problem().size()).isEqualTo(3);
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'distances': FAR, 'times': SLOW, 'info': {'took': 3}} | `` | 1 | s | GraphHopper reply | 0
      {'distances': FAR, 'times': SLOW, 'info': {'took': 3}} | --columns distances | 70 | m | distances in m | 0
      {'distances': FAR, 'times': SLOW, 'info': {'took': 3}} | --columns durations | 1 | s | times in seconds | 0
      {'distances': FAR, 'weights': SLOW, 'info': {'took': 3}} | --table weights | 1 | `` | weights | 0
      {'distances': FAR, 'metadata': {'service': 'matrix', 'query': {'units': 'km'}}} | `` | 70 | km | openrouteservice reply | 0
      {'distances': FAR, 'metadata': {'service': 'matrix', 'query': {}}} | `` | 70 | m | distances in m | 0
      {'distances': FAR} | `` | 70 | `` | JSON matrix under "distances", 3 places, asymmetric | 0
      {'distances': FAR, 'unit': ' Miles.'} | `` | 70 | mi | costs in mi | 0
      {'matrix': FAR, 'units': 'min'} | --format matrix | 70 | min | costs in min | 0
      {'distances': FAR, 'durations': SLOW, 'unit': 'km'} | `` | 1 | `` | layout guessed | 1
      {'distances': FAR, 'times': SLOW, 'unit': 'km'} | `` | 70 | km | layout guessed | 1
      {'distances': FAR, 'times': [5, 5, 5]} | `` | 70 | `` | "distances" | 0
      """)
  void theTableAndItsUnitFollowWhoWroteIt(
      String document, String options, double leg, String unit, String how, int warnings) {
    Loaded loaded = load(json(document), options(options));
    assertThat(costs(loaded)).startsWith(0, leg);
    assertThat(loaded.problem().unit()).isEqualTo(unit);
    assertThat(loaded.how()).contains(how).doesNotContain("OSRM");
    assertThat(loaded.warnings()).hasSize(warnings).allMatch(said -> said.contains("distances"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'colours': ['r', 'g', 'b'], 'cities': ['Yard', 'Mill', 'Quay'], 'distances': FAR}
      {'distances': FAR, 'kinds': ['a', 'a', 'b'], 'orte': ['Yard', 'Mill', 'Quay'], 'tags': ['x']}
      {'distances': FAR, 'stops': [{'id': 1, 'name': 'Yard'}, {'name': 'Mill'}, {'name': 'Quay'}]}
      {'sources': ['Yard', 'Mill', 'Quay'], 'durations': SLOW}
      {'data': {'matrix': FAR, 'labels': ['Yard', 'Mill', 'Quay']}}
      {'names': ['Yard', 'Mill', 'Quay'], 'points': [[100, 200], [300, 400], [500, 900]]}
      """)
  void namesBesideATableAreKept(String document) {
    assertThat(load(json(document)).problem().places().names())
        .containsExactly("Yard", "Mill", "Quay");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'sources_to_targets': {'durations': SLOW}, 'sources': [{'lat': 1, 'lon': 2}, null]}
      {'sources_to_targets': {'durations': SLOW}, 'sources': [[{'lat': 1, 'lon': 2}, {'lat': null}]]}
      {'durations': SLOW, 'sources': [{'location': [1, 2]}, null]}
      """)
  void aPlaceThatTheServiceDidNotFindIsNamed(String reply) {
    assertThat(refusal(json(reply)))
        .startsWith("in:1: the location of place 2 of the sources is null");
  }

  @ParameterizedTest(name = "{3}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ``              | ``                        | 'after': [2],                 | "after" in jobs (line 2)
      ``              | ``                        | 'setup_per_type': {'van': 6}, | does not keep "setup_per_type"
      ``              | 'time_windows': [[0, 9]], | ``                            | does not keep "time_windows"
      ``              | 'shift': {'end': 9},      | ``                            | "shift" in vehicles (line 1)
      'relations': [{'ids': [1, 2]}], | ``        | ``                            | "relations" (line 1)
      """)
  void noKeyOfVroomsInputIsDroppedInSilence(String top, String vehicle, String job, String said) {
    assertThat(load(vroom(top, vehicle, job)).warnings()).singleElement().asString().contains(said);
  }

  @Test
  void keysThatCannotChangeTheTourDrawNoWarning() {
    String input =
        vroom(
            "'options': {'g': true}, 'shipments': [],",
            "'costs': {'fixed': 9, 'per_km': 0}, 'type': 'van', 'speed_factor': 1,",
            "'skills': [], 'note': null, 'description': 'Mill',");
    assertThat(load(input).warnings()).isEmpty();
  }

  @Test
  void aJobKeepsItsWindowAndTheServiceForTheVehiclesType() {
    String job =
        "'time_window': [20, '30'], 'service': 1, 'service_per_type': {'bus': 2, 'van': 3},";
    Loaded loaded = load(vroom("", "'type': 'van',", job));
    TimeBands day = (TimeBands) loaded.problem().costs();
    assertThat(day.service()).containsExactly(0, 3, 7);
    assertThat(Objects.requireNonNull(day.windows()).latest()[1]).isEqualTo(30);
    assertThat(loaded.warnings()).singleElement().asString().contains("\"time_window\" is read");
    assertThat(((TimeBands) load(vroom("", "", job)).problem().costs()).service())
        .containsExactly(0, 1, 7);
    assertThat(refusal(vroom("", "", job.replace("30", "soon"))))
        .startsWith("in:2: in the time window of \"job 1\", \"soon\" is not a number");
  }
}
