package atoll.internal.pages;

import atoll.internal.coordinator.run.IslandStatus;
import atoll.internal.coordinator.run.NodeStatus;
import atoll.internal.coordinator.run.RunHealth;
import java.util.function.ToDoubleFunction;

/** A run's state in Prometheus's text format. A value that is not known yet has no sample. */
final class Metrics {
  static final String CONTENT_TYPE = "text/plain; version=0.0.4; charset=utf-8";

  private final StringBuilder text = new StringBuilder();
  private final PageState state;

  private Metrics(PageState state) {
    this.state = state;
  }

  static String of(PageState state) {
    Metrics metrics = new Metrics(state);
    metrics.run("running", "1 while the search goes on.", state.stop() == null ? 1 : 0);
    metrics.run(
        "simulated",
        "1 if the run and its times are simulated.",
        state.settings().containsKey("simulate") ? 1 : 0);
    metrics.run("elapsed_seconds", "The time since the run began.", state.seconds());
    metrics.run("best_length", "The best tour's length, in the input's units.", state.best());
    metrics.improvements();
    metrics.health(state.health());
    metrics.islands("best_length", "The shortest tour credited to an island.", IslandStatus::best);
    metrics.islands("epochs_total", "Epochs done.", island -> (double) island.epochs());
    metrics.islands("crossovers_total", "Crossovers done.", island -> (double) island.crossovers());
    metrics.islands(
        "work_total", "Work done, in the algorithm's unit.", island -> (double) island.work());
    metrics.islands(
        "restores_total", "Rebuilds after a failure or a move.", IslandStatus::restores);
    metrics.islands("busy_ratio", "The share of the search spent in epochs.", IslandStatus::busy);
    metrics.hosts();
    metrics.nodes("up", "1 while a node takes part.", node -> node.present() ? 1 : 0);
    metrics.nodes("threads", "A node's search threads.", NodeStatus::threads);
    metrics.nodes("islands", "The islands on a node.", NodeStatus::islands);
    metrics.nodes(
        "load_ratio", "The share of its threads' time spent in epochs.", NodeStatus::load);
    metrics.nodes(
        "sent_bytes_total",
        "Sent by the coordinator to a node.",
        node -> (double) node.bytesSent());
    metrics.nodes(
        "received_bytes_total",
        "Received by the coordinator from a node.",
        node -> (double) node.bytesReceived());
    return metrics.text.toString();
  }

  private void run(String name, String help, double value) {
    sample(declare(name, help), value);
  }

  private void health(RunHealth health) {
    run("time_left_seconds", "The time until the limit.", health.secondsLeft());
    run(
        "checkpoint_age_seconds",
        "The time since the state in the checkpoint.",
        health.checkpointAge());
    run("worker_joins_total", "Workers that have joined.", (double) health.joins());
    run(
        "worker_losses_total",
        "Workers that have left or been given up.",
        (double) health.losses());
    run(
        "workers_set_aside_total",
        "Workers found too small or failing.",
        (double) health.setAside());
    run(
        "refused_keys_total",
        "Connections that did not prove that they hold the key.",
        (double) health.refusedKeys());
  }

  private void hosts() {
    String metric = declare("node_info", "1, with a node's host name.");
    for (NodeStatus node : state.nodes()) {
      sample(metric + "{" + pair("node", node.node()) + "," + pair("host", node.host()) + "}", 1);
    }
  }

  private void improvements() {
    String metric = declare("improvements_total", "Improvements of the best tour.");
    sample(metric + label("by", "search"), (double) state.improvements().bySearch().count());
    sample(metric + label("by", "crossover"), (double) state.improvements().byCrossover().count());
  }

  private void islands(String name, String help, ToDoubleFunction<IslandStatus> value) {
    String metric = declare("island_" + name, help);
    for (IslandStatus island : state.islands()) {
      sample(
          metric + label("island", Integer.toString(island.island() + 1)),
          value.applyAsDouble(island));
    }
  }

  private void nodes(String name, String help, ToDoubleFunction<NodeStatus> value) {
    String metric = declare("node_" + name, help);
    for (NodeStatus node : state.nodes()) {
      sample(metric + label("node", node.node()), value.applyAsDouble(node));
    }
  }

  private String declare(String name, String help) {
    String metric = "atoll_" + name;
    String type = name.endsWith("_total") ? "counter" : "gauge";
    text.append("# HELP " + metric + " " + help + "\n# TYPE " + metric + " " + type + "\n");
    return metric;
  }

  private void sample(String series, double value) {
    if (Double.isFinite(value)) {
      text.append(series).append(' ').append(value).append('\n');
    }
  }

  private static String label(String key, String value) {
    return "{" + pair(key, value) + "}";
  }

  private static String pair(String key, String value) {
    return key
        + "=\""
        + value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n")
        + "\"";
  }
}
