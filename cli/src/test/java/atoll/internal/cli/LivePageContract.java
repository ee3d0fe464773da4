package atoll.internal.cli;

import static atoll.internal.cli.Browser.BUSY;
import static atoll.internal.cli.Browser.ORANGE;
import static atoll.internal.cli.Browser.TEAL;
import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Problem;
import atoll.internal.pages.MadeUpRuns;
import atoll.internal.pages.RunView;
import atoll.internal.pages.WatchServer;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** What the live page does in every browser. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class LivePageContract {
  private static final String ENDLESS = "solve uniform:300:1 --algorithm sa --time 10m --watch ";

  @TempDir static Path profile;
  @TempDir Path folder;
  private Browser browser;

  abstract Browser start(Path profile) throws Exception;

  @BeforeEach
  void startBrowser() throws Exception {
    if (browser == null) {
      browser = start(profile);
    }
  }

  @AfterAll
  void closeBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void everyTabGetsTheResultThatTheReportShows() throws Exception {
    String length;
    try (AtollProcess atoll =
        atoll(ENDLESS + "--islands 2 --threads 1 --report run.html --out tour.json")) {
      browser.open(address(atoll));
      // As the most frugal browser treats a tab in the background.
      browser.evaluate("window.setTimeout = () => 0");
      browser.addTab();
      try {
        browser.open(address(atoll));
        String first = browser.text("#figures");
        browser.await(
            "news", () -> !browser.text("#figures").equals(first) && epochsOfEachIsland() > 0);
        assertThat(browser.text("#status")).isEqualTo("Live");
        atoll.signal("TERM");
        assertThat(atoll.exitCode()).isEqualTo(143);
        long tour =
            new ObjectMapper()
                .readTree(folder.resolve("tour.json").toFile())
                .path("length")
                .asLong();
        length = String.format(Locale.ROOT, "%,d", tour);
        assertShowsResult(length);
      } finally {
        browser.closeTab();
      }
    }
    assertShowsResult(length);
    browser.assertSound();
    browser.open(folder.resolve("run.html").toUri());
    assertShowsResult(length);
  }

  @Test
  void aPageFollowsARunFromBeforeItsFirstTourAndShowsNamesAsText() {
    List<String> names = List.of("<script>", PagesIT.MARKUP, "c & d", "{{script}}");
    RunView view = new RunView(MadeUpRuns.SQUARE.withPlaces(Places.named(names)));
    try (WatchServer server = view.serve(0)) {
      browser.open(server.url());
      assertThat(browser.pixels("#map", TEAL)).isZero();
      assertThat(browser.texts("h2")).containsExactly("Tour");
      view.started(MadeUpRuns.result(0, 0).settings());
      view.improved(MadeUpRuns.improvement(1, 48, 0, false, 0, 2, 1, 3));
      browser.await("the first tour", () -> browser.texts("#stops .stop").indexOf("c & d") == 1);
      view.improved(MadeUpRuns.improvement(2, 40, 1, true, 0, 1, 2, 3));
      view.warning(PagesIT.MARKUP);
      view.boundRaised(38, 40, 7);
      browser.await("the bound", () -> browser.text("#figures").contains("7 subproblems open"));
      view.finish(MadeUpRuns.bounded(MadeUpRuns.result(3, 40, 0, 1, 2, 3), 39));
      assertEnds("Stopped at the time limit");
    }
    assertThat(browser.texts("#stops .stop")).startsWith(names.toArray(String[]::new));
    assertThat(browser.text("#messages")).contains(PagesIT.MARKUP);
    assertThat(browser.number("document.scripts.length")).isEqualTo(2);
    assertThat(browser.text("#figures")).contains("at most 2.57% above optimal");
    assertThat(browser.text("#crossover-summary"))
        .contains("1 of its 1 improvement", "100% of the gain");
    assertThat(browser.pixels("#timeline", ORANGE)).isPositive();
    browser.assertSound();
  }

  @Test
  void aPageReconnectsByItselfAndTakesUpALaterRunOnItsPort() throws Exception {
    RunView view = new RunView(MadeUpRuns.SQUARE);
    RunView later = new RunView(Problem.of("later", MadeUpRuns.SQUARE.costs()));
    try (WatchServer server = view.serve(0);
        WatchServer laterServer = later.serve(0);
        Tunnel tunnel = new Tunnel(server.url())) {
      browser.open(tunnel.url());
      tunnel.cut();
      browser.await("the loss", () -> browser.text("#status").startsWith("Disconnected"));
      view.improved(MadeUpRuns.improvement(1, 48, 0, false, 0, 2, 1, 3));
      tunnel.leadTo(server.url());
      browser.await("the reconnection", () -> browser.text("#status").equals("Live"));
      assertThat(browser.text("#figures dd")).startsWith("48\n");
      assertThat(browser.texts(".banner")).isEmpty();

      tunnel.cut();
      browser.await(
          "the warning", () -> browser.texts(".banner").toString().contains("not the result"));
      later.finish(MadeUpRuns.result(3, 40, 0, 1, 2, 3));
      tunnel.leadTo(laterServer.url());
      browser.awaitReload("later · Atoll");
      assertEnds("Stopped at the time limit");
    }
  }

  @Test
  void aRunThatWaitsForAWorkerAndLosesItIsShownAsItWas() throws Exception {
    SoftAssertions softly = new SoftAssertions();
    try (AtollProcess atoll = atoll(ENDLESS + "--listen 127.0.0.1:0 --threads 0 --wait 5m")) {
      String coordinator = atoll.awaitMatch("listening[^\\n]*?(127\\.0\\.0\\.1:\\d+)\\D");
      browser.open(address(atoll));
      browser.await("the wait", () -> browser.text("#messages").contains("waiting for 1 worker"));
      String waiting = browser.text("#figures");
      softly.assertThat(waiting).as("the clock").doesNotContain("\n0 s");
      softly.assertThat(browser.texts("#messages td")).as("the stamps").doesNotContain("0 s");

      try (AtollProcess worker = atoll("worker --threads 1 --join " + coordinator)) {
        AtomicLong stillAlone = new AtomicLong(System.nanoTime());
        atoll.await(
            "the worker",
            () -> {
              long now = System.nanoTime();
              boolean joined = atoll.err().contains(" joined with ");
              if (!joined) {
                stillAlone.set(now);
              }
              return joined;
            });
        browser.await("work", () -> browser.number("state.islands[0]?.busy ?? 0") > 0.3);
        double sinceFirstWork =
            browser.number(
                "state.seconds - state.timeline.step * (1 + state.timeline.rows[0].busy.findIndex((share) => share > 0))");
        softly
            .assertThat(sinceFirstWork)
            .as("seconds since the first work that is drawn")
            .isLessThan((System.nanoTime() - stillAlone.get()) / 1e9);
        browser.await("the work to be drawn", () -> browser.pixels("#timeline", BUSY) > 0);
        worker.signal("TERM");
        String cause = atoll.awaitMatch("(worker .* left: .*)\\n");
        browser.await(
            "the loss", () -> browser.text("#messages").contains("will wait for a worker"));
        softly.assertThat(browser.text("#messages")).as("the cause").contains(cause);
      }
      softly.assertAll();
      browser.assertSound();
    }
  }

  @Test
  void aSearchThatEndsLateSaysSoOnThePageAndInTheReport() throws Exception {
    Files.writeString(
        folder.resolve("far.csv"),
        IntStream.range(0, 20)
            .mapToObj(place -> place + "," + 7 * place % 5 + "," + (place == 0 ? 45 : 99))
            .collect(Collectors.joining("\n", "x,y,by\n", "")));
    String late;
    try (AtollProcess atoll =
        atoll(
            "solve far.csv --columns latest=by --threads 1 --time 10m --watch --report day.html")) {
      browser.open(address(atoll));
      browser.await("a search", () -> epochsOfEachIsland() > 0);
      atoll.signal("TERM");
      late = atoll.awaitMatch("late back at place 1 by ([0-9.]+)[;\\n]");
      assertEnds("Not on time");
    }
    assertThat(browser.texts("#stops td.late")).hasSize(21).endsWith(late);
    browser.assertSound();
    browser.open(folder.resolve("day.html").toUri());
    assertThat(browser.text("#refusal")).contains("1 stop is late", "does not prove");
  }

  private AtollProcess atoll(String arguments) {
    return AtollProcess.start(folder, arguments.split(" "));
  }

  private static URI address(AtollProcess atoll) throws InterruptedException {
    return URI.create(atoll.awaitMatch("watch at (http://[0-9.:]+/)"));
  }

  private double epochsOfEachIsland() {
    return browser.number(
        "state.islands.length && Math.min(...state.islands.map((island) => island.epochs))");
  }

  private void assertEnds(String status) {
    browser.await("the end", () -> !browser.text("#status").equals("Live"));
    assertThat(browser.text("#status")).isEqualTo(status);
  }

  private void assertShowsResult(String length) {
    assertEnds("Interrupted");
    assertThat(browser.text("#figures dd")).startsWith(length + "\n");
    assertThat(browser.pixels("#map", TEAL)).isGreaterThan(5000);
    browser.await("the curve", () -> browser.pixels("#convergence canvas", TEAL) > 0);
    assertThat(browser.texts("#islands tbody tr")).hasSize(2);
  }
}
