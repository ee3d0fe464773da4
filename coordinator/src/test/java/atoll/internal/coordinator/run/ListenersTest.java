package atoll.internal.coordinator.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ListenersTest {
  @Test
  void everyCallOfAListenerIsPassedOn() {
    assertThat(Listeners.class.getDeclaredMethods())
        .extracting(Method::getName)
        .containsAll(Stream.of(RunListener.class.getMethods()).map(Method::getName).toList());
  }
}
