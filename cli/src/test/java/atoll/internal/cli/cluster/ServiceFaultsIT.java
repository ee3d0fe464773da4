package atoll.internal.cli.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import atoll.api.Problem;
import atoll.api.Solver;
import atoll.internal.cli.AtollProcess;
import atoll.internal.service.client.ServiceClient;
import atoll.internal.service.http.AccessToken;
import atoll.internal.service.job.JobJson;
import atoll.internal.service.job.JobState;
import atoll.internal.service.job.JobStatus;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Kills a service and its workers while jobs are submitted and searched. The properties {@code
 * atoll.faults.rounds} and {@code atoll.faults.seed} make it longer or another.
 */
class ServiceFaultsIT {
  private static final int ROUNDS = Integer.getInteger("atoll.faults.rounds", 1);
  private static final long SEED = Long.getLong("atoll.faults.seed", 1);
  private static final int JOBS_A_ROUND = 3;
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  /** A job, which is in lockstep if it has epochs. */
  private record Asked(String id, String problem, Map<String, String> settings) {
    byte[] request() {
      return JobJson.text(Map.of("id", id, "problem", problem, "settings", settings))
          .getBytes(UTF_8);
    }
  }

  private final Random random = new Random(SEED);
  private final List<Asked> accepted = new CopyOnWriteArrayList<>();
  private final List<AtollProcess> processes = new ArrayList<>();
  private final List<String> commands = new ArrayList<>();
  private ServiceClient client;

  @Test
  void everyAcceptedJobEndsWithItsTour(@TempDir Path folder) throws Exception {
    ExecutorService submitter = Executors.newSingleThreadExecutor();
    try (Testbed testbed = new Testbed(folder, Network.LOOPBACK)) {
      String http = "127.0.0.1:" + Network.freePort();
      commands.add(
          "serve --dir service --threads 0 --checkpoint-every 300ms --http "
              + http
              + " --listen "
              + testbed.address());
      for (int worker = 0; worker < 2; worker++) {
        commands.add(
            "worker --threads 2 --join "
                + testbed.address()
                + " --listen 127.0.0.1:"
                + Network.freePort());
      }
      commands.forEach(command -> processes.add(testbed.start(0, command)));
      processes.get(0).awaitErr("serving at");
      client =
          new ServiceClient(http, AccessToken.read(folder.resolve("service/token")), null, false);

      for (int round = 0; round < ROUNDS; round++) {
        await(
            "room in the queue",
            jobs -> jobs.stream().filter(job -> !job.state().ended()).count() <= 2);
        submit(ask(round + "-first", 0));
        await(
            "a search",
            jobs ->
                jobs.stream().anyMatch(job -> job.state() == JobState.RUNNING)
                    || jobs.stream().allMatch(job -> job.state().ended()));
        List<Future<?>> submitting = new ArrayList<>();
        for (int job = 0; job < JOBS_A_ROUND; job++) {
          Asked asked = ask(round + "-" + job, random.nextInt(3));
          int pause = random.nextInt(300);
          submitting.add(
              submitter.submit(
                  () -> {
                    Thread.sleep(pause);
                    return submit(asked);
                  }));
        }
        Thread.sleep(random.nextInt(700));
        // The first round kills the service and a worker; later ones any of the three.
        int victims = round == 0 ? 3 : 1 + random.nextInt(7);
        for (int victim = 0; victim < processes.size(); victim++) {
          if ((victims >> victim & 1) == 1) {
            processes.get(victim).process().destroyForcibly().waitFor();
            processes.set(victim, testbed.start(0, commands.get(victim)));
          }
        }
        for (Future<?> each : submitting) {
          each.get();
        }
      }

      await("every end", jobs -> jobs.stream().allMatch(job -> job.state().ended()));
      assertThat(client.list(true))
          .hasSameSizeAs(accepted)
          .hasSize(ROUNDS * (JOBS_A_ROUND + 1))
          .allMatch(job -> job.state() == JobState.DONE);
      int disturbed = 0;
      for (Asked asked : accepted) {
        disturbed += check(asked) ? 1 : 0;
      }
      System.out.printf(
          "%d rounds: %d jobs ended with their tours, %d of them after a resume or a rebuilt island%n",
          ROUNDS, accepted.size(), disturbed);
    } finally {
      submitter.shutdownNow();
    }
  }

  private Asked ask(String id, int kind) {
    String seed = Integer.toString(random.nextInt(1000));
    return switch (kind) {
      case 0 ->
          new Asked(
              id,
              "uniform:500:" + seed,
              Map.of(
                  "algorithm",
                  random.nextBoolean() ? "lk" : "sa",
                  "islands",
                  Integer.toString(1 + random.nextInt(3)),
                  "epochs",
                  "8",
                  "seed",
                  seed));
      case 1 -> new Asked(id, "clustered:400:" + seed, Map.of("time", "700ms", "islands", "1"));
      default -> new Asked(id, "uniform:10:" + seed, Map.of());
    };
  }

  /** As a careful client does: again with the same id, until there is an answer. */
  private boolean submit(Asked asked) throws InterruptedException {
    byte[] request = asked.request();
    while (true) {
      try {
        client.submit(request);
        return accepted.add(asked);
      } catch (IOException away) {
        Thread.sleep(100);
      }
    }
  }

  private void await(String what, Predicate<List<JobStatus>> condition)
      throws IOException, InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    List<JobStatus> jobs = List.of();
    while (System.nanoTime() - deadline < 0) {
      try {
        jobs = client.list(false);
        if (condition.test(jobs)) {
          return;
        }
      } catch (IOException starting) {
        // It is asked again.
      }
      Thread.sleep(50);
    }
    throw new AssertionError(
        "never saw "
            + what
            + " in "
            + jobs
            + "\n"
            + processes.stream().map(AtollProcess::err).toList());
  }

  /** Says whether a fault had left its mark on the job. */
  private boolean check(Asked asked) throws IOException {
    JsonNode result = JobJson.MAPPER.readTree(client.result(asked.id()));
    Problem problem = Problem.named(asked.problem());
    int[] order = result.path("tour").valueStream().mapToInt(place -> place.asInt() - 1).toArray();
    assertThat(problem.tour(order).length())
        .as(asked.id())
        .isEqualTo(result.path("length").asDouble());
    if (asked.settings().containsKey("epochs")) {
      Solver.Builder undisturbed = Solver.builder().threads(1);
      asked.settings().forEach(undisturbed::set);
      assertThat(order).as(asked.id()).isEqualTo(undisturbed.build().solve(problem).tour().order());
    }
    List<String> messages = new ArrayList<>();
    client.follow(asked.id(), (kind, data) -> messages.add(data.path("message").asText()));
    return messages.stream()
        .anyMatch(message -> message.startsWith("resuming") || message.contains(" of 127.0.0.1"));
  }
}
