package atoll.internal.worker.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.actor.typed.javadsl.ReceiveBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class ActorRuntimeTest {
  private record Delivery(int number, String behavior, String thread) {}

  private final BlockingQueue<Delivery> deliveries = new LinkedBlockingQueue<>();

  /** It changes its behaviour at a 0, and stops at a negative number. */
  private Receive<Integer> noting(String behavior) {
    return ReceiveBuilder.<Integer>create()
        .onAnyMessage(
            number -> {
              deliveries.add(new Delivery(number, behavior, Thread.currentThread().getName()));
              return number < 0
                  ? Behaviors.stopped()
                  : number == 0 ? noting("second") : Behaviors.same();
            })
        .build();
  }

  @Test
  void anActorKeepsItsOrderAndBehaviourAsPekkoTakesOverAndTheStandbyThreadEnds() throws Exception {
    try (ActorRuntime runtime = new ActorRuntime()) {
      Recipient<Integer> actor = runtime.spawn("noting", self -> noting("first"));
      actor.tell(0);
      Delivery early = deliveries.take();
      runtime.boot();
      int sent = 0;
      while (!runtime.booted().isDone()) {
        actor.tell(++sent);
        Thread.sleep(1);
      }
      actor.tell(++sent);

      Delivery last = early;
      for (int number = 1; number <= sent; number++) {
        last = deliveries.take();
        assertThat(last.number()).isEqualTo(number);
        assertThat(last.behavior()).isEqualTo("second");
      }
      assertThat(early.thread()).startsWith("atoll-standby");
      assertThat(last.thread()).contains("dispatcher");
      for (Thread thread : Thread.getAllStackTraces().keySet()) {
        if (thread.getName().startsWith("atoll-standby")) {
          thread.join();
        }
      }
    }
  }

  @Test
  void aLaterMessageComesNoSoonerThanAskedBeforeAndAfterTheBoot() throws Exception {
    try (ActorRuntime runtime = new ActorRuntime()) {
      Recipient<Integer> actor = runtime.spawn("noting", self -> noting("first"));
      long start = System.nanoTime();
      runtime.tellAfter(50_000_000, actor, 7);
      assertThat(deliveries.take().thread()).startsWith("atoll-standby");
      assertThat(System.nanoTime() - start).isGreaterThanOrEqualTo(50_000_000);
      runtime.boot();
      runtime.booted().get();
      runtime.tellAfter(0, actor, 8);
      assertThat(deliveries.take().thread()).contains("dispatcher");
    }
  }

  @Test
  void afterAFailedBootTheCauseIsKeptAndMessagesStillArriveUntilTheActorStops() throws Exception {
    try (ActorRuntime runtime = new ActorRuntime()) {
      runtime.boot(
          () -> {
            throw new IllegalStateException("no room");
          });
      assertThatThrownBy(runtime.booted()::get).hasMessageContaining("no room");
      Recipient<Integer> stopping = runtime.spawn("stopping", self -> noting("first"));
      Recipient<Integer> other = runtime.spawn("other", self -> noting("first"));
      List.of(1, -1, 2).forEach(stopping::tell);
      other.tell(3);

      assertThat(List.of(deliveries.take(), deliveries.take(), deliveries.take()))
          .extracting(Delivery::number)
          .containsExactly(1, -1, 3);
      assertThat(runtime.bootFailure()).contains("no room");
    }
  }
}
