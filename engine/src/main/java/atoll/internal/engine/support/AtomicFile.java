package atoll.internal.engine.support;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;

/**
 * Replaces a file so that a reader, or a crash, sees the old content or the new and never a part. A
 * symbolic link is kept and its target replaced. Devices and pipes are written in place.
 */
public final class AtomicFile {
  private static final int MOST_LINKS = 40;
  private static final int BUFFER = 1 << 16;

  private AtomicFile() {}

  /**
   * Writes a file through a buffered stream, which {@code content} may close. On any failure the
   * old file is left as it was.
   */
  public static void write(Path file, IoConsumer<OutputStream> content) throws IOException {
    if (isStream(file)) {
      try (OutputStream out =
          new BufferedOutputStream(Files.newOutputStream(file, WRITE, APPEND), BUFFER)) {
        content.accept(out);
      }
      return;
    }
    Path target = target(file);
    Path draft = draftBeside(target);
    try {
      try (OutputStream out =
          new BufferedOutputStream(new FileOutputStream(draft.toFile()), BUFFER)) {
        keepPermissions(target, draft);
        content.accept(out);
      }
      // Not through a channel: an interrupt would close it and lose the content.
      try (FileOutputStream written = new FileOutputStream(draft.toFile(), true)) {
        written.getFD().sync();
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      syncDirectoryOf(target);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Throws an {@link InputException} if {@link #write} cannot succeed. Changes nothing. */
  public static void checkWritable(Path file) {
    try {
      if (Files.isDirectory(file)) {
        throw new FileSystemException(file.toString(), null, "it is a directory");
      }
      if (Files.exists(file) && !Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      }
      if (!isStream(file)) {
        Path target = target(file);
        Path directory = Objects.requireNonNull(target.getParent());
        if (!Files.isDirectory(directory)) {
          throw new FileSystemException(
              file.toString(), null, "there is no directory " + directory);
        }
        try {
          Files.readAttributes(target, "size");
        } catch (NoSuchFileException absent) {
          // A new file is fine; any other failure means that its name is not.
        }
        Files.delete(draftBeside(target));
      }
    } catch (IOException e) {
      throw new InputException("cannot write " + file + ": " + reason(e), e);
    }
  }

  /** Why a file operation failed, in a few words and without the path. */
  public static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "no such file or directory";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? failure.getClass().getSimpleName() : reason;
  }

  /**
   * Whether a path is a device, a pipe or a descriptor such as /dev/stdout. The file behind a
   * descriptor belongs to whoever opened it, so it is appended to and never replaced.
   */
  public static boolean isStream(Path file) throws IOException {
    return (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file))
        || isDescriptor(target(file));
  }

  private static boolean isDescriptor(Path path) {
    Path directory = path.getParent();
    return directory != null
        && directory.endsWith("fd")
        && (directory.startsWith("/proc") || directory.startsWith("/dev"));
  }

  /** The end of a chain of links, which need not exist yet. */
  public static Path target(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(path) && !isDescriptor(path); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(file.toString(), null, "its symbolic links form a loop");
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    return path;
  }

  /** The one name of a file, which need not exist yet, with no link in it or its folder. */
  public static Path real(Path file) throws IOException {
    Path target = target(file);
    return Objects.requireNonNullElse(target.getParent(), target)
        .toRealPath()
        .resolve(String.valueOf(target.getFileName()));
  }

  /** A new empty file. Unlike a JDK temporary file, it has the user's usual permissions. */
  private static Path draftBeside(Path target) throws IOException {
    for (int attempt = 0; ; attempt++) {
      Path draft =
          target.resolveSibling(
              ".atoll-" + Integer.toHexString(target.hashCode()) + "-" + attempt + ".tmp");
      try {
        Files.newOutputStream(draft, CREATE_NEW, WRITE).close();
        return draft;
      } catch (FileAlreadyExistsException taken) {
        // Another writer's, or left by a crash: try the next name.
      }
    }
  }

  private static void keepPermissions(Path target, Path draft) {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    try {
      if (view != null && Files.exists(target)) {
        view.setPermissions(Files.getPosixFilePermissions(target));
      }
    } catch (IOException unsupported) {
      // Some mounts have no permissions to keep.
    }
  }

  private static void syncDirectoryOf(Path target) {
    try (FileChannel directory =
        FileChannel.open(Objects.requireNonNull(target.getParent()), READ)) {
      directory.force(true);
    } catch (IOException unsupported) {
      // The file is in place; not every system can sync a directory.
    }
  }
}
