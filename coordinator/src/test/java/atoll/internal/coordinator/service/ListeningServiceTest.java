package atoll.internal.coordinator.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import atoll.internal.coordinator.actor.Shuffler;
import atoll.internal.coordinator.cluster.ClusterSettings;
import atoll.internal.coordinator.run.Mode;
import atoll.internal.coordinator.run.Run;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.coordinator.run.Sharing;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.InputException;
import atoll.internal.worker.node.WorkerNode;
import atoll.internal.worker.node.WorkerSettings;
import atoll.internal.worker.protocol.Frame;
import atoll.internal.worker.protocol.LinkMessage;
import atoll.internal.worker.protocol.ProblemCodec;
import atoll.internal.worker.transport.Endpoint;
import atoll.internal.worker.transport.Network;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorRefResolver;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * The service's side of a cluster, on loopback. Faults between real processes are tested in the cli
 * module.
 */
@Timeout(180)
class ListeningServiceTest {
  private static final Algorithm ALGORITHM = Algorithms.named("ratsp-ga");
  private static final Settings BRISK =
      Settings.DEFAULTS.with("ratsp-ga.epoch-trials", 5000).with("ratsp-ga.cross-wait", 2000);

  private final BlockingQueue<String> notices = new LinkedBlockingQueue<>();

  private static SolverSettings remoteOnly(Algorithm algorithm) {
    return new SolverSettings(
        algorithm, BRISK, 5, 0, 7, Mode.LOCKSTEP, Topology.STAR, Runs.epochs(30));
  }

  @Test
  void aWorkerServesRunsInTurnAndGetsEachProblemOnce() throws Exception {
    Problem problem = Shuffler.problem(9000, Metric.EUCLIDEAN);
    long problemBytes = ProblemCodec.bytesIn(ProblemCodec.encode(problem));
    SolverSettings settings = remoteOnly(ALGORITHM);
    Thread worker;
    try (RunService service =
        RunServices.listening(
            new ClusterSettings("localhost:0", null, null, false, 1, null),
            Sharing.IN_TURN,
            notices::add)) {
      String address = notices.take().replaceAll(".* ", "");
      Run first = service.start(Runs.spec(problem, settings), new RunListener() {});
      Run second = service.start(Runs.spec(problem, settings), new RunListener() {});
      worker =
          new Thread(
              () ->
                  WorkerNode.serve(
                      new WorkerSettings(address, 2, null, null, null, false, false, null),
                      notice -> {},
                      warning -> {}));
      worker.start();
      List<RunResult> results = List.of(first.await(), second.await());

      int[] expected = Runs.plainOrder(problem, ALGORITHM, settings);
      assertThat(results).allSatisfy(result -> assertThat(result.places()).isEqualTo(expected));
      long[] sent =
          results.stream()
              .mapToLong(result -> result.status().nodes().get(0).bytesSent())
              .toArray();
      assertThat(Math.abs(sent[0] - sent[1])).isGreaterThan(problemBytes / 2);

      RunResult unknown =
          service
              .start(Runs.spec(problem, remoteOnly(Shuffler.SOUND)), new RunListener() {})
              .await();
      assertThat(unknown.failure()).contains("cannot take part", "unknown algorithm 'shuffler'");

      assertThat(answerToHello("0.0.1", address))
          .isInstanceOfSatisfying(
              Frame.Refusal.class,
              refusal -> assertThat(refusal.reason()).contains("0.0.1", Frame.VERSION));
    }
    worker.interrupt();
    worker.join();
  }

  @Test
  void addressesThatCannotWorkAreRefused() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertRefused("127.0.0.1:" + taken.getLocalPort(), null, "cannot listen on");
    }
    assertRefused("0.0.0.0:0", null, "--key");
    assertRefused("127.0.0.1:0", "0.0.0.0", "--key");
    assertRefused("127.0.0.1", null, "HOST:PORT");
    assertRefused("127.0.0.1:70000", null, "HOST:PORT");
  }

  @Test
  void theVersionOnTheWireIsTheReleases() throws IOException {
    String pom = Files.readString(Path.of(System.getProperty("atoll.root"), "pom.xml"));
    assertThat(pom)
        .containsPattern(
            "atoll-parent</artifactId>\\s*<version>" + Frame.VERSION.split(" ")[0] + "<");
  }

  private void assertRefused(String listen, @Nullable String bind, String message) {
    assertThatThrownBy(
            () ->
                RunServices.listening(
                    new ClusterSettings(listen, bind, null, false, 0, null),
                    Sharing.IN_TURN,
                    notices::add))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static LinkMessage answerToHello(String version, String address) {
    ActorSystem system = new Network(new Endpoint("127.0.0.1", 0), null, null, false).start(false);
    try {
      CompletableFuture<LinkMessage> answer = new CompletableFuture<>();
      ActorRef<LinkMessage> self =
          Adapter.spawnAnonymous(
              system,
              Behaviors.receiveMessage(
                  mail -> {
                    answer.complete(mail);
                    return Behaviors.stopped();
                  }));
      ActorRefResolver resolver = ActorRefResolver.get(Adapter.toTyped(system));
      resolver
          .<LinkMessage>resolveActorRef(
              "pekko://" + Frame.SYSTEM + "@" + address + "/user/" + Frame.GATEWAY)
          .tell(new Frame.Hello(version, resolver.toSerializationFormat(self), 1, 1));
      return answer.join();
    } finally {
      system.terminate();
    }
  }
}
