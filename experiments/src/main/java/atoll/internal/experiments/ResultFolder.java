package atoll.internal.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;

import atoll.internal.coordinator.files.AtomicFile;
import atoll.internal.coordinator.files.WriterLock;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.write.IoConsumer;
import atoll.internal.formats.write.Numerals;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * An experiment's folder, held by one writer. Every file is replaced atomically. A run is done once
 * its file in {@code runs/} exists, which is written after its trace; the table and the report are
 * derived from those. So a kill at any moment loses only the runs under way.
 */
public final class ResultFolder implements AutoCloseable {
  static final String TABLE = "runs.csv";
  static final String REPORT = "report.html";
  static final String CHART = "scaling.svg";
  static final String MANIFEST = "experiment.json";
  private static final String ENVIRONMENTS = "environment.json";
  private static final String RUNS = "runs";
  private static final String TRACES = "traces";
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .enable(SerializationFeature.INDENT_OUTPUT)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .setDefaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL));

  private final Path root;
  private final WriterLock lock;

  /** For each of the experiment's instances and configurations, its position in the folder. */
  private int[] storedInstances = {};

  private int[] storedConfigurations = {};

  private ResultFolder(Path root, WriterLock lock) {
    this.root = root;
    this.lock = lock;
  }

  /**
   * Makes or continues a folder. Throws {@link InputException} if it is busy or holds anything
   * else.
   */
  public static ResultFolder open(Path root, Manifest manifest) {
    if (Files.exists(root) && !Files.isDirectory(root)) {
      throw new InputException(root + " is a file; --out takes a folder");
    }
    for (String name : List.of(TABLE, REPORT, CHART, ENVIRONMENTS, RUNS, TRACES)) {
      if (Files.exists(root.resolve(name)) && !Files.exists(root.resolve(MANIFEST))) {
        throw new InputException(
            root + " already holds " + name + " but no " + MANIFEST + "; use another --out");
      }
    }
    try {
      ResultFolder folder =
          new ResultFolder(
              root, WriterLock.onFolder(root, "another atoll compare is writing to " + root));
      try {
        folder.claim(manifest);
      } catch (IOException | RuntimeException e) {
        folder.close();
        throw e;
      }
      return folder;
    } catch (IOException e) {
      throw new InputException("cannot write to " + root + ": " + AtomicFile.reason(e), e);
    }
  }

  /** Where a run's trace is, from the folder. */
  String tracePath(Trial trial) {
    return TRACES + "/" + stem(trial) + ".csv";
  }

  Path keptPath(Kept kind, Trial trial) {
    return path(kind.label()).resolve(stem(trial) + kind.extension);
  }

  Path path(String name) {
    return root.resolve(name);
  }

  /** The run's stored result, if it is done. */
  Optional<TrialResult> find(Trial trial) {
    Path file = outcomePath(trial);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    String remedy = "delete " + file + " to repeat that run";
    TrialOutcome outcome = read(file, remedy, ResultFolder::parseOutcome);
    return Optional.of(
        new TrialResult(
            trial, outcome, read(path(tracePath(trial)), remedy, ResultFolder::parseTrace)));
  }

  void add(TrialResult result) throws IOException {
    StringBuilder text = new StringBuilder("seconds,length\n");
    Trace trace = result.trace();
    for (int i = 0; i < trace.seconds().length; i++) {
      text.append(Numerals.plain(trace.seconds()[i]))
          .append(',')
          .append(Numerals.plain(trace.lengths()[i]))
          .append('\n');
    }
    // A retried run is not done while its trace is being replaced.
    Files.deleteIfExists(outcomePath(result.trial()));
    AtomicFile.write(
        path(tracePath(result.trial())), out -> out.write(text.toString().getBytes(UTF_8)));
    // A run that a loss of power takes back is only done again.
    AtomicFile.writeUnsettled(outcomePath(result.trial()), json(result.outcome()));
  }

  /** The environment of each start that ran something. */
  List<Environment> environments() {
    Path file = path(ENVIRONMENTS);
    return Files.exists(file)
        ? read(file, "delete it to go on", bytes -> List.of(parse(bytes, Environment[].class)))
        : List.of();
  }

  void addEnvironment(Environment environment) throws IOException {
    List<Environment> all = new ArrayList<>(environments());
    all.add(environment);
    write(path(ENVIRONMENTS), all);
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  private void claim(Manifest manifest) throws IOException {
    Path file = path(MANIFEST);
    Manifest stored = manifest;
    if (Files.exists(file)) {
      String remedy = "use another --out";
      JsonNode format = read(file, remedy, bytes -> parse(bytes, JsonNode.class)).path("format");
      if (format.isInt() && format.intValue() != Manifest.FORMAT) {
        throw new InputException(
            file
                + " has format "
                + format
                + ", and this Atoll reads format "
                + Manifest.FORMAT
                + "; "
                + remedy);
      }
      Optional<String> change =
          read(file, remedy, bytes -> manifest.changeFrom(parse(bytes, Manifest.class)));
      if (change.isPresent()) {
        throw new InputException(
            root + " holds another experiment: " + change.get() + "; undo that or " + remedy);
      }
      stored = read(file, remedy, bytes -> manifest.after(parse(bytes, Manifest.class)));
    }
    storedInstances =
        manifest.instanceNames().stream().mapToInt(stored.instanceNames()::indexOf).toArray();
    storedConfigurations =
        manifest.configurationNames().stream()
            .mapToInt(stored.configurationNames()::indexOf)
            .toArray();
    write(file, stored);
    Files.createDirectories(path(RUNS));
    Files.createDirectories(path(TRACES));
  }

  private Path outcomePath(Trial trial) {
    return path(RUNS).resolve(stem(trial) + ".json");
  }

  private String stem(Trial trial) {
    return new Trial(
            storedInstances[trial.instance()],
            storedConfigurations[trial.configuration()],
            trial.seed())
        .stem();
  }

  private static void write(Path file, Object value) throws IOException {
    AtomicFile.write(file, json(value));
  }

  private static IoConsumer<OutputStream> json(Object value) {
    return out -> out.write((JSON.writeValueAsString(value) + "\n").getBytes(UTF_8));
  }

  private static <T> T read(Path file, String remedy, Function<byte[], T> parser) {
    try {
      return parser.apply(Files.readAllBytes(file));
    } catch (IOException e) {
      throw new InputException(
          "cannot read " + file + ": " + AtomicFile.reason(e) + "; " + remedy, e);
    } catch (RuntimeException e) {
      throw new InputException(file + " is damaged; " + remedy, e);
    }
  }

  private static <T> T parse(byte[] bytes, Class<T> type) {
    try {
      return Objects.requireNonNull(JSON.readValue(bytes, type));
    } catch (IOException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** Until release 1.1.0 a run was always alone, and its nodes were not recorded. */
  private static TrialOutcome parseOutcome(byte[] bytes) {
    ObjectNode stored = parse(bytes, ObjectNode.class);
    stored.putIfAbsent("nodes", stored.arrayNode());
    stored.putIfAbsent("beside", stored.numberNode(0));
    return JSON.convertValue(stored, TrialOutcome.class);
  }

  private static Trace parseTrace(byte[] bytes) {
    List<String[]> rows =
        new String(bytes, UTF_8).lines().skip(1).map(line -> line.split(",", -1)).toList();
    return new Trace(
        rows.stream().mapToDouble(row -> Double.parseDouble(row[0])).toArray(),
        rows.stream().mapToDouble(row -> Double.parseDouble(row[1])).toArray());
  }
}
