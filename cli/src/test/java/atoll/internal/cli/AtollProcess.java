package atoll.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

/**
 * The product as a process: the packaged jar that Maven names in {@code atoll.jar}, or else the
 * classes of this test run. Closing it kills the process.
 */
public final class AtollProcess implements AutoCloseable {
  /** Only a guard against hangs. */
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private final Process process;
  private final Path out;
  private final Path err;

  private AtollProcess(ProcessBuilder builder) throws IOException {
    out = Files.createTempFile("atoll-test-", ".out");
    err = Files.createTempFile("atoll-test-", ".err");
    process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
  }

  /** The packaged jar, when the tests run after packaging. */
  public static Optional<Path> jar() {
    return Optional.ofNullable(System.getProperty("atoll.jar")).map(Path::of);
  }

  /** The class path of the product. */
  public static String classPath() {
    return jar().map(Path::toString).orElse(System.getProperty("java.class.path"));
  }

  /** Compiles a program against the product, into the folder of its source. */
  public static void compile(Path source) {
    int exitCode =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-proc:none", "-cp", classPath(), source.toString());
    if (exitCode != 0) {
      throw new AssertionError(source + " does not compile");
    }
  }

  /** The command line that runs the product; later JVM flags beat earlier ones. */
  public static List<String> command(List<String> jvmFlags, String... args) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", "-cp", classPath()));
    if (Runtime.version().feature() >= 23) {
      command.add("--sun-misc-unsafe-memory-access=allow");
    }
    command.addAll(jvmFlags);
    command.add(Main.class.getName());
    command.addAll(List.of(args));
    return command;
  }

  /** Starts {@code atoll ARGS} in a directory. */
  public static AtollProcess start(Path directory, String... args) {
    return start(new ProcessBuilder(command(List.of(), args)).directory(directory.toFile()));
  }

  /** Starts any command, such as one built around {@link #command}, and captures its output. */
  public static AtollProcess start(ProcessBuilder builder) {
    try {
      return new AtollProcess(builder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Process process() {
    return process;
  }

  /** Standard output so far. */
  public String out() {
    return read(out);
  }

  /** Standard error so far. */
  public String err() {
    return read(err);
  }

  /** Waits for success and parses standard output. */
  public JsonNode json() throws IOException, InterruptedException {
    if (exitCode() != 0) {
      throw new AssertionError("exit code " + exitCode() + "\n" + err());
    }
    return new ObjectMapper().readTree(out());
  }

  /** Waits for the end. */
  public int exitCode() throws InterruptedException {
    if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
      throw new AssertionError("the process hangs\n" + err());
    }
    return process.exitValue();
  }

  /** Waits until standard error holds a text. */
  public void awaitErr(String text) throws InterruptedException {
    await(text, () -> err().contains(text));
  }

  /** Waits until standard error matches a pattern, and returns the pattern's first group. */
  public String awaitMatch(String pattern) throws InterruptedException {
    Matcher match = Pattern.compile(pattern).matcher("");
    await(pattern, () -> match.reset(err()).find());
    return match.group(1);
  }

  /** Waits for a condition, and fails if the process ends without it. */
  public void await(String what, BooleanSupplier condition) throws InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    for (boolean alive = true;
        !condition.getAsBoolean();
        alive = !process.waitFor(50, TimeUnit.MILLISECONDS)) {
      if (!alive || System.nanoTime() - deadline > 0) {
        throw new AssertionError("never saw: " + what + "\n" + err());
      }
    }
  }

  /** Sends a signal by its name: INT, TERM, KILL, STOP or CONT. */
  public void signal(String name) throws IOException, InterruptedException {
    new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor();
  }

  @Override
  public void close() throws IOException {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
    Files.deleteIfExists(out);
    Files.deleteIfExists(err);
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
