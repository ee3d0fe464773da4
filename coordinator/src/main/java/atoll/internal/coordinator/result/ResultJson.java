package atoll.internal.coordinator.result;

import atoll.internal.coordinator.run.IslandStatus;
import atoll.internal.coordinator.run.NodeStatus;
import atoll.internal.coordinator.run.ProvenBound;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.SimulatedCluster;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.formats.write.Numerals;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields of the JSON result that describe the run; the tour's own come before them. */
public final class ResultJson {
  private ResultJson() {}

  public static void write(SolveOutcome outcome, JsonGenerator json) throws IOException {
    write(outcome, outcome.result().stop().label(), json);
  }

  /** For the best tour of a run that goes on, whose {@code stop} is null. */
  public static void writeUnfinished(SolveOutcome outcome, JsonGenerator json) throws IOException {
    write(outcome, null, json);
  }

  private static void write(SolveOutcome outcome, @Nullable String stop, JsonGenerator json)
      throws IOException {
    RunResult result = outcome.result();
    ProvenBound bound = result.bound();
    if (bound != null) {
      Numerals.write(json, "lowerBound", bound.value());
      if (result.stop() == StopReason.OPTIMAL) {
        Numerals.write(json, "tolerance", Math.max(0, result.length() - bound.value()));
      }
    }
    json.writeStringField("stop", stop);
    if (result.failure() != null) {
      json.writeStringField("failure", result.failure());
    }
    json.writeBooleanField("searched", result.searched());
    writeWarnings(outcome.warnings(), json);
    writeSettings(result.settings(), json);
    json.writeArrayFieldStart("islands");
    for (IslandStatus island : result.status().islands()) {
      writeIsland(island, json);
    }
    json.writeEndArray();
    long sent = 0;
    long received = 0;
    json.writeArrayFieldStart("nodes");
    for (NodeStatus node : result.status().nodes()) {
      writeNode(node, json);
      sent += node.bytesSent();
      received += node.bytesReceived();
    }
    json.writeEndArray();
    json.writeNumberField("bytesSent", sent);
    json.writeNumberField("bytesReceived", received);
    // Last, and once the tour has left, so that it is all but the time of the whole process.
    json.flush();
    Numerals.write(json, "seconds", thousandths(outcome.clock().getAsDouble()));
  }

  public static void writeWarnings(List<String> warnings, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("warnings");
    for (String warning : warnings) {
      json.writeString(warning);
    }
    json.writeEndArray();
  }

  private static double thousandths(double value) {
    return Math.rint(value * 1000) / 1000;
  }

  private static void writeSettings(SolverSettings settings, JsonGenerator json)
      throws IOException {
    json.writeNumberField("seed", settings.seed());
    json.writeStringField("algorithm", settings.algorithm().name());
    json.writeStringField("mode", settings.mode().name().toLowerCase(Locale.ROOT));
    json.writeStringField("topology", settings.topology().label());
    SimulatedCluster cluster = settings.simulation();
    if (cluster != null) {
      json.writeObjectFieldStart("simulated");
      json.writeNumberField("nodes", cluster.nodes());
      json.writeNumberField("cores", cluster.cores());
      Numerals.write(json, "latencySeconds", (double) cluster.latency().toNanos() / 1e9);
      Numerals.write(json, "bitsPerSecond", cluster.bitsPerSecond());
      json.writeEndObject();
    }
    json.writeObjectFieldStart("parameters");
    for (Map.Entry<String, String> parameter : settings.parameters().values().entrySet()) {
      json.writeStringField(parameter.getKey(), parameter.getValue());
    }
    json.writeEndObject();
  }

  private static void writeIsland(IslandStatus island, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeNumberField("island", island.island() + 1);
    json.writeStringField("node", island.node());
    Numerals.write(json, "best", island.best());
    json.writeNumberField("epochs", island.epochs());
    json.writeNumberField("crossovers", island.crossovers());
    json.writeNumberField("work", island.work());
    Numerals.write(json, "busy", thousandths(island.busy()));
    json.writeNumberField("restores", island.restores());
    json.writeEndObject();
  }

  private static void writeNode(NodeStatus node, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("node", node.node());
    json.writeStringField("host", node.host());
    json.writeNumberField("threads", node.threads());
    json.writeNumberField("islands", node.islands());
    Numerals.write(json, "load", thousandths(node.load()));
    json.writeNumberField("bytesSent", node.bytesSent());
    json.writeNumberField("bytesReceived", node.bytesReceived());
    json.writeBooleanField("present", node.present());
    json.writeEndObject();
  }
}
