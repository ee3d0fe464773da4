package atoll.internal.cli;

import atoll.internal.coordinator.files.AtomicFile;
import atoll.internal.formats.write.IoConsumer;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** The value of an {@code --out}: a file, or standard output. */
record Destination(String name) {
  static final Destination STANDARD_OUTPUT = new Destination("-");

  boolean standard() {
    return List.of("-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1").contains(name);
  }

  /** Whether this is a device or a pipe, whose name tells no format. */
  boolean stream() {
    try {
      return standard() || AtomicFile.isStream(Path.of(name));
    } catch (IOException refusedWhenPlanned) {
      return false;
    }
  }

  void plan(FilePlan plan) {
    plan.writes("--out", standard() ? null : Path.of(name));
  }

  /** Throws an exception whose message names this destination. */
  void write(Invocation invocation, IoConsumer<OutputStream> content) throws IOException {
    try {
      if (standard()) {
        content.accept(invocation.out());
        invocation.out().flush();
      } else {
        AtomicFile.write(Path.of(name), content);
      }
    } catch (UncheckedIOException e) {
      throw unwritten(Objects.requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw unwritten(e);
    }
  }

  private IOException unwritten(IOException cause) {
    return new IOException("cannot write " + this + ": " + AtomicFile.reason(cause), cause);
  }

  @Override
  public String toString() {
    return standard() ? "standard output" : name;
  }
}
