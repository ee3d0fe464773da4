package atoll.internal.service.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import atoll.internal.coordinator.instances.RouteChoice;
import atoll.internal.coordinator.run.BoundGoal;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.settings.SettingsReader;
import atoll.internal.coordinator.settings.Suggestion;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.Loaded;
import atoll.internal.formats.ProblemSource;
import atoll.internal.formats.ReadOptions;
import atoll.internal.formats.check.Validation;
import atoll.internal.formats.generate.Generators;
import atoll.internal.formats.text.Text;
import atoll.internal.worker.protocol.ProblemCodec;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigUtil;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a client asks for. Nothing in it is ever taken for the name of a file or a program: the
 * problem is generated or comes as content, and the settings are plain values.
 */
final class JobRequest {
  /** It names the job's folder too. */
  static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,63}");

  private static final List<String> FIELDS =
      List.of(
          "id",
          "problem",
          "content",
          "contentBase64",
          "name",
          "options",
          "settings",
          "initialTours",
          "bound",
          "prove",
          "gap",
          "certificate",
          "fingerprint");
  private static final List<String> OPTIONS =
      Stream.concat(ReadOptions.NAMES.stream(), Stream.of("start", "end", "open")).toList();
  private static final Pattern GENERATED_SIZE = Pattern.compile("[^:]*:([0-9]{1,18})(:.*)?");
  private static final int LONGEST_NAME = 1024;

  /** A request that has been read and checked. */
  record JobInput(
      String name,
      Problem problem,
      SolverSettings settings,
      List<int[]> tours,
      @Nullable BoundGoal goal,
      List<String> warnings) {
    boolean quick() {
      return problem.size() <= settings.algorithm().exactUpTo(problem, settings.parameters());
    }
  }

  private final JsonNode root;

  private JobRequest(JsonNode root) {
    this.root = root;
  }

  /** Like all here, throws {@link InputException} for what is malformed. */
  static JobRequest parse(byte[] body) {
    JsonNode root;
    try {
      root = JobJson.MAPPER.readTree(body);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new InputException(
          "the request is not JSON"
              + (at == null ? "" : ", at line " + at.getLineNr() + ", column " + at.getColumnNr())
              + ": "
              + e.getOriginalMessage(),
          e);
    } catch (IOException e) {
      throw new InputException("the request is not JSON in UTF-8", e);
    }
    if (!root.isObject()) {
      throw new InputException(
          "the request must be a JSON object, such as {\"problem\": \"uniform:1000\"}");
    }
    root.fieldNames().forEachRemaining(name -> requireKnown("field", name, FIELDS));
    return new JobRequest(root);
  }

  /** The client's own, if it gives one. */
  @Nullable String id() {
    String id = text("id");
    if (id != null && !ID.matcher(id).matches()) {
      throw new InputException(
          "an id has 1 to 64 letters, digits, - and _, and begins with a letter or digit");
    }
    return id;
  }

  /**
   * Reads the problem.
   *
   * @param service whose threads a job may use unless it sets fewer
   * @param limits null for a job that was accepted earlier, perhaps under other ones
   */
  JobInput load(ServiceSettings service, @Nullable JobLimits limits) {
    SolverSettings settings = settings(service);
    BoundGoal goal =
        BoundGoal.of(
            flag("bound"),
            flag("prove"),
            root.hasNonNull("gap") ? value("gap", root.get("gap")) : null,
            flag("certificate"));
    Map<String, String> options = values("options");
    options.keySet().forEach(name -> requireKnown("option", name, OPTIONS));
    if (!options.getOrDefault("open", "true").matches("true|false")) {
      throw new InputException("open takes true or false");
    }
    String name =
        Objects.requireNonNullElse(
            text("name"), Objects.requireNonNullElse(text("problem"), "content"));
    Loaded loaded = read(name, ReadOptions.of(options::get), limits);
    List<String> warnings = new ArrayList<>(loaded.warnings());
    Problem problem =
        new RouteChoice(
                options.get("start"), options.get("end"), "true".equals(options.get("open")))
            .applyTo(loaded.problem(), name, warnings::add);
    if (limits != null) {
      limits.checkPlaces(name, problem.size());
      String expected = text("fingerprint");
      if (expected != null && !expected.equals(ProblemCodec.fingerprint(problem))) {
        throw new InputException(
            name
                + ": the service reads another problem from this than the client did; use the same release on both");
      }
    }
    if (goal != null) {
      goal.requireFit(problem);
    }
    return new JobInput(name, problem, settings, tours(problem), goal, warnings);
  }

  private Loaded read(String name, ReadOptions options, @Nullable JobLimits limits) {
    if (Stream.of("problem", "content", "contentBase64").filter(root::hasNonNull).count() != 1) {
      throw new InputException(
          "give one of problem (a generator, such as uniform:1000), content (a file's text) and contentBase64 (its bytes)");
    }
    String generator = text("problem");
    if (generator != null && !Generators.isSpec(generator)) {
      throw new InputException(
          "problem takes a generator, such as uniform:1000. A job can name no file of the server's: send the file's text as content");
    }
    if (name.length() > LONGEST_NAME) {
      throw new InputException("a name has at most " + LONGEST_NAME + " characters");
    }
    if (generator != null) {
      Matcher size = GENERATED_SIZE.matcher(generator.replace("_", ""));
      if (limits != null && size.matches()) {
        limits.checkPlaces(name, Long.parseLong(size.group(1)));
      }
      return ProblemSource.generate(generator, options);
    }
    byte[] content = content();
    if (limits != null) {
      limits.checkUnpacked(name, content);
    }
    return ProblemSource.read(name, new ByteArrayInputStream(content), options);
  }

  private byte[] content() {
    String text = text("content");
    try {
      return text != null
          ? text.getBytes(UTF_8)
          : Base64.getDecoder().decode(String.valueOf(text("contentBase64")).replaceAll("\\s", ""));
    } catch (IllegalArgumentException e) {
      throw new InputException("contentBase64 is not Base64: " + e.getMessage(), e);
    }
  }

  private SolverSettings settings(ServiceSettings service) {
    Map<String, String> quoted = new HashMap<>();
    values("settings").forEach((key, value) -> quoted.put(ConfigUtil.quoteString(key), value));
    SolverSettings settings =
        SettingsReader.read(ConfigFactory.parseMap(quoted), "", service.algorithms());
    if (settings.simulation() != null) {
      throw new InputException("the service takes no simulated run");
    }
    return settings.given().contains("threads")
        ? settings
        : settings.withThreads(service.threads());
  }

  private List<int[]> tours(Problem problem) {
    JsonNode given = root.path("initialTours");
    List<int[]> tours = new ArrayList<>();
    if (root.hasNonNull("initialTours")
        && (!given.isArray()
            || !given
                .valueStream()
                .allMatch(
                    tour -> tour.isArray() && tour.valueStream().allMatch(JsonNode::isInt)))) {
      throw new InputException("initialTours takes a list of tours, each a list of places from 1");
    }
    for (JsonNode tour : given) {
      int[] order = tour.valueStream().mapToInt(place -> place.intValue() - 1).toArray();
      try {
        Validation.checkOrder(problem, order);
        Validation.requireFeasible(problem, order);
      } catch (InputException e) {
        throw new InputException("initial tour " + (tours.size() + 1) + ": " + e.getMessage(), e);
      }
      tours.add(order);
    }
    return tours;
  }

  private @Nullable String text(String field) {
    if (root.hasNonNull(field) && !root.get(field).isTextual()) {
      throw new InputException(field + " takes a string");
    }
    return root.path(field).textValue();
  }

  private boolean flag(String field) {
    if (root.hasNonNull(field) && !root.get(field).isBoolean()) {
      throw new InputException(field + " takes true or false");
    }
    return root.path(field).booleanValue();
  }

  /** An object's values as text. The keys of an object in it are joined to its own by a dot. */
  private Map<String, String> values(String field) {
    if (root.hasNonNull(field) && !root.get(field).isObject()) {
      throw new InputException(field + " takes an object");
    }
    Map<String, String> values = new TreeMap<>();
    collect("", root.path(field), values);
    return values;
  }

  private static void collect(String prefix, JsonNode object, Map<String, String> values) {
    for (Map.Entry<String, JsonNode> each : object.properties()) {
      String key = prefix + each.getKey();
      if (each.getValue().isObject()) {
        collect(key + ".", each.getValue(), values);
      } else if (!each.getValue().isNull()
          && values.put(key, value(key, each.getValue())) != null) {
        throw new InputException(key + " is given twice");
      }
    }
  }

  private static String value(String key, JsonNode value) {
    if (!value.isValueNode()) {
      throw new InputException(key + " takes one value");
    }
    return value.asText();
  }

  private static void requireKnown(String kind, String name, List<String> known) {
    if (!known.contains(name)) {
      String hint = Suggestion.among(name, known);
      throw new InputException(
          "unknown "
              + kind
              + " "
              + Text.quote(name)
              + (hint.isEmpty() ? "; use " + String.join(", ", known) : hint));
    }
  }
}
