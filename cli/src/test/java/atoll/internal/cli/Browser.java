package atoll.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** A headless browser from the PATH, which can resolve no host name. */
abstract class Browser implements AutoCloseable {
  /** Only a guard against hangs. */
  static final Duration PATIENCE = Duration.ofMinutes(2);

  static final int[] TEAL = {0x0b, 0x7f, 0x8c};
  static final int[] ORANGE = {0xd9, 0x56, 0x1f};
  static final int[] BUSY = {0xb5, 0xdd, 0xe1};

  /** Skips the tests where a program is absent, but fails them under {@code CI=true}. */
  static File program(String... names) {
    Optional<File> found =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .map(Path::toFile)
            .findFirst();
    String missing = "these browser tests need " + names[0] + " on the PATH";
    assertThat(found.isPresent() || !"true".equals(System.getenv("CI"))).as(missing).isTrue();
    assumeTrue(found.isPresent(), missing);
    return found.orElseThrow();
  }

  abstract void navigate(String address);

  /** The value of an expression in the front tab, as a string; a promise is awaited. */
  abstract String evaluate(String expression);

  /** Opens a blank tab in front of the present one. */
  abstract void addTab();

  /** Closes that tab, which brings the first to the front again. */
  abstract void closeTab();

  abstract void setViewport(int width, int height);

  /** The warnings and errors that pages have logged since the last call. */
  abstract List<String> complaints();

  @Override
  public abstract void close();

  /** Opens a page on a desktop's screen. */
  void open(URI page) {
    navigate("about:blank");
    complaints();
    setViewport(1280, 900);
    navigate(page.toString());
    nextFrames();
  }

  void resize(int width, int height) {
    setViewport(width, height);
    await("the new width", () -> number("innerWidth") == width);
    nextFrames();
  }

  /** The text that an element shows. */
  String text(String selector) {
    return evaluate("document.querySelector(`" + selector + "`).innerText");
  }

  /** That of each such element that is shown. */
  List<String> texts(String selector) {
    return evaluate(
            "[...document.querySelectorAll(`"
                + selector
                + "`)].filter((each) => each.checkVisibility())"
                + ".map((each) => each.innerText.replace(/\\s*[\\t\\n]\\s*/g, ' | ').trim() + '\\n').join('')")
        .lines()
        .toList();
  }

  double number(String expression) {
    return Double.parseDouble(evaluate(expression));
  }

  /** The number of pixels of a canvas that have a colour, given as red, green and blue. */
  double pixels(String selector, int... colour) {
    nextFrames();
    return number(
        """
        ((canvas, colour) => {
          const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
          copy.drawImage(canvas, 0, 0);
          const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
          let count = 0;
          for (let i = 0; i < data.length; i += 4) {
            if (data[i + 3] > 60 && colour.every((value, part) => Math.abs(data[i + part] - value) < 12)) count++;
          }
          return count;
        })(document.querySelector(`%s`), %s)"""
            .formatted(selector, Arrays.toString(colour)));
  }

  void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(deadline - System.nanoTime()).as("waiting for " + what).isPositive();
      nextFrames();
    }
  }

  /** Waits for a page that loads by itself, and meanwhile may cut any question short. */
  void awaitReload(String title) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      try {
        assertThat(evaluate("`${document.readyState} ${document.title}`"))
            .isEqualTo("complete " + title);
        return;
      } catch (RuntimeException | AssertionError notYet) {
        if (System.nanoTime() - deadline > 0) {
          throw notYet;
        }
      }
    }
  }

  /** The page fits a phone, and logged no warning or error. */
  void assertSound() {
    resize(375, 740);
    assertThat(number("document.documentElement.scrollWidth")).isLessThanOrEqualTo(375);
    assertThat(
            number(
                "[...document.querySelectorAll('.folding, #stops')].filter((table) => table.scrollWidth > table.clientWidth).length"))
        .as("clipped tables")
        .isZero();
    assertThat(complaints()).isEmpty();
  }

  void nextFrames() {
    evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))");
  }
}
