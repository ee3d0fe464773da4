package atoll.internal.service.client;

import atoll.internal.coordinator.run.BoundGoal;
import atoll.internal.coordinator.run.Improvement;
import atoll.internal.coordinator.run.ProvenBound;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.RunStatus;
import atoll.internal.coordinator.run.Solve;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.check.Validation;
import atoll.internal.formats.write.IoConsumer;
import atoll.internal.service.job.JobEvents;
import atoll.internal.service.job.JobJson;
import atoll.internal.service.job.JobStatus;
import atoll.internal.service.job.RefusedRequest;
import atoll.internal.worker.protocol.ProblemCodec;
import atoll.internal.worker.runtime.Failure;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A solve on a service, told to its listener as if it ran here. The client has read the problem
 * too, so it checks and measures the tour itself, and writes every output as for a run of its own.
 */
public final class RemoteSolve implements Solve {
  /**
   * A problem and its settings as the user gave them.
   *
   * @param name the generator, or else what messages call the content
   * @param content null for a generator
   * @param warnings those of the reading here, which the service will repeat
   */
  public record Submission(
      String name,
      byte @Nullable [] content,
      Map<String, String> options,
      Map<String, String> settings,
      List<String> warnings) {}

  private final String id = UUID.randomUUID().toString().substring(24);
  private final ServiceClient client;
  private final RunSpec spec;
  private final @Nullable BoundGoal goal;
  private final Submission submission;
  private final RunListener listener;
  private final JobFollower follower;
  private SolverSettings settings;
  private RunStatus status = new RunStatus(0, Double.NaN, List.of(), List.of());
  private double shortest = Double.POSITIVE_INFINITY;
  private boolean started;
  private volatile boolean submitted;
  private volatile boolean cancelled;
  private volatile int @Nullable [] finalOrder;

  /** Nothing is sent until {@link #await}. */
  public RemoteSolve(
      ServiceClient client, Submission submission, RunSpec spec, RunListener listener) {
    this.client = client;
    this.submission = submission;
    this.spec = spec;
    goal = spec.goal();
    this.listener = listener;
    settings = spec.settings();
    follower = new JobFollower(client, id, listener::notice, () -> cancelled);
  }

  @Override
  public void cancel() {
    cancelled = true;
    try {
      if (submitted) {
        client.stop(id);
      }
    } catch (IOException | RefusedRequest e) {
      // Whoever follows the job meets the same, and says so.
    }
  }

  @Override
  public RunResult await() throws InterruptedException {
    try {
      submit();
      JobStatus end = follower.follow(this::retell);
      if (end.length() == null) {
        String failure = String.valueOf(end.failure());
        throw end.badInput()
            ? new InputException(failure)
            : new UncheckedIOException(new IOException("the job failed: " + failure));
      }
      return ended(JobJson.MAPPER.readTree(follower.persist(() -> client.result(id))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void submit() throws IOException, InterruptedException {
    byte[] request = JobJson.MAPPER.writeValueAsBytes(request());
    // This also shows a wrong address or token before a large problem is sent.
    client.limits().checkBody(request.length);
    listener.queued();
    JobStatus accepted = follower.persist(() -> client.submit(request));
    submitted = true;
    Integer position = accepted.position();
    listener.notice(
        "job "
            + id
            + " on "
            + client.url()
            + (position == null || position == 1 ? "" : ", number " + position + " in its queue"));
    if (cancelled) {
      cancel();
    }
  }

  private ObjectNode request() {
    ObjectNode request =
        JobJson.MAPPER
            .createObjectNode()
            .put("id", id)
            .put("fingerprint", ProblemCodec.fingerprint(spec.problem()));
    if (submission.content() == null) {
      request.put("problem", submission.name());
    } else {
      request.put("name", submission.name()).put("contentBase64", submission.content());
    }
    Map<String, String> values = new TreeMap<>(submission.settings());
    values.put("seed", Long.toString(settings.seed()));
    request.putPOJO("options", submission.options()).putPOJO("settings", values);
    request.putPOJO(
        "initialTours",
        spec.givenTours().stream()
            .map(tour -> IntStream.of(tour).map(place -> place + 1).toArray())
            .toList());
    if (goal != null) {
      request.put("bound", true).put("prove", goal.prove()).put("certificate", goal.certificate());
      request.put(
          "gap",
          goal.gap() > 0 ? BigDecimal.valueOf(goal.gap()).movePointRight(2).toPlainString() : null);
    }
    return request;
  }

  private void retell(String kind, JsonNode event) {
    String message = event.path("message").asText();
    switch (kind) {
      case JobEvents.STARTED -> onStarted(event);
      case JobEvents.IMPROVED -> {
        Improvement improvement = JobEvents.improvement(event, this::bestOrder);
        if (improvement.length() < shortest) {
          shortest = improvement.length();
          listener.improved(improvement);
        }
      }
      case JobEvents.STATUS -> {
        status = JobEvents.status(event);
        listener.status(status);
      }
      case JobEvents.BOUND ->
          listener.boundRaised(
              JobEvents.number(event, "lowerBound"),
              JobEvents.number(event, "length"),
              event.path("open").asInt());
      case JobEvents.NOTICE -> listener.notice(message);
      case JobEvents.WARNING -> {
        if (!submission.warnings().contains(message)) {
          listener.warning(message);
        }
      }
      default -> {
        // A later release may tell more.
      }
    }
  }

  private void onStarted(JsonNode event) {
    settings = settings.withIslands(event.path("islands").asInt());
    if (!started) {
      started = true;
      listener.admitted(System.nanoTime());
      listener.started(settings);
    }
  }

  /** For a page here, which may get a later tour than the one that it asks for. */
  private int[] bestOrder() {
    int[] known = finalOrder;
    try {
      return known != null ? known : orderIn(JobJson.MAPPER.readTree(client.result(id)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private int[] orderIn(JsonNode result) throws IOException {
    int[] order = result.path("tour").valueStream().mapToInt(place -> place.asInt() - 1).toArray();
    try {
      Validation.checkOrder(spec.problem(), order);
    } catch (InputException e) {
      throw new IOException("the service's answer is no tour: " + e.getMessage(), e);
    }
    return order;
  }

  private RunResult ended(JsonNode result) throws IOException, InterruptedException {
    int[] order = orderIn(result);
    finalOrder = order;
    return new RunResult(
        order,
        spec.problem().length(order),
        StopReason.valueOf(result.path("stop").asText().toUpperCase(Locale.ROOT)),
        settings.withIslands(Math.max(settings.islands(), status.islands().size())),
        status,
        result.path("searched").asBoolean(),
        result.hasNonNull("failure") ? Failure.of(result.path("failure").asText()) : null,
        result.has("lowerBound")
            ? new ProvenBound(
                JobEvents.number(result, "lowerBound"),
                0,
                goal != null && goal.certificate() ? certificate() : null)
            : null);
  }

  private @Nullable IoConsumer<OutputStream> certificate()
      throws IOException, InterruptedException {
    try {
      byte[] proof = follower.persist(() -> client.certificate(id));
      return out -> out.write(proof);
    } catch (RefusedRequest unfinished) {
      return null;
    }
  }
}
