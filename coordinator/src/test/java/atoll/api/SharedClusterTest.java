package atoll.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Several searches on one cluster, whose worker is a thread of this process. */
@Timeout(180)
class SharedClusterTest {
  private static final Problem PROBLEM = Problem.named("uniform:300");

  @Test
  void searchesShareTheCoresAndOneThatWaitsForThemKeepsItsTime() throws Exception {
    try (Cluster cluster = Cluster.at("127.0.0.1:0").minWorkers(1).listen()) {
      Thread worker = new Thread(() -> Worker.joining(cluster.address()).threads(2).serve());
      worker.start();
      Solver.Builder oneIsland =
          Solver.builder().cluster(cluster).algorithm("lk").threads(0).islands(1);
      List<Search> endless = new ArrayList<>();
      for (int i = 0; i < 2; i++) {
        CountDownLatch searching = new CountDownLatch(1);
        endless.add(
            oneIsland
                .time(Duration.ofHours(1))
                .build()
                .start(PROBLEM, tour -> searching.countDown()));
        searching.await();
      }

      Duration limit = Duration.ofSeconds(1);
      Search waiting = oneIsland.time(limit).build().start(PROBLEM, tour -> {});
      Search dropped = oneIsland.build().start(PROBLEM, tour -> {});
      Thread.sleep(limit.toMillis() + 200);
      assertThat(waiting.isDone()).isFalse();
      dropped.cancel();
      assertThat(dropped.await().stop()).isEqualTo(Result.Stop.CANCELLED);
      endless.get(0).cancel();

      assertThat(waiting.await().searched()).isTrue();
      assertThat(waiting.await().stop()).isEqualTo(Result.Stop.TIME);
      assertThat(endless.get(1).isDone()).isFalse();
      endless.get(1).cancel();
      assertThat(endless).allMatch(search -> search.await().searched());
      worker.interrupt();
      worker.join();
    }
  }
}
