package atoll.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import atoll.internal.engine.problem.Costs;
import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Route;
import atoll.internal.formats.generate.Generators;
import atoll.internal.pages.MadeUpRuns;
import atoll.internal.pages.RunView;
import atoll.internal.pages.WatchServer;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput.ScrollOrigin;

/**
 * The pages in a real browser. After each test, the page must also pass {@link
 * Browser#assertSound}.
 */
class PagesIT {
  private static final String MARKUP = "</script><script>document.title='ran'</script><!--";
  private static final int[] TEAL = {0x0b, 0x7f, 0x8c};
  private static final int[] ORANGE = {0xd9, 0x56, 0x1f};
  private static final String SCALE = "tourMap.camera.view.scale";

  @TempDir static Path profile;
  private static Browser browser;
  @TempDir Path folder;

  @BeforeEach
  void startBrowser() {
    if (browser == null) {
      browser = Browser.start(profile);
    }
  }

  @AfterEach
  void checkPage() throws IOException {
    if (browser != null) {
      browser.assertSound();
    }
  }

  @AfterAll
  static void closeBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void aWatchedSolveIsLiveThenShowsItsResultAsItsReportDoes() throws Exception {
    String length;
    try (AtollProcess atoll =
        AtollProcess.start(
            folder,
            "solve",
            "uniform:300:1",
            "--algorithm",
            "sa",
            "--islands",
            "2",
            "--threads",
            "1",
            "--time",
            "10m",
            "--watch",
            "--report",
            "run.html",
            "--out",
            "tour.json")) {
      atoll.awaitErr("http://127.0.0.1:");
      browser.open(
          URI.create(
              Pattern.compile("http://[0-9.:]+/")
                  .matcher(atoll.err())
                  .results()
                  .findFirst()
                  .orElseThrow()
                  .group()));
      String first = browser.text("#figures");
      browser.await(
          "news",
          () ->
              !browser.text("#figures").equals(first) && browser.text("#nodes").contains("local"));
      assertThat(browser.text("#status")).isEqualTo("Live");
      atoll.signal("TERM");
      assertThat(atoll.exitCode()).isEqualTo(143);
      length =
          String.format(
              Locale.ROOT,
              "%,d",
              new ObjectMapper()
                  .readTree(folder.resolve("tour.json").toFile())
                  .path("length")
                  .asLong());
    }
    browser.await("the end", () -> !browser.text("#status").equals("Live"));
    assertShowsResult(length);
    browser.assertSound();
    browser.open(folder.resolve("run.html").toUri());
    assertShowsResult(length);
  }

  @Test
  void aLivePageFollowsARunFromBeforeItsFirstTourAndShowsNamesAsText() {
    RunView view = new RunView(named(MadeUpRuns.SQUARE.costs()));
    try (WatchServer server = view.serve(0)) {
      browser.open(server.url());
      assertThat(browser.pixels("#map", TEAL)).isZero();
      view.started(MadeUpRuns.result(0, 0).settings());
      view.improved(MadeUpRuns.improvement(1, 48, 0, false, 0, 2, 1, 3));
      browser.await("the first tour", () -> browser.text("#stops").startsWith("<script>\nc"));
      view.improved(MadeUpRuns.improvement(2, 40, 1, true, 0, 1, 2, 3));
      view.warning(MARKUP);
      view.finish(MadeUpRuns.result(3, 40, 0, 1, 2, 3), 39.0);
    }
    browser.await("the end", () -> !browser.text("#status").equals("Live"));
    assertNamesAreText();
    assertThat(browser.text("#messages")).contains(MARKUP);
    assertThat(browser.text("#figures")).contains("at most 2.57% above optimal");
    assertThat(browser.text("#crossover-summary"))
        .contains("1 of its 1 improvement", "100% of the gain");
    assertThat(browser.pixels("#timeline", ORANGE)).isPositive();
  }

  @Test
  void aReportDrawsAMatrixAndShowsNamesAsText() throws IOException {
    double[] costs = {0, 1, 2, 1, 1, 0, 1, Matrix.FORBIDDEN, 2, 1, 0, 1, 1, 3, 1, 0};
    openReport(named(new Matrix(4, costs)));
    assertNamesAreText();
    assertThat(browser.text("#map-note")).contains("estimated from the costs");
    assertThat(browser.pixels("#map", TEAL)).isGreaterThan(1000);
  }

  @Test
  void aPathLacksTheClosingLeg() throws IOException {
    openReport(MadeUpRuns.SQUARE);
    double roundTrip = browser.pixels("#map", TEAL);
    openReport(MadeUpRuns.SQUARE.withRoute(Route.of(true, 0, 3)));
    assertThat(browser.pixels("#map", TEAL) / roundTrip).isCloseTo(0.75, within(0.1));
  }

  @Test
  void aGestureOnAHundredThousandPlacesMovesThePictureWithoutRedrawingIt() throws IOException {
    double[] grid =
        IntStream.range(0, 200_000)
            .mapToDouble(i -> i % 2 == 0 ? i / 800 : Math.abs(i / 2 % 800 - 399.5))
            .toArray();
    openReport(Problem.of("grid", new Points(2, grid, Metric.EUCLIDEAN)));
    assertThat(browser.pixels("#map", TEAL)).isGreaterThan(50_000);
    double whole = browser.number(SCALE);
    double left = browser.number("tourMap.x(0)");
    browser.await(
        "the first drawing to settle",
        () -> browser.number("tourMap.frame || tourMap.settling || 0") == 0);
    // With timers off, the gesture never rests, however slowly the test runs.
    browser.driver.executeScript(
        "window.draws = 0; tourMap.draw = () => draws++; window.setTimeout = () => 0");
    new Actions(browser.driver).dragAndDropBy(browser.find("#map"), 60, 0).perform();
    assertThat(browser.number("tourMap.x(0)")).isCloseTo(left + 60, within(1.0));
    new Actions(browser.driver)
        .scrollFromOrigin(ScrollOrigin.fromElement(browser.find("#map")), 0, -200)
        .perform();
    browser.await("the zoom", () -> browser.number(SCALE) > whole);
    browser.find("#zoom-fit").click();
    touch("touchStart", 200, 300);
    touch("touchMove", 150, 350);
    touch("touchEnd");
    browser.await("the pinch", () -> Math.abs(browser.number(SCALE) / whole - 2) < 0.01);
    browser.find("#map").sendKeys("0", Keys.ARROW_LEFT);
    assertThat(browser.number("tourMap.x(0)")).isGreaterThan(left);
    assertThat(browser.number(SCALE)).isEqualTo(whole);
    assertThat(browser.pixels("#map", TEAL)).isGreaterThan(50_000);
    assertThat(browser.number("draws")).isZero();
  }

  @Test
  void anExperimentsReportOpensWithItsConclusion() throws Exception {
    Files.writeString(
        folder.resolve("test.conf"),
        """
        title = "%s"
        instances = [{ source = "uniform:60:1", name = "<img src=x>" }, "clustered:60:1"]
        seeds = 5, warm-up = 0, algorithm = sa, epochs = 1
        configurations { "<script>" { islands = 1 }, more { islands = [2, 3] } }
        """
            .formatted(MARKUP));
    try (AtollProcess atoll = AtollProcess.start(folder, "compare", "test.conf", "--out", "out")) {
      assertThat(atoll.exitCode()).as(atoll.err()).isZero();
      browser.open(folder.resolve("out/report.html").toUri());
      assertThat(atoll.out().lines()).contains(browser.text("#headline"));
    }
    assertThat(browser.text("#headline")).contains("\"<script>\"");
    assertThat(browser.driver.getTitle()).startsWith(MARKUP);
    assertThat(browser.text("#instances h2")).isEqualTo("<img src=x>");
    assertThat(browser.number("document.querySelectorAll('#tests tbody tr').length")).isEqualTo(6);
    assertThat(browser.text("#speed-ups")).contains("more islands=2", "×");
    browser.await("the chart", () -> browser.pixels("#instances canvas", 0x15, 0x93, 0xa5) > 0);
    browser.find("#instances .u-series:nth-child(2) th").click();
    browser.await(
        "the line to go", () -> browser.pixels("#instances canvas", 0x15, 0x93, 0xa5) == 0);
  }

  private static Problem named(Costs costs) {
    return Problem.of(MARKUP, costs)
        .withPlaces(Places.named(List.of("<script>", MARKUP, "c & d", "{{script}}")));
  }

  private void openReport(Problem problem) throws IOException {
    RunView view = new RunView(problem);
    int[] order = IntStream.range(0, problem.size()).toArray();
    view.finish(MadeUpRuns.result(1, problem.length(order), order), null);
    view.writeReport(folder.resolve("run.html"));
    browser.open(folder.resolve("run.html").toUri());
  }

  private static void assertShowsResult(String length) {
    assertThat(browser.text("#status")).isEqualTo("Interrupted");
    assertThat(browser.text("#figures dd")).startsWith(length + "\n");
    assertThat(browser.pixels("#map", TEAL)).isGreaterThan(5000);
    assertThat(browser.pixels("#convergence canvas", TEAL)).isPositive();
    assertThat(browser.number("document.querySelectorAll('#islands tbody tr').length"))
        .isEqualTo(2);
  }

  private static void assertNamesAreText() {
    assertThat(browser.text("#stops").lines())
        .containsExactly("<script>", MARKUP, "c & d", "{{script}}");
    assertThat(browser.text("#title")).isEqualTo(MARKUP);
    assertThat(browser.text("#nodes")).contains(MadeUpRuns.NODE);
    assertThat(browser.number("document.scripts.length")).isEqualTo(2);
    int x = (int) browser.number("tourMap.x(0) - tourMap.camera.width / 2");
    int y = (int) browser.number("tourMap.y(0) - tourMap.camera.height / 2");
    new Actions(browser.driver).moveToElement(browser.find("#map"), x, y).perform();
    assertThat(browser.text("#place")).isEqualTo("<script> · stop 1 of 4");
  }

  /** Puts fingers side by side on the map. */
  private static void touch(String type, int... xs) {
    List<Map<String, Integer>> fingers =
        IntStream.range(0, xs.length)
            .mapToObj(id -> Map.of("id", id, "x", xs[id], "y", 500))
            .toList();
    browser.driver.executeCdpCommand(
        "Input.dispatchTouchEvent", Map.of("type", type, "touchPoints", fingers));
  }

  @Test
  void aReportDrawsTheDay() throws IOException {
    openReport(Generators.generate("windows:12"));
    assertThat(browser.number("document.getElementById('day').clientHeight"))
        .isEqualTo(22 + 13 * 20);
  }
}
