package atoll.internal.worker.runtime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/** This machine's own name, for people to recognise it by. */
public final class HostName {
  /** Empty if the system does not say. No name server is asked, as that can take seconds. */
  public static final String OWN = find();

  private HostName() {}

  private static String find() {
    try {
      return Files.readString(Path.of("/proc/sys/kernel/hostname")).strip();
    } catch (IOException notLinux) {
      return Stream.of("HOSTNAME", "COMPUTERNAME")
          .map(System::getenv)
          .filter(Objects::nonNull)
          .findFirst()
          .orElse("");
    }
  }
}
