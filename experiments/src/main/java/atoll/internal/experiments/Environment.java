package atoll.internal.experiments;

import atoll.internal.worker.protocol.Frame;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;

/**
 * The machine and the software of one start of an experiment.
 *
 * @param jvmFlags only those that tune the JVM, since system properties may hold secrets
 */
public record Environment(
    String started,
    String atoll,
    String java,
    List<String> jvmFlags,
    String system,
    String processor,
    int cores,
    long heapBytes,
    boolean cluster) {
  public static Environment here(boolean cluster) {
    Runtime runtime = Runtime.getRuntime();
    return new Environment(
        Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
        Frame.RELEASE,
        System.getProperty("java.vm.name") + " " + Runtime.version(),
        tuningFlags(),
        System.getProperty("os.name") + " " + System.getProperty("os.version"),
        processorName(),
        runtime.availableProcessors(),
        runtime.maxMemory(),
        cluster);
  }

  /** What must stay the same for times to be comparable. */
  List<Object> speedKey() {
    return List.of(atoll, java, processor, cores, cluster);
  }

  private static List<String> tuningFlags() {
    return ModuleLayer.boot().findModule("java.management").isEmpty()
        ? List.of()
        : ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
            .filter(flag -> flag.startsWith("-X"))
            .toList();
  }

  private static String processorName() {
    String architecture = System.getProperty("os.arch");
    try {
      return Files.readAllLines(Path.of("/proc/cpuinfo")).stream()
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.replaceFirst(".*?:\\s*", ""))
          .findFirst()
          .orElse(architecture);
    } catch (IOException notLinux) {
      return architecture;
    }
  }
}
