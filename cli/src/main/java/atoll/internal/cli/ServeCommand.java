package atoll.internal.cli;

import atoll.internal.coordinator.run.RunService;
import atoll.internal.coordinator.run.Sharing;
import atoll.internal.coordinator.settings.Durations;
import atoll.internal.coordinator.settings.SettingsReader;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.text.Limits;
import atoll.internal.service.http.HttpSettings;
import atoll.internal.service.http.JobServer;
import atoll.internal.service.job.JobLimits;
import atoll.internal.service.job.ServiceSettings;
import atoll.internal.worker.runtime.NoticeQueue;
import atoll.internal.worker.transport.Endpoint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code atoll serve}. */
@Command(
    name = "serve",
    description = {
      "Keep a queue of jobs, for this machine and its workers, behind HTTP.",
      "Started again with the same --dir, it goes on with them."
    },
    footer = {
      "%nExample:",
      "  atoll serve --dir jobs",
      "  atoll solve shops.csv --server http://127.0.0.1:7380 --token jobs/token"
    })
final class ServeCommand implements Callable<Integer> {
  private static final Pattern SIZE =
      Pattern.compile("(?i)(\\d{1,15}(?:\\.\\d+)?) ?(?:([kmgt])(i?))?b?");

  private final Invocation invocation;

  @Option(
      names = "--dir",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the jobs, their results and the token.")
  private Path folder = Path.of("");

  @Option(
      names = "--http",
      paramLabel = "HOST:PORT",
      description =
          "Where clients reach it; beyond loopback with TLS, by --key or --tls-cert. Default: 127.0.0.1:7380.")
  private String http = "127.0.0.1:7380";

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Cores to use here; 0 with --listen only coordinates. Default: all.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Mixin private ClusterOptions cluster = new ClusterOptions();

  @Option(
      names = "--tls-cert",
      paramLabel = "FILE.pem",
      description = "A certificate chain for HTTPS.")
  private @Nullable Path certificate;

  @Option(names = "--tls-key", paramLabel = "FILE.pem", description = "Its private key.")
  private @Nullable Path certificateKey;

  @Option(
      names = "--max-body",
      paramLabel = "SIZE",
      description = "The largest request. Default: 64MB, or less with a heap under 4 GB.")
  private @Nullable String body;

  @Option(
      names = "--max-places",
      paramLabel = "N",
      description = "The largest problem. Default: 500,000 places for each GB of heap.")
  private @Nullable Integer places;

  @Option(
      names = "--max-queue",
      paramLabel = "N",
      description = "The most jobs that wait. Default: 1000.")
  private @Nullable Integer queue;

  @Option(
      names = "--max-disk",
      paramLabel = "SIZE",
      description = "Take no job once the jobs' files are this large. Default: 10GB.")
  private @Nullable String disk;

  @Option(
      names = "--checkpoint-every",
      paramLabel = "DURATION",
      description = "How often each job is saved. Default: 30s.")
  private String every = "30s";

  @Option(
      names = {"-q", "--quiet"},
      description = "Print only the address, warnings and errors.")
  private boolean quiet;

  ServeCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  @Override
  public Integer call() throws IOException {
    Console console = invocation.console();
    console.quiet(quiet);
    if (threads < (cluster.listening() ? 0 : 1) || threads > SettingsReader.MOST_THREADS) {
      throw new InputException(
          "--threads must be from 1 to "
              + SettingsReader.MOST_THREADS
              + ", or 0 with --listen; not "
              + threads);
    }
    HttpSettings address =
        new HttpSettings(
            Endpoint.parse("--http", http),
            certificate,
            certificateKey,
            cluster.key(),
            cluster.insecure());
    ServiceSettings settings =
        new ServiceSettings(
            threads, cluster.listening(), limits(), Durations.parse("--checkpoint-every", every));
    invocation.signals().hold();
    // No job waits for whoever reads the log.
    try (NoticeQueue notices = new NoticeQueue(console::notice);
        NoticeQueue warnings = new NoticeQueue(console::warning);
        JobServer server =
            JobServer.start(
                folder, address, settings, () -> openCores(notices), notices, warnings)) {
      JobLimits limits = settings.limits();
      console.notice(
          String.format(
              Locale.ROOT,
              "limits: %,d bytes and %,d places a job, %,d in the queue, %,d bytes on the disk",
              limits.bodyBytes(),
              limits.places(),
              limits.queue(),
              limits.diskBytes()));
      console.say(
          "serving at "
              + server.url()
              + " with the token in "
              + folder.resolve(JobServer.TOKEN_FILE));
      invocation.signals().raised().join();
      console.notice("stopping; the jobs that have not ended go on at the next start");
    }
    return 0;
  }

  /** A cluster that cannot start shows here, and not as the failure of every job. */
  private RunService openCores(Consumer<String> notices) {
    RunService service = cluster.open(Sharing.standing(threads), notices);
    try {
      if (cluster.listening()) {
        service.address();
      }
      return service;
    } catch (RuntimeException e) {
      service.close();
      throw e;
    }
  }

  private JobLimits limits() {
    JobLimits usual = JobLimits.usual();
    return new JobLimits(
        body == null ? usual.bodyBytes() : bytes("--max-body", body, Limits.FILE_BYTES),
        places == null ? usual.places() : positive("--max-places", places),
        queue == null ? usual.queue() : positive("--max-queue", queue),
        disk == null ? usual.diskBytes() : bytes("--max-disk", disk, Long.MAX_VALUE / 2));
  }

  private static int positive(String option, int value) {
    if (value < 1) {
      throw new InputException(option + " must be 1 or more, not " + value);
    }
    return value;
  }

  private static long bytes(String option, String text, long most) {
    Matcher size = SIZE.matcher(text.strip());
    double bytes = 0;
    if (size.matches()) {
      int power =
          size.group(2) == null ? 0 : 1 + "kmgt".indexOf(size.group(2).toLowerCase(Locale.ROOT));
      bytes =
          Double.parseDouble(size.group(1))
              * Math.pow(power > 0 && !size.group(3).isEmpty() ? 1024 : 1000, power);
    }
    if (bytes < 1 || bytes > (double) most) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s takes a size such as 500kB or 64MB, from 1 to %,d bytes; not '%s'",
              option,
              most,
              text));
    }
    return Math.round(bytes);
  }
}
