package atoll.internal.coordinator.files;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a checkpoint or a folder to one writer, by a lock on a file that names its holder. The
 * system frees it when the process ends, however it does.
 */
public final class WriterLock implements AutoCloseable {
  /**
   * A process that closes any channel to a file loses its lock, so it must never open one twice.
   */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path path;
  private @Nullable FileChannel channel;
  private boolean closed;

  private WriterLock(Path path) {
    this.path = path;
  }

  /**
   * Takes {@code FILE.lock}, or warns if the file system has no locks.
   *
   * @throws InputException if another run has it
   */
  public static WriterLock onCheckpoint(Path file, Consumer<String> warnings) {
    AtomicFile.checkWritable(file);
    UnaryOperator<String> busy =
        holder ->
            file
                + ": another run is using this checkpoint"
                + holder
                + "; stop it, or choose another file. The file was left as it is.";
    WriterLock lock = reserve(lockFileOf(file), busy);
    try {
      lock.take(busy);
    } catch (IOException e) {
      warnings.accept(
          file + " cannot be locked (" + AtomicFile.reason(e) + "); see that no other run uses it");
    }
    return lock;
  }

  /**
   * Makes the folder if need be, and takes the {@code .lock} in it.
   *
   * @throws InputException with the message {@code busy} and the holder, if another has it
   */
  public static WriterLock onFolder(Path folder, String busy) throws IOException {
    Files.createDirectories(folder);
    WriterLock lock = reserve(folder.toRealPath().resolve(".lock"), busy::concat);
    try {
      lock.take(busy::concat);
    } catch (IOException e) {
      lock.close();
      throw e;
    }
    return lock;
  }

  private static WriterLock reserve(Path path, UnaryOperator<String> busy) {
    if (!HELD.add(path)) {
      throw inUse(busy, "this process");
    }
    return new WriterLock(path);
  }

  private void take(UnaryOperator<String> busy) throws IOException {
    try {
      while (!acquire(busy)) { // Its last holder removed the file meanwhile.
      }
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    try (FileChannel held = channel) {
      if (held != null) {
        Files.deleteIfExists(path);
      }
    } catch (IOException harmless) { // A file that is left locks nothing.
    } finally {
      HELD.remove(path);
    }
  }

  private boolean acquire(UnaryOperator<String> busy) throws IOException {
    Object before = identity();
    FileChannel opened =
        FileChannel.open(
            path, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
    try { // Beyond the text, which some systems would not let others read.
      if (opened.tryLock(Integer.MAX_VALUE, 1, false) == null) {
        throw inUse(busy, Files.readString(path).strip());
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

  private static InputException inUse(UnaryOperator<String> busy, String holder) {
    return new InputException(busy.apply(holder.isEmpty() ? "" : " (" + holder + ")"));
  }
}
