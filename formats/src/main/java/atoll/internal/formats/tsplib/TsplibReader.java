package atoll.internal.formats.tsplib;

import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.formats.costs.NoRoad;
import atoll.internal.formats.text.Cursor;
import atoll.internal.formats.text.Limits;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Text;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a TSPLIB problem of type TSP or ATSP. */
public final class TsplibReader {
  private static final int LINES_SNIFFED = 500;

  private final Reading reading;
  private final Text text;
  private final Cursor cursor;
  private final Map<String, Keyword> seen = new HashMap<>();
  private int dimension;
  private @Nullable WeightType weightType;
  private @Nullable NodeSection nodes;
  private @Nullable NodeSection display;
  private @Nullable Matrix matrix;
  private int[] fixedEdges = new int[0];

  private TsplibReader(Reading reading) {
    this.reading = reading;
    this.text = reading.text().plain();
    this.cursor = new Cursor(text);
  }

  /** Whether one of the first lines could only be TSPLIB. */
  public static boolean recognises(Text text) {
    Cursor cursor = new Cursor(text);
    for (int line = 0; line < LINES_SNIFFED && cursor.nextToken(); line++) {
      if (!cursor.atNumber()) {
        switch (Keyword.take(cursor).key()) {
          case "EDGE_WEIGHT_TYPE",
              "NODE_COORD_SECTION",
              "EDGE_WEIGHT_SECTION",
              "EDGE_DATA_SECTION",
              "TOUR_SECTION" -> {
            return true;
          }
          default -> {}
        }
      }
      cursor.skipLine();
    }
    return false;
  }

  public static Problem read(Reading reading) {
    reading.refuseColumns("a TSPLIB file");
    TsplibReader reader = new TsplibReader(reading);
    reader.scan();
    return reader.problem();
  }

  /** Whether the word at the cursor ends a section. */
  static boolean atKeyword(Cursor cursor) {
    int start = cursor.position();
    String word = cursor.word();
    cursor.moveTo(start);
    return word.equalsIgnoreCase("EOF") || word.indexOf('_') > 0;
  }

  private void scan() {
    while (cursor.nextToken()) {
      Keyword line = Keyword.take(cursor);
      if (line.key().equals("EOF")) {
        if (cursor.nextToken()) {
          reading.warn(
              "the text after EOF, from line " + text.lineAt(cursor.position()) + ", is ignored");
        }
        return;
      }
      if (line.section()) {
        remember(line);
        section(line);
      } else {
        specification(line);
      }
    }
  }

  private void remember(Keyword line) {
    Keyword earlier = seen.put(line.key(), line);
    if (earlier != null && (line.section() || !earlier.choice().equals(line.choice()))) {
      throw text.errorAt(line.offset(), line.key() + " appears twice");
    }
  }

  private void specification(Keyword line) {
    switch (line.key()) {
      case "COMMENT", "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE" -> {}
      case "NAME" -> seen.putIfAbsent(line.key(), line);
      case "EDGE_WEIGHT_FORMAT" -> remember(line);
      case "TYPE" -> {
        checkType(line);
        remember(line);
      }
      case "DIMENSION" -> {
        remember(line);
        dimension = dimension(text, line);
      }
      case "EDGE_WEIGHT_TYPE" -> {
        remember(line);
        weightType = WeightType.of(text, line);
      }
      default -> unknown(line);
    }
  }

  /**
   * Before the data, an unknown line is a title or another program's keyword; after it, lost data.
   */
  private void unknown(Keyword line) {
    cursor.moveTo(line.offset());
    boolean data = cursor.atNumber();
    String shown = Text.quote(cursor.restOfLine());
    if (data || nodes != null || matrix != null) {
      throw text.errorAt(line.offset(), shown + " is neither a keyword nor part of a section");
    }
    if (seen.putIfAbsent("", line) == null) {
      reading.warn(
          "lines without a TSPLIB keyword are ignored, such as line "
              + text.lineAt(line.offset())
              + ", "
              + shown);
    }
  }

  private void checkType(Keyword line) {
    String refusal =
        switch (line.choice()) {
          case "TSP", "ATSP" -> null;
          case "TOUR" -> "this is a tour, not a problem";
          default ->
              "TYPE " + Text.quote(line.choice()) + " is not supported; Atoll solves TSP and ATSP";
        };
    if (refusal != null) {
      throw text.errorAt(line.offset(), refusal);
    }
  }

  static int dimension(Text text, Keyword line) {
    long size;
    try {
      size = Long.parseLong(line.choice());
    } catch (NumberFormatException e) {
      size = 0;
    }
    if (size < 1) {
      throw text.errorAt(
          line.offset(), "DIMENSION must be a count of places, not " + Text.quote(line.value()));
    }
    Limits.checkPlaces(text.origin() + ":" + text.lineAt(line.offset()), size);
    return (int) size;
  }

  private void section(Keyword line) {
    switch (line.key()) {
      case "NODE_COORD_SECTION" ->
          nodes =
              NodeSection.read(cursor, weightType == null ? 0 : weightType.dimensions(), dimension);
      case "DISPLAY_DATA_SECTION" -> display = NodeSection.read(cursor, 2, dimension);
      case "FIXED_EDGES_SECTION" -> fixedEdges = TsplibTour.nodeList(cursor);
      case "EDGE_WEIGHT_SECTION" -> {
        if (dimension == 0) {
          throw text.errorAt(line.offset(), "DIMENSION must come before EDGE_WEIGHT_SECTION");
        }
        matrix = layout().read(cursor, dimension, reading);
      }
      case "TOUR_SECTION" -> throw text.errorAt(line.offset(), "this is a tour, not a problem");
      default ->
          throw text.errorAt(
              line.offset(),
              Text.quote(line.key())
                  + " is not supported; Atoll solves TSP and ATSP on complete graphs");
    }
  }

  private Layout layout() {
    Keyword format = seen.get("EDGE_WEIGHT_FORMAT");
    Layout layout = format == null ? Layout.FULL_MATRIX : Layout.named(format.choice());
    if (layout == null) {
      throw text.errorAt(
          format == null ? 0 : format.offset(),
          "EDGE_WEIGHT_FORMAT must be one of " + Arrays.toString(Layout.values()));
    }
    return layout;
  }

  private Problem problem() {
    Keyword name = seen.get("NAME");
    String title = name == null || name.value().isEmpty() ? reading.name() : name.value();
    reading.tell("TSPLIB");
    boolean explicit = weightType == null ? matrix != null : weightType.metric() == null;
    Problem problem = explicit ? explicit(title) : Problem.of(title, points());
    return fixedEdges.length == 0 ? problem : problem.withFixedEdges(fixedPlaces(problem.size()));
  }

  private Problem explicit(String title) {
    if (matrix == null) {
      throw text.error("EDGE_WEIGHT_TYPE is EXPLICIT, but there is no EDGE_WEIGHT_SECTION");
    }
    reading.refuseMetric();
    reading.tell(Reading.count(matrix.size(), "place"));
    reading.tell(layout().name());
    Keyword type = seen.get("TYPE");
    NoRoad.asAsked(matrix, reading);
    reading.describe(matrix);
    if (type != null && type.choice().equals("TSP") && !matrix.symmetric()) {
      reading.warn("TYPE is TSP, but the matrix is not symmetric; it is solved as an ATSP");
    }
    NodeSection drawn = display != null ? display : nodes;
    if (drawn == null || drawn.size() != matrix.size()) {
      return Problem.of(title, matrix);
    }
    Points points = new Points(drawn.dimensions(), drawn.coordinates(), Metric.EUCLIDEAN);
    return Problem.of(title, matrix)
        .withPlaces(new Places(List.of(), points, List.of(), List.of()));
  }

  private Points points() {
    if (nodes == null) {
      throw text.error("there is no NODE_COORD_SECTION");
    }
    if (matrix != null) {
      throw text.error("there is an EDGE_WEIGHT_SECTION, but EDGE_WEIGHT_TYPE is not EXPLICIT");
    }
    if (dimension > 0 && dimension != nodes.size()) {
      throw text.error(
          "DIMENSION is "
              + dimension
              + ", but the file has "
              + Reading.count(nodes.size(), "node"));
    }
    if (nodes.renumbered()) {
      reading.warn(
          "the nodes are not numbered 1 to "
              + nodes.size()
              + "; tours count them from 1 in the file's order");
    }
    reading.tell(Reading.count(nodes.size(), "place"));
    return WeightType.points(weightType, nodes, reading);
  }

  private int[] fixedPlaces(int size) {
    Keyword section = seen.get("FIXED_EDGES_SECTION");
    int offset = section == null ? 0 : section.offset();
    if (fixedEdges.length % 2 != 0) {
      throw text.errorAt(offset, "each fixed edge needs two nodes");
    }
    if (nodes != null && nodes.renumbered()) {
      throw text.errorAt(offset, "fixed edges need the nodes numbered 1 to " + size);
    }
    int[] places = new int[fixedEdges.length];
    for (int i = 0; i < places.length; i++) {
      if (fixedEdges[i] < 1 || fixedEdges[i] > size) {
        throw text.errorAt(
            offset,
            "a fixed edge names node " + fixedEdges[i] + ", but the nodes are 1 to " + size);
      }
      places[i] = fixedEdges[i] - 1;
    }
    reading.tell(Reading.count(places.length / 2, "fixed edge"));
    return places;
  }
}
