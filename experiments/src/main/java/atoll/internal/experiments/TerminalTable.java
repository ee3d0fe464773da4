package atoll.internal.experiments;

import atoll.internal.experiments.Analysis.OnInstance;
import atoll.internal.experiments.EarlyAndLate.Gaps;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An analysis as plain text: a row for each instance and configuration, then the conclusion. */
final class TerminalTable {
  private static final int TEXT_COLUMNS = 2;
  private static final int LENGTH_DIGITS = 8;

  private final Analysis analysis;
  private final List<List<String>> rows = new ArrayList<>();

  private TerminalTable(Analysis analysis) {
    this.analysis = analysis;
  }

  static void print(Analysis analysis, PrintWriter out) {
    TerminalTable table = new TerminalTable(analysis);
    table.fill();
    table.printRows(out);
    if (!analysis.instances().stream().allMatch(OnInstance::given)) {
      out.println("* the best length found, since no reference was given");
    }
    EarlyAndLate both = analysis.earlyAndLate();
    if (both != null) {
      out.println("sd: the standard deviation between seeds of the gap to its left");
      if (analysis.instances().size() > 1 && !both.slowToStart().isEmpty()) {
        out.println(
            Words.printable(
                "(all) at "
                    + both.moment()
                    + " leaves out "
                    + Words.names(both.slowToStart())
                    + ", where a run had no tour yet"));
      }
    }
    out.println();
    out.println(Words.printable(analysis.headline()));
    Stream.concat(analysis.details().stream(), analysis.caveats().stream())
        .forEach(line -> out.println("- " + Words.printable(line)));
  }

  private void fill() {
    EarlyAndLate both = analysis.earlyAndLate();
    add(
        List.of("instance", "configuration", "reference", "mean length", "best"),
        both == null
            ? List.of("mean gap")
            : List.of("gap at " + both.moment(), "sd", "mean gap", "sd"),
        "at reference",
        "within " + Words.number(analysis.targetGap(), 6) + "%",
        "mean time");
    for (int position = 0; position < analysis.instances().size(); position++) {
      OnInstance instance = analysis.instances().get(position);
      String reference =
          (instance.given() ? "" : "*") + Words.number(instance.reference(), LENGTH_DIGITS + 2);
      for (Summary summary : instance.summaries()) {
        addSummary(
            instance.name(),
            summary,
            gapCells(summary, both == null ? null : both.instances().get(position)),
            reference,
            Words.number(summary.meanLength(), LENGTH_DIGITS),
            Words.number(summary.bestLength(), LENGTH_DIGITS));
      }
    }
    if (analysis.instances().size() > 1) {
      for (Summary summary : analysis.overall()) {
        addSummary(
            "(all)", summary, gapCells(summary, both == null ? null : both.overall()), "", "", "");
      }
    }
  }

  private static List<String> gapCells(Summary summary, @Nullable List<Gaps> byConfiguration) {
    if (byConfiguration == null) {
      return List.of(Words.gap(summary.gap().value()));
    }
    Gaps gaps = byConfiguration.get(summary.configuration());
    return List.of(
        gaps.withoutTour() > 0
            ? "no tour in " + gaps.withoutTour() + "/" + summary.runs()
            : Words.gap(gaps.early().mean()),
        Words.gap(gaps.early().deviation()),
        Words.gap(gaps.late().mean()),
        Words.gap(gaps.late().deviation()));
  }

  private void addSummary(
      String instance,
      Summary summary,
      List<String> gaps,
      String reference,
      String mean,
      String best) {
    String name =
        analysis.configurations().get(summary.configuration()).name()
            + (summary.failed() > 0 ? " (" + summary.failed() + " failed)" : "");
    add(
        List.of(instance, name, reference, mean, best),
        gaps,
        summary.atReference() + "/" + summary.runs(),
        summary.successes() + "/" + summary.runs(),
        Double.isNaN(summary.meanSeconds()) ? "-" : Words.duration(summary.meanSeconds()));
  }

  private void add(
      List<String> first, List<String> gaps, String atReference, String successes, String time) {
    // With no target gap, the successes are the runs at the reference.
    List<String> last =
        analysis.targetGap() == 0
            ? List.of(atReference, time)
            : List.of(atReference, successes, time);
    rows.add(Stream.of(first, gaps, last).flatMap(List::stream).map(Words::printable).toList());
  }

  private void printRows(PrintWriter out) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, column -> Math.max(widths[column], row.get(column).length()));
    }
    for (List<String> row : rows) {
      List<String> padded = new ArrayList<>();
      for (int column = 0; column < widths.length; column++) {
        padded.add(
            String.format(
                "%" + (column < TEXT_COLUMNS ? "-" : "") + widths[column] + "s", row.get(column)));
      }
      out.println(String.join("  ", padded));
    }
  }
}
