package atoll.internal.cli;

import atoll.internal.coordinator.result.SolveOutcome;
import atoll.internal.coordinator.run.NodeStatus;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.engine.problem.Itinerary;
import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Route;
import atoll.internal.formats.text.TimeText;
import atoll.internal.formats.write.Solution;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.StringJoiner;

/** A result in a few lines of text. */
final class ResultText {
  /** The most places that the summary lists. */
  static final int MOST_LISTED = 100;

  private ResultText() {}

  /**
   * The summary's lines.
   *
   * @param written the files that were written
   * @param listed whether to show the tour itself
   */
  static String of(SolveOutcome outcome, List<String> written, boolean listed) {
    Solution solution = outcome.solution();
    StringBuilder text = new StringBuilder();
    text.append(
            ("length   " + Figures.length(solution.length()) + " " + solution.problem().unit())
                .strip())
        .append('\n');
    if (solution.warning() != null) {
      text.append("warning  ").append(solution.warning()).append('\n');
    }
    Double lowerBound = outcome.result().lowerBound();
    if (lowerBound != null) {
      text.append("bound    ")
          .append(bound(solution.length(), lowerBound, outcome.result().stop()))
          .append('\n');
    }
    text.append("stopped  ").append(reason(outcome.result().stop()));
    text.append(", after ")
        .append(Figures.time(outcome.clock().getAsDouble()))
        .append(outcome.result().settings().simulation() == null ? "\n" : " of simulated time\n");
    text.append("search   ").append(Figures.search(outcome.result().settings())).append('\n');
    List<NodeStatus> nodes = outcome.result().status().nodes();
    if (nodes.stream().anyMatch(node -> node.bytesSent() > 0)) {
      long bytes = nodes.stream().mapToLong(node -> node.bytesSent() + node.bytesReceived()).sum();
      text.append("cluster  ")
          .append(Figures.count(nodes.size(), "node"))
          .append(", ")
          .append((bytes + 999) / 1000)
          .append(" kB exchanged\n");
    }
    if (!written.isEmpty()) {
      text.append("written  ").append(String.join(", ", written)).append('\n');
    }
    if (listed) {
      text.append("tour     ")
          .append(labels(solution))
          .append('\n')
          .append(detours(solution))
          .append(arrivals(solution));
    }
    return Console.printable(text.toString());
  }

  /** The tour's 1-based positions. */
  static String numbers(Solution solution) {
    StringJoiner numbers = new StringJoiner(" ");
    for (int place : solution.order()) {
      numbers.add(Integer.toString(place + 1));
    }
    return numbers.toString();
  }

  /** A line for each leg that passes through other places. */
  private static String detours(Solution solution) {
    StringBuilder lines = new StringBuilder();
    Places places = solution.problem().places();
    for (int stop = 0; stop < solution.legs(); stop++) {
      String via = solution.viaLabels(stop);
      if (!via.isEmpty()) {
        lines
            .append("via      ")
            .append(
                String.join(
                    " > ",
                    places.label(solution.place(stop)),
                    via,
                    places.label(solution.place(stop + 1))))
            .append('\n');
      }
    }
    return lines.toString();
  }

  /** A line for each stop of a time-dependent tour, and nothing for other tours. */
  static String arrivals(Solution solution) {
    StringBuilder lines = new StringBuilder();
    Itinerary day = solution.day();
    Places places = solution.problem().places();
    boolean windows = solution.problem().hasWindows();
    for (int stop = 0; day != null && stop <= solution.legs(); stop++) {
      boolean leaves = stop == 0 && solution.problem().route().origin() != Route.ANY;
      lines
          .append(leaves ? "leave    " : "reach    ")
          .append(places.label(solution.place(stop)))
          .append(" at ")
          .append(
              windows
                  ? TimeText.moment(places, day.arrivals()[stop])
                  : Figures.length(day.arrivals()[stop]));
      if (day.waiting(stop) > 0) {
        lines.append(", wait ").append(TimeText.duration(places, day.waiting(stop)));
      }
      if (windows && !leaves && stop < solution.order().length) {
        lines.append(", leave at ").append(TimeText.moment(places, day.departures()[stop]));
      }
      lines.append('\n');
    }
    return Console.printable(lines.toString());
  }

  private static String labels(Solution solution) {
    Places places = solution.problem().places();
    StringJoiner labels = new StringJoiner(places.names().isEmpty() ? " " : " > ");
    for (int place : solution.order()) {
      labels.add(places.label(place));
    }
    return labels.toString();
  }

  private static String bound(double length, double bound, StopReason stop) {
    if (stop == StopReason.OPTIMAL || bound >= length) {
      return Figures.length(bound) + ", so the tour is " + optimal(length - bound);
    }
    return Figures.length(bound)
        + (bound > 0
            ? ", so the tour is at most " + Figures.gap(length, bound) + " above optimal"
            : "");
  }

  /** Takes by how much another tour may be shorter. */
  static String optimal(double tolerance) {
    return tolerance <= 0
        ? "optimal"
        : "optimal to within "
            + BigDecimal.valueOf(tolerance)
                .round(new MathContext(2, RoundingMode.UP))
                .stripTrailingZeros()
                .toPlainString();
  }

  private static String reason(StopReason stop) {
    return switch (stop) {
      case TIME -> "at the time limit";
      case EPOCHS -> "at the last epoch";
      case WORK -> "at the limit of work";
      case TARGET -> "at the target";
      case STALL -> "on stalling";
      case CONVERGED -> "by the algorithm's own rule or budget";
      case OPTIMAL -> "with a proven optimum";
      case GAP -> "with a tour proven as close as asked";
      case CANCELLED -> "by a signal";
      case FAILED -> "by a failure";
    };
  }
}
