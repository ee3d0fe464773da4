package atoll.internal.coordinator.files;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import atoll.internal.engine.support.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Keeps a folder to one writer. The system frees it when the process ends, however it does. */
public final class FolderLock implements Closeable {
  private final FileChannel channel;

  private FolderLock(FileChannel channel) {
    this.channel = channel;
  }

  /**
   * Makes the folder if need be, and takes its lock.
   *
   * @throws InputException with the message {@code busy}, if another has it
   */
  public static FolderLock take(Path folder, String busy) throws IOException {
    Files.createDirectories(folder);
    FolderLock lock = new FolderLock(FileChannel.open(folder.resolve(".lock"), CREATE, WRITE));
    try {
      if (!lock.acquire()) {
        throw new InputException(busy);
      }
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
    return lock;
  }

  private boolean acquire() throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
