package atoll.internal.worker.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ActorSystemsTest {
  private static String diagnosis(Throwable failure) {
    return ActorSystems.diagnose(failure).orElse("");
  }

  @Test
  void pekkosVersionsAreBlamedOnlyForItsOwnClasses() {
    assertThat(diagnosis(new NoSuchMethodError("'void org.apache.pekko.util.A.b()'")))
        .contains("pekko-bom");
    assertThat(diagnosis(new NoClassDefFoundError("org/apache/pekko/util/A")))
        .contains("pekko-bom");
    assertThat(diagnosis(new IllegalStateException("You are using version 1.0.1 of Apache Pekko")))
        .contains("pekko-bom");
    assertThat(diagnosis(new NoSuchMethodError("'void org.slf4j.Logger.a()'"))).isEmpty();
    assertThat(diagnosis(new UnsatisfiedLinkError("no net in java.library.path"))).isEmpty();
    assertThat(diagnosis(new NoClassDefFoundError("Could not initialize class org.apache.pekko.A")))
        .isEmpty();
  }

  @Test
  void aMissingPartOfJavaIsNamed() {
    assertThat(
            diagnosis(new ExceptionInInitializerError(new NoClassDefFoundError("sun/misc/Unsafe"))))
        .startsWith("this Java runtime lacks the module with sun.misc.Unsafe");
  }
}
