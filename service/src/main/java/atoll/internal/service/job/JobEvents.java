package atoll.internal.service.job;

import atoll.internal.coordinator.run.Improvement;
import atoll.internal.coordinator.run.IslandStatus;
import atoll.internal.coordinator.run.NodeStatus;
import atoll.internal.coordinator.run.RunHealth;
import atoll.internal.coordinator.run.RunStatus;
import atoll.internal.coordinator.run.SolverSettings;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Supplier;

/** A run's news as a job's events, and back. Islands count from 1, as in every output. */
public final class JobEvents {
  public static final String STARTED = "started";
  public static final String IMPROVED = "improved";
  public static final String STATUS = "status";
  public static final String BOUND = "bound";
  public static final String NOTICE = "notice";
  public static final String WARNING = "warning";

  /** The last, with the job's {@link JobStatus}. */
  public static final String END = "end";

  private JobEvents() {}

  static ObjectNode of(SolverSettings settings) {
    return JobJson.MAPPER
        .createObjectNode()
        .put("algorithm", settings.algorithm().name())
        .put("islands", settings.islands())
        .put("seed", settings.seed());
  }

  /** Takes the job's seconds before this run of it. */
  static ObjectNode of(Improvement improvement, double earlier) {
    return JobJson.MAPPER
        .createObjectNode()
        .put("seconds", earlier + improvement.seconds())
        .putPOJO("length", improvement.length())
        .put("island", improvement.island() < 0 ? null : Integer.valueOf(improvement.island() + 1))
        .put("crossover", improvement.crossed());
  }

  public static Improvement improvement(JsonNode event, Supplier<int[]> places) {
    return new Improvement(
        number(event, "seconds"),
        event.path("length").asDouble(Double.POSITIVE_INFINITY),
        event.path("island").asInt(0) - 1,
        event.path("crossover").asBoolean(),
        places);
  }

  static ObjectNode of(RunStatus status, double earlier) {
    RunHealth health = status.health();
    ObjectNode event =
        JobJson.MAPPER
            .createObjectNode()
            .put("seconds", earlier + status.seconds())
            .putPOJO("length", status.best())
            .putPOJO("secondsLeft", health.secondsLeft())
            .putPOJO("checkpointAge", health.checkpointAge())
            .put("joins", health.joins())
            .put("losses", health.losses())
            .put("setAside", health.setAside())
            .put("refusedKeys", health.refusedKeys());
    event.putPOJO("nodes", status.nodes());
    event.putArray("islands").addAll(status.islands().stream().map(JobEvents::of).toList());
    return event;
  }

  public static RunStatus status(JsonNode event) {
    return new RunStatus(
        number(event, "seconds"),
        number(event, "length"),
        event.path("islands").valueStream().map(JobEvents::island).toList(),
        event
            .path("nodes")
            .valueStream()
            .map(node -> JobJson.MAPPER.convertValue(node, NodeStatus.class))
            .toList(),
        new RunHealth(
            number(event, "secondsLeft"),
            number(event, "checkpointAge"),
            event.path("joins").asLong(),
            event.path("losses").asLong(),
            event.path("setAside").asLong(),
            event.path("refusedKeys").asLong()));
  }

  /** NaN for null. */
  public static double number(JsonNode object, String field) {
    return object.path(field).asDouble(Double.NaN);
  }

  private static ObjectNode of(IslandStatus island) {
    return JobJson.MAPPER
        .createObjectNode()
        .put("island", island.island() + 1)
        .put("node", island.node())
        .putPOJO("best", island.best())
        .put("epochs", island.epochs())
        .put("crossovers", island.crossovers())
        .put("work", island.work())
        .putPOJO("busy", island.busy())
        .put("busySeconds", island.busySeconds())
        .put("restores", island.restores());
  }

  private static IslandStatus island(JsonNode row) {
    return new IslandStatus(
        row.path("island").asInt() - 1,
        row.path("node").asText(),
        number(row, "best"),
        row.path("epochs").asLong(),
        row.path("crossovers").asLong(),
        row.path("work").asLong(),
        number(row, "busy"),
        number(row, "busySeconds"),
        row.path("restores").asInt());
  }
}
