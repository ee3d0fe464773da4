package atoll.internal.cli;

import atoll.internal.engine.algorithm.Algorithms;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.lang.management.ManagementFactory;
import java.time.Instant;

/**
 * The process: its start time, streams, signals and exit. The launcher passes {@code atoll.start}
 * (microseconds since 1970) and {@code atoll.terminal} (whether standard error is one).
 */
public final class Main {
  private Main() {}

  @SuppressWarnings("FutureReturnValueIgnored") // A failure to preload shows again at first use.
  public static void main(String[] args) {
    long startNanos = startNanos();
    skipUnusedLibraryStartUp();
    if (args.length > 0 && args[0].equals("solve")) {
      // Parsing the options keeps one core busy; another can load the algorithms meanwhile.
      Background.start("atoll-preload", Algorithms::all);
    }
    Console console =
        new Console(new FileOutputStream(FileDescriptor.err), Boolean.getBoolean("atoll.terminal"));
    Signals signals = new Signals();
    Runtime.getRuntime().addShutdownHook(new Thread(signals::raiseAndWait, "atoll-signal"));
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> Failures.report(failure, console));
    int code;
    try {
      code =
          Commands.run(
              new Invocation(
                  System.in,
                  new FileOutputStream(FileDescriptor.out),
                  console,
                  signals,
                  startNanos,
                  true),
              args);
    } finally {
      signals.release();
    }
    if (signals.held() && !signals.raised().isDone()) {
      // A search has written everything, and its time limit leaves none for stopping actors.
      Runtime.getRuntime().halt(code);
    }
    // After a signal this call blocks, and the JVM exits with 128 plus the signal's number.
    System.exit(signals.raised().isDone() ? 0 : code);
  }

  /** The {@link System#nanoTime()} at which this process began. */
  private static long startNanos() {
    Long launched = Long.getLong("atoll.start");
    if (launched != null) {
      Instant now = Instant.now();
      long micros = now.getEpochSecond() * 1_000_000 + now.getNano() / 1000 - launched;
      if (micros >= 0) {
        return System.nanoTime() - micros * 1000;
      }
    }
    if (ModuleLayer.boot().findModule("java.management").isEmpty()) {
      return System.nanoTime();
    }
    // Slower to load than the launcher's word. ProcessHandle's start can be a second out.
    long uptimeMillis = ManagementFactory.getRuntimeMXBean().getUptime();
    return System.nanoTime() - uptimeMillis * 1_000_000;
  }

  static void skipUnusedLibraryStartUp() {
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java\\.sql\\..*,java\\.time\\..*");
    if (!Failures.logging()) {
      System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
      System.setProperty("slf4j.internal.verbosity", "WARN");
    }
  }
}
