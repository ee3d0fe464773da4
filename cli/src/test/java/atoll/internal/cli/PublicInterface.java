package atoll.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import atoll.internal.coordinator.result.ResultJson;
import atoll.internal.coordinator.result.SolveOutcome;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.Sharing;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.coordinator.service.RunServices;
import atoll.internal.coordinator.settings.SettingsReader;
import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.testing.SharedData;
import atoll.internal.formats.generate.Generators;
import atoll.internal.formats.write.Solution;
import atoll.internal.formats.write.TourFormat;
import atoll.internal.pages.RunView;
import atoll.internal.pages.WatchServer;
import atoll.internal.service.client.ServiceClient;
import atoll.internal.service.http.AccessToken;
import atoll.internal.service.http.HttpSettings;
import atoll.internal.service.http.JobServer;
import atoll.internal.service.job.JobLimits;
import atoll.internal.service.job.ServiceSettings;
import atoll.internal.worker.runtime.Failure;
import atoll.internal.worker.transport.Endpoint;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.typesafe.config.ConfigFactory;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Lists what the product offers to other programs, outside Java, by asking it and by running it:
 * one line for each option, setting, output field, metric, route and artifact.
 */
final class PublicInterface {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Set<String> lines = new TreeSet<>();
  private final InProcess atoll;
  private final Path folder;

  PublicInterface(InProcess atoll, Path folder) {
    this.atoll = atoll;
    this.folder = folder;
  }

  Set<String> list() throws IOException, InterruptedException {
    options();
    settings();
    outputs();
    experimentOutputs();
    watchedRun();
    service();
    packaging();
    return lines;
  }

  private void options() {
    Invocation silent =
        new Invocation(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new Console(OutputStream.nullOutputStream(), false),
            new Signals(),
            0,
            false);
    CommandLine root = Commands.parser(silent, Commands.NAMES);
    optionsOf(root);
    root.getSubcommands().values().forEach(this::optionsOf);
    atoll.run("solve uniform:5 --format ?").err().lines().forEach(this::choices);
    atoll.run("solve uniform:5 --metric ?").err().lines().forEach(this::choices);
    Generators.forms().forEach(form -> lines.add("generator " + form));
  }

  private void optionsOf(CommandLine command) {
    for (OptionSpec option : command.getCommandSpec().options()) {
      for (String name : option.names()) {
        lines.add("option %s %s %s".formatted(command.getCommandName(), name, option.arity()));
      }
    }
  }

  private void choices(String refusal) {
    Pattern.compile("(--\\w+) takes (.*); not")
        .matcher(refusal)
        .results()
        .forEach(found -> addAll("value " + found.group(1), found.group(2).split(", ")));
  }

  private void settings() {
    SettingsReader.KEYS.forEach(key -> lines.add("setting " + key));
    for (Algorithm algorithm : Algorithms.all()) {
      lines.add("algorithm " + algorithm.name());
      algorithm
          .parameters()
          .forEach(parameter -> lines.add("parameter " + algorithm.name() + " " + parameter.key()));
    }
    Topology.NAMED.forEach(topology -> lines.add("topology " + topology.label()));
    List.of(StopReason.values()).forEach(reason -> lines.add("stop " + reason.label()));
  }

  private void outputs() throws IOException {
    atoll.file("towns.csv", CommandTest.TOWNS + "Thun,9,9\n");
    String named = "solve @towns.csv --algorithm lk --epochs 1 --bound --json --trace @trace.csv";
    fields("solve ", atoll.run(named + " --out @a.csv --out @a.geojson --out @a.tour").json());
    fields("solve ", atoll.run("solve time-dependent:5 --json --out @timed.tour").json());
    fields("check ", atoll.run("check @towns.csv @a.tour --json").json());
    fields("check ", atoll.run("check time-dependent:5 @timed.tour --json").json());
    fields("geojson ", JSON.readTree(folder.resolve("a.geojson").toFile()));
    columns("tour", "a.csv");
    columns("trace", "trace.csv");
    atoll
        .run("solve uniform:30 --algorithm lk --epochs 1 --history @h.csv --migrations @m.csv")
        .succeeded();
    columns("history", "h.csv");
    columns("migrations", "m.csv");
    fields("algorithms ", atoll.run("algorithms --json").json());
  }

  private void experimentOutputs() throws IOException {
    atoll.file("e.conf", "instances = [\"uniform:5\"], seeds = 1, threads = 1, warm-up = 0");
    atoll.run("compare @e.conf --out @results").succeeded();
    columns("runs", "results/runs.csv");
    columns("run-trace", "results/traces/i1-c1-s1.csv");
    fields("run ", JSON.readTree(folder.resolve("results/runs/i1-c1-s1.json").toFile()));
    fields("environment ", JSON.readTree(folder.resolve("results/environment.json").toFile()));
  }

  private void watchedRun() throws IOException, InterruptedException {
    Problem problem = Generators.generate("uniform:30");
    RunSpec spec =
        new RunSpec(
            problem,
            SettingsReader.read(ConfigFactory.parseString("epochs = 1, islands = 1"), ""),
            List.of(),
            null,
            System.nanoTime());
    RunView view = new RunView(problem);
    try (RunService service = RunServices.localOnDemand();
        WatchServer server = view.serve(0)) {
      RunResult result = service.start(spec, view).await();
      view.finish(result);
      failedResult(problem, result);
      for (String route : List.of("/", "/metrics", "/state")) {
        HttpResponse<String> answer =
            HttpClient.newHttpClient()
                .send(
                    HttpRequest.newBuilder(server.url().resolve(route)).build(),
                    HttpResponse.BodyHandlers.ofString());
        lines.add("route " + route + " " + answer.statusCode());
        if (route.equals("/metrics")) {
          answer.body().lines().forEach(this::metric);
        }
      }
    }
  }

  private void service() throws IOException, InterruptedException {
    Path root = folder.resolve("service");
    try (JobServer server =
        JobServer.start(
            root,
            new HttpSettings(new Endpoint("127.0.0.1", 0), null, null, null, false),
            new ServiceSettings(1, false, JobLimits.usual(), Duration.ofSeconds(30)),
            () -> RunServices.local(Sharing.standing(1)),
            notice -> {},
            warning -> {})) {
      server.routes().forEach(route -> lines.add("service-route " + route));
      String token = AccessToken.read(root.resolve(JobServer.TOKEN_FILE));
      ServiceClient client = new ServiceClient(server.url().toString(), token, null, false);
      String job =
          "{'id': 'one', 'problem': 'uniform:30', 'settings': {'algorithm': 'lk', 'epochs': 1, 'seed': 1}}";
      client.submit(job.replace('\'', '"').getBytes(UTF_8));
      client.follow(
          "one",
          (kind, data) ->
              data.fieldNames().forEachRemaining(name -> lines.add("event " + kind + " " + name)));
      HttpClient http = HttpClient.newHttpClient();
      for (String route :
          List.of(
              "/healthz",
              "/v1/service",
              "/v1/jobs",
              "/v1/jobs/one",
              "/v1/jobs/none",
              "/openapi.json",
              "/metrics")) {
        String body =
            http.send(
                    HttpRequest.newBuilder(server.url().resolve(route))
                        .header("Authorization", "Bearer " + token)
                        .build(),
                    HttpResponse.BodyHandlers.ofString())
                .body();
        if (route.equals("/metrics")) {
          body.lines().forEach(this::metric);
        } else if (route.equals("/openapi.json")) {
          JSON.readTree(body)
              .at("/components/schemas")
              .properties()
              .forEach(
                  schema ->
                      schema
                          .getValue()
                          .path("properties")
                          .fieldNames()
                          .forEachRemaining(
                              name -> lines.add("schema " + schema.getKey() + " " + name)));
        } else {
          fields(route + " ", JSON.readTree(body));
        }
      }
    }
  }

  private void metric(String line) {
    if (line.startsWith("# TYPE ")) {
      lines.add("metric-type " + line.substring("# TYPE ".length()));
    } else if (!line.startsWith("#")) {
      lines.add(
          "metric " + line.replaceFirst(" \\S+$", "").replaceFirst("host=\"[^\"]*\"", "host=NAME"));
    }
  }

  private void failedResult(Problem problem, RunResult sound) throws IOException {
    RunResult failed =
        new RunResult(
            sound.places(),
            sound.length(),
            StopReason.FAILED,
            sound.settings(),
            sound.status(),
            true,
            Failure.of("a cause"));
    SolveOutcome outcome =
        new SolveOutcome(Solution.of(problem, sound.places()), failed, () -> 0, List.of());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    TourFormat.JSON.write(outcome.solution(), json -> ResultJson.write(outcome, json), out);
    fields("solve ", JSON.readTree(out.toByteArray()));
  }

  private void packaging() throws IOException {
    Path root = SharedData.root();
    Pattern.compile("\\$\\{?(ATOLL_[A-Z_]+|JAVA_HOME)")
        .matcher(Files.readString(root.resolve("atoll")))
        .results()
        .forEach(variable -> lines.add("variable " + variable.group(1)));
    String parent = Files.readString(root.resolve("pom.xml"));
    for (String module : captures("<module>(.*)</module>", parent)) {
      String pom = Files.readString(root.resolve(module).resolve("pom.xml"));
      lines.add(
          "artifact %s:%s"
              .formatted(
                  captures("<groupId>(.*)</groupId>", pom).get(0),
                  captures("<artifactId>(.*)</artifactId>", pom).get(1)));
    }
  }

  private static List<String> captures(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(found -> found.group(1)).toList();
  }

  private void columns(String kind, String file) throws IOException {
    String[] titles =
        Files.readAllLines(folder.resolve(file)).get(0).replace("\uFEFF", "").split(",");
    for (int column = 0; column < titles.length; column++) {
      lines.add("column " + kind + " " + (column + 1) + " " + titles[column]);
    }
  }

  private void fields(String path, JsonNode node) {
    if (node.isArray()) {
      node.forEach(item -> fields(path + "[]", item));
    } else if (node.isObject() && !node.isEmpty()) {
      node.properties().forEach(field -> fields(path + "." + field.getKey(), field.getValue()));
    } else {
      lines.add("field " + path + " " + node.getNodeType());
    }
  }

  private void addAll(String kind, String... names) {
    for (String name : names) {
      lines.add(kind + " " + name);
    }
  }
}
