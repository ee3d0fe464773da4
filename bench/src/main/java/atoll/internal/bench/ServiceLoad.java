package atoll.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import atoll.internal.coordinator.run.Sharing;
import atoll.internal.coordinator.service.RunServices;
import atoll.internal.service.client.ServiceClient;
import atoll.internal.service.http.AccessToken;
import atoll.internal.service.http.HttpSettings;
import atoll.internal.service.http.JobServer;
import atoll.internal.service.job.JobJson;
import atoll.internal.service.job.JobLimits;
import atoll.internal.service.job.JobState;
import atoll.internal.service.job.JobStatus;
import atoll.internal.service.job.ServiceSettings;
import atoll.internal.worker.transport.Endpoint;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Times a warm service over HTTP, from sending a job to having its result, and then shows its heap
 * and threads over many jobs. The argument is their number, 10,000. Service and client share this
 * process, and the jobs' folder is in the temporary directory.
 */
public final class ServiceLoad {
  private static final String SMALL = "{\"problem\": \"uniform:12:%d\"}";
  private static final String LIMITED =
      "{\"problem\": \"uniform:1000:%d\", \"settings\": {\"time\": \"200ms\"}}";
  private static final String BRIEF =
      "{\"problem\": \"uniform:60:%d\", \"settings\": {\"algorithm\": \"sa\", \"epochs\": 1, \"islands\": 1}}";
  private static final int LIMIT_MILLIS = 200;
  private static final int SAMPLES = 101;
  private static final int READINGS = 10;

  private ServiceLoad() {}

  public static void main(String[] args) throws IOException {
    int jobs = args.length > 0 ? Integer.parseInt(args[0]) : 10_000;
    int threads = Runtime.getRuntime().availableProcessors();
    try (Scratch scratch = new Scratch();
        JobServer server =
            JobServer.start(
                scratch.path(),
                new HttpSettings(new Endpoint("127.0.0.1", 0), null, null, null, false),
                new ServiceSettings(threads, false, JobLimits.usual(), Duration.ofSeconds(30)),
                () -> RunServices.local(Sharing.standing(threads)),
                notice -> {},
                ServiceLoad::warn)) {
      ServiceClient client =
          new ServiceClient(
              server.url().toString(),
              AccessToken.read(scratch.path().resolve(JobServer.TOKEN_FILE)),
              null,
              false);
      for (String round : List.of("cold", "warm")) {
        System.out.println(round + ", 12 places: " + timed(client, SMALL, 0));
        System.out.println(
            round
                + ", beyond a limit of "
                + LIMIT_MILLIS
                + " ms: "
                + timed(client, LIMITED, LIMIT_MILLIS));
      }
      for (int job = 1; job <= jobs; job++) {
        solve(client, job % 2 == 0 ? SMALL : BRIEF, job);
        if (job % Math.max(1, jobs / READINGS) == 0) {
          ManagementFactory.getMemoryMXBean().gc();
          System.out.printf(
              Locale.ROOT,
              "after %,6d jobs: %.1f MB of live heap, %d threads%n",
              job,
              (double) ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6,
              ManagementFactory.getThreadMXBean().getThreadCount());
        }
      }
    }
  }

  private static void warn(String message) {
    System.err.println(message);
  }

  private static String timed(ServiceClient client, String request, int limit) throws IOException {
    int unsearched = 0;
    double[] millis = new double[SAMPLES];
    for (int sample = 0; sample < SAMPLES; sample++) {
      long start = System.nanoTime();
      unsearched += solve(client, request, sample) ? 0 : 1;
      millis[sample] = (double) (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(millis);
    return String.format(
        Locale.ROOT,
        "median %.1f ms, slowest %.1f ms; %d of %d without a search",
        millis[SAMPLES / 2] - limit,
        millis[SAMPLES - 1] - limit,
        unsearched,
        SAMPLES);
  }

  /** Says whether a search is behind the tour. */
  private static boolean solve(ServiceClient client, String request, int seed) throws IOException {
    String id = client.submit(request.formatted(seed).getBytes(UTF_8)).id();
    JobStatus end = client.follow(id, (kind, data) -> {});
    if (end.state() != JobState.DONE) {
      throw new IllegalStateException(end.toString());
    }
    return JobJson.MAPPER.readTree(client.result(id)).path("searched").asBoolean();
  }
}
