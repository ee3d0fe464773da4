package atoll.internal.coordinator.checkpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import atoll.internal.coordinator.files.AtomicFile;
import atoll.internal.engine.support.InputException;
import atoll.internal.worker.runtime.HostName;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a checkpoint to one run at a time, by a lock on {@code FILE.lock}. The system frees it when
 * the process ends, however it does.
 */
public final class CheckpointLock implements AutoCloseable {
  /**
   * A process that closes any channel to a file loses its lock, so it must never open one twice.
   */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path path;
  private @Nullable FileChannel channel;

  private CheckpointLock(Path path) {
    this.path = path;
  }

  /**
   * Takes the lock, or warns if the file system has none.
   *
   * @throws InputException if another run has it
   */
  public static CheckpointLock take(Path file, Consumer<String> warnings) {
    AtomicFile.checkWritable(file);
    Path path = lockFileOf(file);
    if (!HELD.add(path)) {
      throw inUse(file, "this process");
    }
    CheckpointLock lock = new CheckpointLock(path);
    try {
      while (!lock.acquire(file)) { // Its last holder removed the file meanwhile.
      }
    } catch (IOException e) {
      warnings.accept(
          file + " cannot be locked (" + AtomicFile.reason(e) + "); see that no other run uses it");
    } catch (RuntimeException e) {
      lock.close();
      throw e;
    }
    return lock;
  }

  @Override
  public void close() {
    try (FileChannel held = channel) {
      if (held != null) {
        Files.deleteIfExists(path);
      }
    } catch (IOException harmless) { // A file that is left locks nothing.
    } finally {
      HELD.remove(path);
    }
  }

  private boolean acquire(Path file) throws IOException {
    Object before = identity();
    FileChannel opened =
        FileChannel.open(
            path, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
    try { // Beyond the text, which some systems would not let others read.
      if (opened.tryLock(Integer.MAX_VALUE, 1, false) == null) {
        throw inUse(file, Files.readString(path).strip());
      }
      if (before == null || !before.equals(identity())) {
        return false;
      }
      opened
          .truncate(0)
          .write(
              ByteBuffer.wrap(
                  ("process " + ProcessHandle.current().pid() + " on " + HostName.OWN + "\n")
                      .getBytes(UTF_8)));
      channel = opened;
      return true;
    } finally {
      if (channel == null) {
        opened.close();
      }
    }
  }

  /** Null if there is no file. */
  private @Nullable Object identity() throws IOException {
    try {
      return Objects.requireNonNullElse(
          Files.readAttributes(path, BasicFileAttributes.class).fileKey(), path);
    } catch (NoSuchFileException e) {
      return null;
    }
  }

  private static Path lockFileOf(Path file) {
    try {
      return Path.of(AtomicFile.real(file) + ".lock");
    } catch (IOException e) {
      throw new InputException("cannot write " + file + ": " + AtomicFile.reason(e), e);
    }
  }

  private static InputException inUse(Path file, String holder) {
    return new InputException(
        file
            + ": another run is using this checkpoint"
            + (holder.isEmpty() ? "" : " (" + holder + ")")
            + "; stop it, or choose another file. The file was left as it is.");
  }
}
