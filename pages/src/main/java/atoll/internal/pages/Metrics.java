package atoll.internal.pages;

import atoll.internal.coordinator.run.IslandStatus;
import atoll.internal.coordinator.run.NodeStatus;
import atoll.internal.coordinator.run.RunHealth;
import java.util.function.ToDoubleFunction;

/** A run's state as metrics. */
final class Metrics {

  private final MetricsText text = new MetricsText();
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
    metrics.bound();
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
    text.declare(name, help).sample(value);
  }

  private void bound() {
    Double bound = state.lowerBound();
    run("lower_bound", "A length that no tour is under.", bound == null ? Double.NaN : bound);
    run(
        "open_subproblems",
        "The cases that the proof has yet to close.",
        bound == null ? Double.NaN : state.openSubproblems());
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
    text.declare("node_info", "1, with a node's host name.");
    state.nodes().forEach(node -> text.sample(1, "node", node.node(), "host", node.host()));
  }

  private void improvements() {
    text.declare("improvements_total", "Improvements of the best tour.");
    text.sample((double) state.improvements().bySearch().count(), "by", "search");
    text.sample((double) state.improvements().byCrossover().count(), "by", "crossover");
  }

  private void islands(String name, String help, ToDoubleFunction<IslandStatus> value) {
    text.declare("island_" + name, help);
    for (IslandStatus island : state.islands()) {
      text.sample(value.applyAsDouble(island), "island", Integer.toString(island.island() + 1));
    }
  }

  private void nodes(String name, String help, ToDoubleFunction<NodeStatus> value) {
    text.declare("node_" + name, help);
    state.nodes().forEach(node -> text.sample(value.applyAsDouble(node), "node", node.node()));
  }
}
