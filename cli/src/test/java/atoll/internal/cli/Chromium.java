package atoll.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/**
 * Chromium through Selenium. The browser and its driver are named to Selenium, so its manager,
 * which downloads and reports usage, never starts.
 */
final class Chromium extends Browser {
  /** Warns that the typed DevTools bindings are absent, which these tests do not use. */
  private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

  final ChromeDriver driver;
  private final String firstTab;
  private String address = "";

  /** The driver makes the profile, and removes it once nothing writes to it. */
  Chromium() {
    File browser = program("chromium", "chromium-browser", "google-chrome");
    File chromedriver = program("chromedriver");
    SELENIUM_LOG.setLevel(Level.SEVERE);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(browser)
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
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability(
        "goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver)
                .withTimeout(PATIENCE)
                .build(),
            options);
    driver.manage().timeouts().scriptTimeout(PATIENCE);
    firstTab = driver.getWindowHandle();
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  @Override
  void navigate(String address) {
    driver.get(address);
  }

  @Override
  String evaluate(String expression) {
    return (String) driver.executeScript("return Promise.resolve(" + expression + ").then(String)");
  }

  @Override
  void addTab() {
    driver.switchTo().newWindow(WindowType.TAB);
  }

  @Override
  void closeTab() {
    driver.close();
    driver.switchTo().window(firstTab);
  }

  @Override
  void setViewport(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  @Override
  List<String> complaints() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  void open(URI page) {
    navigate("about:blank");
    requests();
    address = page.toString();
    super.open(page);
  }

  /** The page has also asked for nothing but its own routes. */
  @Override
  void assertSound() {
    super.assertSound();
    assertThat(requests()).isNotEmpty().allMatch(url -> url.startsWith(address));
  }

  @Override
  public void close() {
    driver.quit();
  }

  /** The addresses that pages have asked for since the last call. */
  private List<String> requests() {
    List<String> urls = new ArrayList<>();
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      JsonNode event;
      try {
        event = new ObjectMapper().readTree(entry.getMessage()).path("message");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      String url = event.at("/params/request/url").asText();
      if (event.path("method").asText().equals("Network.requestWillBeSent")
          && !url.startsWith("data:")) {
        urls.add(url);
      }
    }
    return urls;
  }
}
