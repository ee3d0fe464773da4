package atoll.internal.cli;

import atoll.internal.coordinator.run.NodeStatus;
import atoll.internal.coordinator.run.ProvenBound;
import atoll.internal.coordinator.run.RunHealth;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.RunStatus;
import atoll.internal.coordinator.run.SolverSettings;

/** Shows a run on standard error: a live line on a terminal, and ever rarer lines elsewhere. */
final class ProgressLines implements RunListener {
  private static final double FIRST_LINE_SECONDS = 2;
  private static final double LONGEST_SILENCE_SECONDS = 60;

  private final Console console;
  private boolean simulated;
  private ProvenBound bound = ProvenBound.NONE;
  private double nextLine = FIRST_LINE_SECONDS;

  ProgressLines(Console console) {
    this.console = console;
  }

  @Override
  public void started(SolverSettings settings) {
    simulated = settings.simulation() != null;
    console.notice("searching: " + Figures.search(settings));
  }

  @Override
  public void status(RunStatus status) {
    if (console.terminal()) {
      console.live(line(status));
    } else if (status.seconds() >= nextLine) {
      nextLine = status.seconds() + Math.min(status.seconds(), LONGEST_SILENCE_SECONDS);
      console.notice(line(status));
    }
  }

  @Override
  public void boundRaised(double value, double length, int openSubproblems) {
    bound = new ProvenBound(value, openSubproblems);
  }

  @Override
  public void notice(String message) {
    console.notice(message);
  }

  @Override
  public void warning(String message) {
    console.warning(message);
  }

  private String line(RunStatus status) {
    int nodes = 0;
    for (NodeStatus node : status.nodes()) {
      nodes += node.present() && node.threads() > 0 ? 1 : 0;
    }
    return Figures.time(status.seconds())
        + (simulated ? " simulated" : "")
        + (Double.isFinite(status.best())
            ? "  best " + Figures.length(status.best())
            : "  no tour yet")
        + bound(status.best())
        + "  "
        + Figures.count(status.islands().size(), "island")
        + (nodes == 1 ? "" : " on " + nodes + " nodes")
        + health(status.health());
  }

  private String bound(double best) {
    if (Double.isNaN(bound.value())) {
      return "";
    }
    return "  bound "
        + Figures.length(bound.value())
        + (bound.value() > 0 && Double.isFinite(best)
            ? "  gap " + Figures.gap(best, bound.value())
            : "")
        + (bound.open() > 0 ? "  " + bound.open() + " open" : "");
  }

  private static String health(RunHealth health) {
    StringBuilder text = new StringBuilder();
    if (Double.isFinite(health.secondsLeft())) {
      text.append("  ").append(Figures.time(health.secondsLeft())).append(" left");
    }
    if (Double.isFinite(health.checkpointAge())) {
      text.append("  saved ").append(Math.round(health.checkpointAge())).append(" s ago");
    }
    appendCount(text, health.losses(), "lost");
    appendCount(text, health.setAside(), "set aside");
    appendCount(text, health.refusedKeys(), "refused");
    return text.toString();
  }

  private static void appendCount(StringBuilder text, long count, String what) {
    if (count > 0) {
      text.append("  ").append(count).append(' ').append(what);
    }
  }
}
