package atoll.internal.coordinator.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/**
 * The hidden files in which {@link AtomicFile} writes. A writer locks its draft, and the system
 * frees the lock however the process ends, so a draft without one was left by a crash.
 */
final class Drafts {
  private static final String NAME = "\\.atoll-[0-9a-f]{1,8}-\\d+\\.tmp";

  /** Another file's draft may be another machine's, whose locks some shared disks do not show. */
  private static final long PATIENCE_MILLIS = TimeUnit.HOURS.toMillis(1);

  private static final int MOST_SWEPT = 256;

  /** The folders that this process has lately cleared of drafts. */
  private static final Set<Path> SWEPT = ConcurrentHashMap.newKeySet();

  private Drafts() {}

  /** A new empty file. Unlike a JDK temporary file, it has the user's usual permissions. */
  static Path beside(Path target) throws IOException {
    for (int attempt = 0; ; attempt++) {
      Path draft = draft(target, attempt);
      try {
        Files.newOutputStream(draft, CREATE_NEW, WRITE).close();
        return draft;
      } catch (FileAlreadyExistsException taken) {
        // Another writer's, or left by a crash: try the next name.
      }
    }
  }

  /** Locks a draft until its channel is closed, and says whether that could be done. */
  static boolean lock(FileChannel draft) {
    try {
      return draft.tryLock() != null;
    } catch (IOException | OverlappingFileLockException unsupportedOrHeldHere) {
      return false;
    }
  }

  /**
   * Deletes the drafts that crashes left in a folder: those of this target, and others that are
   * old. Listing a folder for each of its files would take quadratic time, so that is done only at
   * the first write there, and when the target's first name for a draft is taken.
   *
   * @param own the caller's new draft, which stays, and tells the time by the disk's own clock
   */
  static void deleteAbandoned(Path target, Path own) {
    Path folder = Objects.requireNonNull(own.getParent());
    if (SWEPT.size() >= MOST_SWEPT) {
      SWEPT.clear();
    }
    if (!SWEPT.add(folder) && own.equals(draft(target, 0))) {
      return;
    }
    try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, ".atoll-*.tmp")) {
      long longAgo = Files.getLastModifiedTime(own).toMillis() - PATIENCE_MILLIS;
      for (Path draft : drafts) {
        String name = String.valueOf(draft.getFileName());
        if (!draft.equals(own)
            && name.matches(NAME)
            && Files.isRegularFile(draft, NOFOLLOW_LINKS)
            && (name.startsWith(prefix(target)) || draft.toFile().lastModified() < longAgo)) {
          deleteUnlessLocked(draft);
        }
      }
    } catch (IOException | DirectoryIteratorException unlisted) {
      // A folder may let files be written and not listed.
    }
  }

  private static void deleteUnlessLocked(Path draft) {
    try (FileChannel channel = FileChannel.open(draft, WRITE)) {
      if (lock(channel)) {
        Files.delete(draft);
      }
    } catch (IOException goneOrAnotherUsers) {
      // It does no harm to the write at hand.
    }
  }

  private static Path draft(Path target, int attempt) {
    return target.resolveSibling(prefix(target) + attempt + ".tmp");
  }

  private static String prefix(Path target) {
    return ".atoll-" + Integer.toHexString(target.hashCode()) + "-";
  }
}
