package atoll.internal.formats.json;

import atoll.internal.engine.problem.Limits;
import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.text.Decimals;
import atoll.internal.formats.text.Doubles;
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
import org.jspecify.annotations.Nullable;

/** A streaming parser that stands on one value at a time and words its errors for the user. */
final class JsonInput {
  /** Reads a document's one value. */
  interface Body<T> {
    T read(JsonInput json) throws IOException;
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

  boolean atArray() {
    return parser.hasToken(JsonToken.START_ARRAY);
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
    String typed = parser.getText();
    double value = Decimals.parse(typed);
    if (!Decimals.usable(value)) {
      throw error("in " + what + ", " + Decimals.complaint(typed, value));
    }
    return value;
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
    requireArray(what);
    if (!nextElement()) {
      throw error(what + " has no rows");
    }
    double[] row = costs(what);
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
        row = costs(what);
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
      row[from] = 0;
      System.arraycopy(row, 0, values, from * size, size);
    }
    if (nextElement()) {
      throw error(what + " must be square, but has more rows than the " + size + " values of each");
    }
    return new Matrix(size, values);
  }

  private double[] costs(String what) throws IOException {
    requireArray("each row of " + what);
    Doubles values = new Doubles(origin());
    while (nextElement()) {
      values.add(atNull() ? Matrix.FORBIDDEN : number(what));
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
