package atoll.internal.formats.json;

import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.text.Decimals;
import atoll.internal.formats.text.Doubles;
import atoll.internal.formats.text.Limits;
import atoll.internal.formats.text.Names;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Text;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A streaming parser that stands on one value at a time and words its errors for the user. */
final class JsonInput {
  /** Reads a document's one value. */
  interface Body<T> {
    T read(JsonInput json) throws IOException;
  }

  /**
   * What an array holds.
   *
   * @param rows those of its values that are arrays or objects
   * @param width the number of values in the first, if that is an array
   */
  record Shape(int values, int rows, int width) {
    boolean square() {
      return rows > 1 && width == rows;
    }
  }

  private final Text text;
  private final JsonParser parser;

  private JsonInput(Text text, JsonParser parser) {
    this.text = text;
    this.parser = parser;
  }

  /** Reads a whole document. */
  static <T> T read(Text text, Body<T> body) {
    return peek(
        text,
        json -> {
          T value = body.read(json);
          if (json.parser.nextToken() != null) {
            throw json.error("there is more text after the end of the JSON");
          }
          return value;
        });
  }

  /** Reads as much of a document as {@code body} wants. */
  static <T> T peek(Text text, Body<T> body) {
    JsonFactory factory =
        JsonFactory.builder()
            .disable(JsonFactory.Feature.CHARSET_DETECTION)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(
                JsonReadFeature.ALLOW_JAVA_COMMENTS,
                JsonReadFeature.ALLOW_TRAILING_COMMA,
                JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(
                StreamReadConstraints.builder().maxNestingDepth(Limits.JSON_NESTING).build())
            .build();
    try (JsonParser parser = factory.createParser(text.bytes())) {
      JsonInput json = new JsonInput(text, parser);
      try {
        parser.nextToken();
        return body.read(json);
      } catch (JsonProcessingException e) {
        throw text.errorOnLine(parser.currentLocation().getLineNr(), json.reason(e));
      }
    } catch (IOException e) {
      throw new InputException(text.origin() + ": is not valid JSON", e);
    }
  }

  /** Moves to the next document of JSON Lines, and says whether there is one. */
  boolean nextDocument() throws IOException {
    return parser.nextToken() != null;
  }

  /**
   * The current value's scalars by their paths, such as {@code distance.value}. An array is one
   * value, as written.
   */
  Map<String, String> flattened(String what) throws IOException {
    requireObject(what);
    Map<String, String> values = new LinkedHashMap<>();
    for (String key = nextKey(); key != null; key = nextKey()) {
      if (atObject()) {
        for (Map.Entry<String, String> inner : flattened(key).entrySet()) {
          values.put(key + "." + inner.getKey(), inner.getValue());
        }
      } else {
        values.put(key, string());
      }
    }
    return values;
  }

  /** A value of {@link #flattened} that must be a usable number. */
  double number(String what, String typed) {
    double value = Decimals.parse(typed);
    if (!Decimals.usable(value)) {
      throw error("in " + what + ", " + Decimals.complaint(typed, value));
    }
    return value;
  }

  String origin() {
    return text.origin();
  }

  /** The line of the current value. */
  int line() {
    return parser.currentTokenLocation().getLineNr();
  }

  InputException error(String cause) {
    return text.errorOnLine(line(), cause);
  }

  boolean atObject() {
    return parser.hasToken(JsonToken.START_OBJECT);
  }

  boolean atEndOfObject() {
    return parser.hasToken(JsonToken.END_OBJECT);
  }

  boolean atArray() {
    return parser.hasToken(JsonToken.START_ARRAY);
  }

  /** Whether the current value is an array, and its first element too. */
  boolean atArrayOfArrays() {
    byte[] bytes = text.bytes();
    int next = (int) parser.currentTokenLocation().getByteOffset() + 1;
    while (atArray() && next < bytes.length && Character.isWhitespace(bytes[next])) {
      next++;
    }
    // A comment may stand before a row.
    return atArray() && next < bytes.length && (bytes[next] == '[' || bytes[next] == '/');
  }

  boolean atString() {
    return parser.hasToken(JsonToken.VALUE_STRING);
  }

  boolean atNull() {
    return parser.hasToken(JsonToken.VALUE_NULL);
  }

  void requireObject(String what) {
    if (!atObject()) {
      throw error(what + " must be an object");
    }
  }

  void requireArray(String what) {
    if (!atArray()) {
      throw error(what + " must be an array");
    }
  }

  /** Moves to the value of an object's next member and gives its key; null at the object's end. */
  @Nullable String nextKey() throws IOException {
    String key = parser.nextFieldName();
    if (key != null) {
      parser.nextToken();
    }
    return key;
  }

  /** Moves to an array's next element, and says whether there is one. */
  boolean nextElement() throws IOException {
    return parser.nextToken() != JsonToken.END_ARRAY;
  }

  void skip() throws IOException {
    parser.skipChildren();
  }

  /** Skips the current value, an array. */
  Shape skipArray() throws IOException {
    int values = 0;
    int rows = 0;
    int width = 0;
    for (; nextElement(); values++) {
      rows += atArray() || atObject() ? 1 : 0;
      if (values == 0 && atArray()) {
        for (; nextElement(); width++) {
          skip();
        }
      }
      skip();
    }
    return new Shape(values, rows, width);
  }

  /** The current value as text: empty for null, and as written for an array or an object. */
  String string() throws IOException {
    if (atArray() || atObject()) {
      int from = (int) parser.currentTokenLocation().getByteOffset();
      skip();
      return text.slice(from, (int) parser.currentLocation().getByteOffset());
    }
    return atNull() ? "" : parser.getText();
  }

  boolean truth(String what) {
    if (!parser.currentToken().isBoolean()) {
      throw error(what + " must be true or false");
    }
    return parser.hasToken(JsonToken.VALUE_TRUE);
  }

  /** The current value, a usable number, which may be in quotes. */
  double number(String what) throws IOException {
    return number(what, parser.getText());
  }

  List<String> names(String what) throws IOException {
    requireArray(what);
    List<String> names = new ArrayList<>();
    while (nextElement()) {
      Limits.checkMatrix(origin(), names.size() + 1L);
      names.add(Names.tidy(string()));
    }
    return List.copyOf(names);
  }

  double[] numbers(String what) throws IOException {
    requireArray(what);
    Doubles values = new Doubles(origin());
    while (nextElement()) {
      values.add(number(what));
    }
    return values.toArray();
  }

  /** The current value, a square array of arrays in which null is a forbidden leg. */
  Matrix matrix(String what) throws IOException {
    Matrix matrix = matrixWithDiagonal(what);
    Reply.clearDiagonal(matrix);
    return matrix;
  }

  Matrix matrixWithDiagonal(String what) throws IOException {
    return matrix(what, json -> json.atNull() ? Matrix.FORBIDDEN : json.number(what));
  }

  /** The current value, a square array of arrays of whatever gives a cost. The diagonal is kept. */
  Matrix matrix(String what, Body<Double> cost) throws IOException {
    requireArray(what);
    if (!nextElement()) {
      throw error(what + " has no rows");
    }
    double[] row = costs(what, cost);
    int size = row.length;
    Limits.checkMatrix(origin(), size);
    if (size == 0 || 2L * size * size > text.bytes().length) {
      throw error(
          what + " must be square, but has fewer rows than the " + size + " values of its first");
    }
    Limits.checkMemory(origin(), (long) Double.BYTES * size * size);
    double[] values = new double[size * size];
    for (int from = 0; from < size; from++) {
      if (from > 0) {
        if (!nextElement()) {
          throw error(
              what
                  + " must be square, but has "
                  + Reading.count(from, "row")
                  + " of "
                  + size
                  + " values");
        }
        row = costs(what, cost);
      }
      if (row.length != size) {
        throw error(
            "row "
                + (from + 1)
                + " of "
                + what
                + " has "
                + Reading.count(row.length, "value")
                + ", but row 1 has "
                + size);
      }

      System.arraycopy(row, 0, values, from * size, size);
    }
    if (nextElement()) {
      throw error(what + " must be square, but has more rows than the " + size + " values of each");
    }
    return new Matrix(size, values);
  }

  private double[] costs(String what, Body<Double> cost) throws IOException {
    if (atObject() && what.equals("rows")) {
      // Google wraps each row in an object.
      double[] row = new double[0];
      for (String key = nextKey(); key != null; key = nextKey()) {
        if (key.equals("elements")) {
          row = costs(key, cost);
        } else {
          skip();
        }
      }
      return row;
    }
    requireArray("each row of " + what);
    Doubles values = new Doubles(origin());
    while (nextElement()) {
      values.add(cost.read(this));
    }
    return values.toArray();
  }

  private String reason(JsonProcessingException e) {
    if (e instanceof JsonEOFException) {
      return "the JSON ends too soon";
    }
    if (e instanceof StreamConstraintsException
        && parser.getParsingContext().getNestingDepth() >= Limits.JSON_NESTING) {
      return "the JSON is nested more deeply than the limit of " + Limits.JSON_NESTING;
    }
    // The rest of the parser's message speaks of its own settings.
    String said =
        e.getOriginalMessage().split(" \\(for | \\(start marker|, from `|: enable |\\R", 2)[0];
    return "not valid JSON: " + said.replaceAll("\\p{Cc}", " ");
  }
}
