package atoll.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/**
 * Headless Chromium that can resolve no host name. The browser and its driver come from the PATH
 * and are named to Selenium, so its manager, which downloads and reports usage, never starts.
 */
final class Browser implements AutoCloseable {
  /** Only a guard against hangs. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  /** Warns that the typed DevTools bindings are absent, which these tests do not use. */
  private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

  final ChromeDriver driver;
  private String address = "";

  private Browser(ChromeDriver driver) {
    this.driver = driver;
  }

  /** Skips the tests where there is no browser, but fails them under {@code CI=true}. */
  static Browser start(Path profile) {
    Optional<File> browser = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> driver = onPath("chromedriver");
    boolean found = browser.isPresent() && driver.isPresent();
    String missing = "the browser tests need chromium and chromedriver on the PATH";
    assertThat(found || !"true".equals(System.getenv("CI"))).as(missing).isTrue();
    assumeTrue(found, missing);
    SELENIUM_LOG.setLevel(Level.SEVERE);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(browser.get())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--user-data-dir=" + profile);
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability(
        "goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
    return new Browser(
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(driver.get())
                .withTimeout(PATIENCE)
                .build(),
            options));
  }

  /** Opens a page on a desktop's screen. */
  void open(URI page) {
    driver.get("about:blank");
    driver.manage().logs().get(LogType.BROWSER);
    driver.manage().logs().get(LogType.PERFORMANCE);
    resize(1280, 900);
    address = page.toString();
    driver.get(address);
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** The text that an element shows. */
  String text(String selector) {
    return (String)
        driver.executeScript("return document.querySelector(arguments[0]).innerText", selector);
  }

  double number(String expression) {
    return ((Number) driver.executeScript("return " + expression)).doubleValue();
  }

  /**
   * The number of pixels of a canvas that have a colour of the palette, given as red, green and
   * blue.
   */
  double pixels(String selector, int... colour) {
    nextFrames();
    String count =
        """
        const [canvas, colour] = [document.querySelector(arguments[0]), arguments[1]];
        const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
        copy.drawImage(canvas, 0, 0);
        const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
        let count = 0;
        for (let i = 0; i < data.length; i += 4) {
          if (data[i + 3] > 60 && colour.every((value, part) => Math.abs(data[i + part] - value) < 12)) count++;
        }
        return count;
        """;
    return ((Number)
            driver.executeScript(count, selector, List.of(colour[0], colour[1], colour[2])))
        .doubleValue();
  }

  void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(deadline - System.nanoTime()).as("waiting for " + what).isPositive();
      nextFrames();
    }
  }

  /**
   * The page fits a phone, logged no warning or error, and asked for nothing but its own routes.
   */
  void assertSound() throws IOException {
    resize(375, 740);
    assertThat(number("document.documentElement.scrollWidth")).isLessThanOrEqualTo(375);
    assertThat(
            number(
                "[...document.querySelectorAll('.folding, #nodes')].filter((table) => table.scrollWidth > table.clientWidth).length"))
        .as("clipped tables")
        .isZero();
    assertThat(driver.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    int requests = 0;
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      JsonNode event = new ObjectMapper().readTree(entry.getMessage()).path("message");
      String url = event.at("/params/request/url").asText();
      if (event.path("method").asText().equals("Network.requestWillBeSent")
          && !url.startsWith("data:")) {
        assertThat(url).startsWith(address);
        requests++;
      }
    }
    assertThat(requests).as("the page's own request is in the log").isPositive();
  }

  @Override
  public void close() {
    driver.quit();
  }

  private void resize(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    nextFrames();
  }

  private void nextFrames() {
    driver.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
  }

  private static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .map(Path::toFile)
        .findFirst();
  }
}
