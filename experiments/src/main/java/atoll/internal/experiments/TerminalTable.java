package atoll.internal.experiments;

import atoll.internal.experiments.Analysis.OnInstance;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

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
    out.println();
    out.println(Words.printable(analysis.headline()));
    Stream.concat(analysis.details().stream(), analysis.caveats().stream())
        .forEach(line -> out.println("- " + Words.printable(line)));
  }

  private void fill() {
    add(
        "instance",
        "configuration",
        "reference",
        "mean length",
        "best",
        "mean gap",
        "at reference",
        "within " + Words.number(analysis.targetGap(), 6) + "%",
        "mean time");
    for (OnInstance instance : analysis.instances()) {
      String reference =
          (instance.given() ? "" : "*") + Words.number(instance.reference(), LENGTH_DIGITS + 2);
      for (Summary summary : instance.summaries()) {
        addSummary(
            instance.name(),
            summary,
            reference,
            Words.number(summary.meanLength(), LENGTH_DIGITS),
            Words.number(summary.bestLength(), LENGTH_DIGITS));
      }
    }
    if (analysis.instances().size() > 1) {
      analysis.overall().forEach(summary -> addSummary("(all)", summary, "", "", ""));
    }
  }

  private void addSummary(
      String instance, Summary summary, String reference, String mean, String best) {
    String name =
        analysis.configurations().get(summary.configuration()).name()
            + (summary.failed() > 0 ? " (" + summary.failed() + " failed)" : "");
    add(
        instance,
        name,
        reference,
        mean,
        best,
        Words.gap(summary.gap().value()),
        summary.atReference() + "/" + summary.runs(),
        summary.successes() + "/" + summary.runs(),
        Double.isNaN(summary.meanSeconds()) ? "-" : Words.duration(summary.meanSeconds()));
  }

  private void add(String... cells) {
    List<String> row = new ArrayList<>(Stream.of(cells).map(Words::printable).toList());
    if (analysis.targetGap() == 0) {
      // The successes are then the runs at the reference.
      row.remove(row.size() - 2);
    }
    rows.add(row);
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
