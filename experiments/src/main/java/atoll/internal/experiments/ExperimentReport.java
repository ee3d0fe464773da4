package atoll.internal.experiments;

import atoll.internal.coordinator.files.AtomicFile;
import atoll.internal.pages.Page;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Says what an experiment's runs so far show: in its folder's table and page, and as text. */
public final class ExperimentReport {
  private ExperimentReport() {}

  /** Writes all three, and returns whether every run is done and none has failed. */
  public static boolean write(
      Runner runner, ResultFolder folder, PrintWriter text, Consumer<String> notices)
      throws IOException {
    return write(runner, folder, List.of(), text, notices);
  }

  static boolean write(
      Runner runner,
      ResultFolder folder,
      List<String> remarks,
      PrintWriter text,
      Consumer<String> notices)
      throws IOException {
    runner.writeTable();
    Results results = runner.results();
    Analysis analysis =
        Analysis.of(results, folder.environments(), Histories.read(results, folder), remarks);
    byte[] page = Page.EXPERIMENT.render(analysis);
    AtomicFile.write(folder.path(ResultFolder.REPORT), stream -> stream.write(page));
    Optional<String> chart = ScalingChart.of(results.experiment(), analysis.speedUps());
    if (chart.isPresent()) {
      AtomicFile.write(
          folder.path(ResultFolder.CHART),
          stream -> stream.write(chart.get().getBytes(StandardCharsets.UTF_8)));
    }
    TerminalTable.print(analysis, text);
    notices.accept(
        "wrote " + folder.path(ResultFolder.REPORT) + " and " + folder.path(ResultFolder.TABLE));
    return analysis.failures().isEmpty() && results.all().size() == results.experiment().runs();
  }
}
