package atoll.internal.formats.json;

import atoll.internal.engine.support.InputException;
import atoll.internal.formats.text.Names;
import atoll.internal.formats.text.Text;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** What a routing service sends in place of a table, and users save without looking. */
public final class ServiceError {
  private static final int LONGEST_MESSAGE = 300;

  /** The keys that say what went wrong. */
  static final Set<String> CAUSES =
      Set.of("error", "errors", "error_message", "error_code", "message", "code");

  /** The other keys that such a reply may have. */
  static final Set<String> DETAILS =
      Set.of("status", "status_code", "hints", "info", "details", "data_version");

  private ServiceError() {}

  /** For a document of the kind {@link JsonKind#ERROR}. */
  public static InputException of(Text text) {
    Map<String, String> reply =
        JsonInput.peek(
            text,
            json -> {
              if (json.atArray()) {
                json.nextElement();
              }
              return json.flattened("the reply");
            });
    String code = reply.getOrDefault("code", "");
    return text.error(
        "this is "
            + (code.matches("[A-Z][a-z]+[A-Z]\\w*")
                ? "OSRM's error " + Text.quote(code)
                : "a service's error")
            + ", not a table"
            + words(reply));
  }

  /** The service's own words after a colon, or nothing if it has none. */
  static String words(Map<String, String> reply) {
    return Stream.of(
            "error.message",
            "status.message",
            "error_message",
            "error",
            "errors",
            "message",
            "error.status")
        .map(reply::get)
        .filter(Objects::nonNull)
        .map(Names::tidy)
        .filter(said -> !said.isEmpty())
        .findFirst()
        .map(
            said ->
                said.length() > LONGEST_MESSAGE ? said.substring(0, LONGEST_MESSAGE) + "..." : said)
        .map(said -> ": \"" + said + "\"")
        .orElse("");
  }
}
