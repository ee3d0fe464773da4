package atoll.internal.cli;

import static atoll.internal.cli.Browser.BUSY;
import static atoll.internal.cli.Browser.TEAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import atoll.internal.engine.problem.Costs;
import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Route;
import atoll.internal.pages.MadeUpRuns;
import atoll.internal.pages.RunView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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
 * The reports in Chromium. After each test, the page must also pass {@link Browser#assertSound}.
 */
class PagesIT {
  static final String MARKUP = "</script><script>document.title='ran'</script><!--";
  private static final String SCALE = "tourMap.camera.view.scale";
  private static final String DAY =
      "solve @stops.csv --columns earliest=opens,latest=closes,service=minutes --speed 30 --report @run.html";
  private static final Path STOPS = Path.of("..", "examples", "stops.csv");

  private static Chromium browser;
  @TempDir Path folder;

  @BeforeEach
  void startBrowser() {
    if (browser == null) {
      browser = new Chromium();
    }
  }

  @AfterEach
  void checkPage() {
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
        seeds = 5, warm-up = 0, algorithm = sa, epochs = 1, sa.epoch-trials = 200000
        configurations { "<script>" { islands = 1 }, more { islands = [2, 3] } }
        """
            .formatted(MARKUP));
    String printed = new InProcess(folder).run("compare @test.conf --out @out").succeeded().out();
    browser.open(folder.resolve("out/report.html").toUri());
    assertThat(printed.lines()).contains(browser.text("#headline"));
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

  @Test
  void anExperimentMarksWhatIsSimulatedAndGivesItTheThreadsOfItsRuns() throws IOException {
    InProcess atoll = new InProcess(folder);
    atoll.file(
        "test.conf",
        """
        instances = ["uniform:60:1"], seeds = 2, warm-up = 0, algorithm = sa, epochs = 1, threads = 1
        target-gap = 900, sa.epoch-trials = 20000
        configurations { actual {}, one { simulate = 1x1 }, square { simulate = 2x2 } }
        """);
    atoll.run("compare @test.conf --out @out").succeeded();
    browser.open(folder.resolve("out/report.html").toUri());
    browser.evaluate("document.querySelectorAll('details').forEach((part) => (part.open = true))");
    assertThat(browser.texts("#settings tbody tr").get(2))
        .startsWith("square")
        .contains("threads 4");
    assertThat(browser.texts("#overall tbody tr").get(0)).doesNotContain("sim");
    for (String rows :
        List.of("#overall tr:last-child", "#speed-ups tr", "#instances tr:last-child")) {
      assertThat(browser.texts(rows.replace(" tr", " tbody tr:not(.u-series)")))
          .isNotEmpty()
          .allMatch(row -> row.contains("simulated") && row.contains("s (sim.)"));
    }
    assertThat(browser.texts("#instances .u-label"))
        .containsExactly("Time", "actual", "one (simulated time)", "square (simulated time)");
    assertThat(browser.texts(".banner")).singleElement().asString().contains("virtual clock");
  }

  @Test
  void recordedRunsShowTheirDiversityAndWhichIslandsFeedWhich() throws IOException {
    InProcess atoll = new InProcess(folder);
    atoll.file(
        "test.conf",
        """
        instances = ["uniform:40:1"], seeds = 2, warm-up = 0, keep = [history, migrations]
        algorithm = ga, ga.population = 8, islands = 3, epochs = 6, threads = 1
        topology = ring, migration.size = 1, migration.interval = [1, 3]
        """);
    atoll.run("compare @test.conf --out @out").succeeded();
    browser.open(folder.resolve("out/report.html").toUri());

    assertThat(browser.texts("#factors h2")).containsExactly("Effect of migration.interval");
    assertThat(browser.texts("#flows .flow small")).containsExactly("10", "10", "10");
    browser.evaluate(
        "document.querySelectorAll('#factors button, #instances button').forEach((each) => each.click())");
    assertThat(browser.texts("#factors .u-label")).containsExactly("CPU time", "1", "3");
    browser.await("the curves", () -> browser.pixels("#factors canvas", 0x15, 0x93, 0xa5) > 0);
    browser.assertSound();

    atoll
        .run(
            "solve uniform:40:1 --algorithm ga --islands 3 --epochs 6 --topology ring --set migration.size=1 --history @h.csv --report @run.html")
        .succeeded();
    openReport();
    assertThat(browser.texts("#flows .flow small")).containsExactly("5", "5", "5");
    browser.evaluate("document.querySelectorAll('#inside button')[1].click()");
    browser.await("the curve", () -> browser.pixels("#diversity canvas", TEAL) > 0);
  }

  @Test
  void aResumedRunThatFinishesNoEpochIsNotDrawnBusy() {
    InProcess atoll = new InProcess(folder);
    String solve =
        "solve uniform:300:1 --algorithm sa --islands 1 --epochs 2 --out @best.tour --checkpoint @run.ckpt --report @run.html";
    atoll.run(solve).succeeded();
    openReport();
    assertThat(browser.pixels("#timeline", BUSY)).isPositive();
    atoll.run(solve + " --resume").succeeded();
    openReport();
    assertThat(browser.text("#figures")).contains("2 epochs");
    assertThat(browser.pixels("#timeline", BUSY)).isZero();
  }

  @Test
  void aDayGivesEachStopsTimesAsTheTerminalDoes() throws IOException {
    Files.copy(STOPS, folder.resolve("stops.csv"));
    assertThat(new InProcess(folder).run(DAY).succeeded().out())
        .contains("Clinic at 08:30:15, wait 29.7 min, leave at 09:10", "Depot at 11:24:33");
    openReport();
    assertThat(browser.texts("#stops tbody tr"))
        .containsExactly(
            "1 | Depot | 08:00–17:00 | 08:00 |",
            "2 | Bakery | 08:00–09:00 | 08:09:01 | 08:19:01 |",
            "3 | Clinic | 09:00–10:00 | 08:30:15 | 29.7 min | 09:10 |",
            "4 | Mill | 09:30–16:00 | 09:24:05 | 5.9 min | 09:35 |",
            "5 | School | 10:00–12:30 | 09:48:47 | 11.2 min | 10:15 |",
            "6 | Farm | 10:38:21 | 10:58:21 |",
            "| back at Depot | 08:00–17:00 | 11:24:33 |");
    assertThat(browser.texts("#stops tr:has(.later) .stop"))
        .as("windows that close after the day")
        .containsExactly("Depot", "Mill", "School", "back at Depot");
    assertThat(browser.find("tr:nth-child(3) .track").getDomAttribute("title"))
        .contains("Wait 29.7 min");
    assertThat(browser.text("#figures")).contains("48.835 km", "exact").doesNotContain("epoch");
    assertThat(browser.texts("h2")).containsExactly("The day", "Tour");
    browser.resize(375, 740);
    assertThat(browser.texts(".tick")).hasSize(7).startsWith("08:00", "08:30", "09:00");
    assertThat(edge("left", "tr:nth-child(3) i.service"))
        .isCloseTo(edge("left", ".tick:nth-child(3)"), within(1.0));
  }

  @Test
  void aDayThatCannotBeOnTimeReplacesTheReportWithOneThatShowsWhatIsLate() throws IOException {
    InProcess atoll = new InProcess(folder);
    Files.copy(STOPS, folder.resolve("stops.csv"));
    atoll.run(DAY).succeeded();
    atoll.file("stops.csv", Files.readString(STOPS).replace("8.68,,,", "8.68,08:00,08:10,"));
    atoll.run(DAY + " --out @day.csv").refused("'Farm' is reached at least 16.2 min late");
    assertThat(folder.resolve("day.csv")).doesNotExist();
    openReport();
    assertThat(browser.text("#status")).isEqualTo("Not on time");
    assertThat(browser.text("#refusal")).contains("Farm by 16.2 min", "Bakery by 6.9 min");
    assertThat(browser.text("main")).doesNotContainIgnoringCase("optimal");
    assertThat(browser.texts("#stops tr:has(.overrun)"))
        .first()
        .isEqualTo("2 | Farm | 08:00–08:10 | 08:26:12 | 08:46:12 | 16.2 min |");
  }

  @Test
  void aLongDayThatIsRefusedStillNamesEveryStop() throws IOException {
    InProcess atoll = new InProcess(folder);
    atoll.file(
        "long.csv",
        IntStream.range(0, 120)
            .mapToObj(
                stop ->
                    "Shop "
                        + stop
                        + ","
                        + stop
                        + ","
                        + 7 * stop % 5
                        + ","
                        + (stop == 99 ? 50 : 999))
            .collect(Collectors.joining("\n", "name,x,y,by\n", "")));
    atoll.run("solve @long.csv --columns latest=by --report @run.html").refused("'Shop 99'");
    openReport();
    assertThat(browser.texts("#stops .stop")).hasSize(121).doesNotHaveDuplicates();
    assertThat(browser.texts("#stops tr:has(.overrun) .stop")).containsExactly("Shop 99");
  }

  @Test
  void aRouteBeginsWithItsStopsWhichCanBeFoundPickedAndPrinted() throws IOException {
    String endless = "The " + "very ".repeat(40) + "last";
    openReport(
        MadeUpRuns.SQUARE.withPlaces(Places.named(List.of("Bern", "Zürich", "Zug", endless))));
    assertThat(browser.texts("h2")).startsWith("Stops", "Tour");
    assertThat(browser.texts("#stops tbody tr")).contains("3 | Zug | 10 | 20");
    assertThat(
            browser.evaluate(
                """
            (() => {
              const written = [];
              tourMap.picture.getContext("2d").fillText = (text) => written.push(text);
              tourMap.draw();
              return written.join("/");
            })()"""))
        .matches("1/2/3/4/Bern/Zürich/Zug/The( very){2,6}.{0,4}…");

    browser.driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
    List<String> printed = browser.texts("h2, input, .buttons");
    browser.driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", ""));
    assertThat(printed).containsExactly("Stops", "Tour");

    browser.find("#find").sendKeys("zur");
    assertThat(browser.texts("#stops .stop")).containsExactly("Zürich");
    browser.find("#stops .stop").click();
    assertThat(browser.text("#place")).isEqualTo("Zürich · stop 2 of 4");
    assertThat(browser.pixels("#map", 0x7a, 0x4f, 0xd0)).as("the ring").isPositive();
  }

  @Test
  void aRunOfOneMomentHasAnAxisWhoseLabelsDiffer() throws IOException {
    RunView view = new RunView(MadeUpRuns.SQUARE);
    view.improved(MadeUpRuns.improvement(1.9601, 40, 0, false, 0, 1, 2, 3));
    view.finish(MadeUpRuns.result(1.9602, 40, 0, 1, 2, 3));
    view.writeReport(folder.resolve("run.html"));
    openReport();
    browser.await("the curve", () -> browser.pixels("#convergence canvas", TEAL) > 0);
    assertThat(browser.evaluate("convergence.plot.axes[0]._values.filter(Boolean)"))
        .isEqualTo("1 s,1.5 s");
  }

  private static Problem named(Costs costs) {
    return Problem.of(MARKUP, costs)
        .withPlaces(Places.named(List.of("<script>", MARKUP, "c & d", "{{script}}")));
  }

  private void openReport(Problem problem) throws IOException {
    RunView view = new RunView(problem);
    int[] order = IntStream.range(0, problem.size()).toArray();
    view.finish(MadeUpRuns.result(1, problem.length(order), order));
    view.writeReport(folder.resolve("run.html"));
    openReport();
  }

  private void openReport() {
    browser.open(folder.resolve("run.html").toUri());
  }

  /** A distance from the page's top or left, of the first such element. */
  private static double edge(String side, String selector) {
    return browser.number(
        "document.querySelector(`" + selector + "`).getBoundingClientRect()." + side);
  }

  private static void assertNamesAreText() {
    assertThat(browser.texts("#stops .stop"))
        .containsExactly("<script>", MARKUP, "c & d", "{{script}}", "back at <script>");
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
}
