package atoll.internal.coordinator.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.support.Cancellation;
import atoll.internal.worker.runtime.Recipient;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class RegistryLeaseTest {
  @Test
  void aBriefRunWithNoThreadsOutwaitsItsShareForAFirstWorker() throws InterruptedException {
    List<RegistryMessage> asked = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    Recipient<RegistryMessage> registry =
        message -> {
          asked.add(message);
          ((RegistryMessage.Reserve) asked.get(0))
              .replies()
              .tell(
                  asked.size() < 4
                      ? new RegistryMessage.Reservation(2, 2, 0, asked.size() > 1)
                      : new RegistryMessage.Reservation(1, 2, 3, true));
        };
    int threads =
        new RegistryLease(1, registry, null, () -> null)
            .await(
                new WorkerLease.Wait(
                    1, Duration.ofMillis(3), Cancellation.NEVER, notice -> {}, warnings::add));
    assertThat(threads).isEqualTo(3);
    assertThat(warnings).singleElement().asString().startsWith("1 of 2 workers came");
  }
}
