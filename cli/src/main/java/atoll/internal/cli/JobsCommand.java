package atoll.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import atoll.internal.coordinator.run.RunResult;
import atoll.internal.engine.support.InputException;
import atoll.internal.service.client.JobFollower;
import atoll.internal.service.client.ServiceClient;
import atoll.internal.service.job.JobEvents;
import atoll.internal.service.job.JobJson;
import atoll.internal.service.job.JobState;
import atoll.internal.service.job.JobStatus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code atoll jobs}. */
@Command(
    name = "jobs",
    description = "List, follow, stop or delete the jobs of a service.",
    footer = {
      "%nExamples:",
      "  atoll jobs --server http://127.0.0.1:7380 --token jobs/token",
      "  atoll jobs result 3fa85f64c0de --server http://127.0.0.1:7380 --token jobs/token"
    })
final class JobsCommand implements Callable<Integer> {
  private static final List<String> ACTIONS = List.of("list", "follow", "result", "stop", "delete");

  private final Invocation invocation;

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "ACTION",
      description =
          "list (default); follow, to the end; result, as JSON; stop, which keeps the result; or delete.")
  private String action = "list";

  @Parameters(index = "1..*", paramLabel = "ID", description = "The jobs.")
  private List<String> ids = new ArrayList<>();

  @Mixin private ServerOptions server = new ServerOptions();

  @Option(names = "--insecure", description = "Allow a --server beyond loopback without TLS.")
  private boolean insecure;

  @Option(
      names = "--all",
      description = "List every job, and not only the latest 100 that have ended.")
  private boolean all;

  @Option(names = "--json", description = "Print the jobs as JSON.")
  private boolean json;

  JobsCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (!ACTIONS.contains(action)) {
      throw new InputException(
          "unknown action '" + action + "'; use " + String.join(", ", ACTIONS));
    }
    if (ids.isEmpty() && !action.equals("list")) {
      throw new InputException("jobs " + action + " needs the id of a job");
    }
    ServiceClient client = server.client(insecure);
    if (client == null) {
      throw new InputException("jobs needs --server URL, the address that 'atoll serve' prints");
    }
    List<JobStatus> shown = new ArrayList<>(ids.isEmpty() ? client.list(all) : List.of());
    for (String id : ids) {
      switch (action) {
        case "follow" -> shown.add(follow(client, id));
        case "stop" -> shown.add(client.stop(id));
        case "result" -> invocation.print(new String(client.result(id), UTF_8));
        case "delete" -> client.delete(id);
        default -> shown.add(client.status(id));
      }
    }
    if (ids.isEmpty() || !shown.isEmpty()) {
      invocation.print(json ? JobJson.text(Map.of("jobs", shown)) + "\n" : table(shown));
    }
    return action.equals("follow")
        ? shown.stream().mapToInt(JobsCommand::exitCode).max().orElse(0)
        : 0;
  }

  private JobStatus follow(ServiceClient client, String id)
      throws IOException, InterruptedException {
    Console console = invocation.console();
    ProgressLines progress = new ProgressLines(console);
    // A wrong address or id shows at once, and is not waited out.
    client.status(id);
    JobStatus end =
        new JobFollower(client, id, console::notice, () -> false)
            .follow(
                (kind, event) -> {
                  switch (kind) {
                    case JobEvents.STATUS -> progress.status(JobEvents.status(event));
                    case JobEvents.NOTICE -> progress.notice(event.path("message").asText());
                    case JobEvents.WARNING -> progress.warning(event.path("message").asText());
                    default -> {
                      // The status has the best length.
                    }
                  }
                });
    console.eraseLive();
    return end;
  }

  private static int exitCode(JobStatus end) {
    return end.state() != JobState.FAILED
        ? 0
        : end.badInput() ? Failures.BAD_INPUT : Failures.FAILED;
  }

  private static String table(List<JobStatus> jobs) {
    int width = jobs.stream().mapToInt(job -> job.id().length()).reduce("job".length(), Math::max);
    String row = "%-" + width + "s  %-10s  %9s  %14s  %12s  %s\n";
    StringBuilder text =
        new StringBuilder(
            String.format(Locale.ROOT, row, "job", "state", "places", "length", "time", "problem"));
    for (JobStatus job : jobs) {
      text.append(
          String.format(
              Locale.ROOT,
              row,
              job.id(),
              job.state().label() + (job.position() == null ? "" : " " + job.position()),
              job.places(),
              job.length() == null ? "-" : Figures.length(job.length()),
              job.seconds() == null ? "-" : Figures.time(job.seconds()),
              (job.name()
                      + (Boolean.FALSE.equals(job.searched()) ? ": " + RunResult.UNSEARCHED : "")
                      + (job.failure() == null ? "" : ": " + job.failure()))
                  .replace('\n', ' ')));
    }
    return Console.printable(text.toString());
  }
}
