package atoll.internal.coordinator.files;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import atoll.internal.engine.support.InputException;
import atoll.internal.formats.write.IoConsumer;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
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
   *
   * @throws FileSystemException which names the file, as a full disk's own failure does not
   */
  public static void write(Path file, IoConsumer<OutputStream> content) throws IOException {
    write(file, content, true);
  }

  /**
   * Saves one wait for the disk: a loss of power may bring the old file back, until the next {@link
   * #write} in its folder.
   */
  public static void writeUnsettled(Path file, IoConsumer<OutputStream> content)
      throws IOException {
    write(file, content, false);
  }

  private static void write(Path file, IoConsumer<OutputStream> content, boolean settle)
      throws IOException {
    try {
      if (isStream(file)) {
        try (OutputStream out =
            new BufferedOutputStream(Files.newOutputStream(file, WRITE, APPEND), BUFFER)) {
          content.accept(out);
        }
      } else {
        Path target = target(file);
        replace(target, content);
        if (settle) {
          syncDirectoryOf(target);
        }
      }
    } catch (UncheckedIOException e) {
      throw named(file, Objects.requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw named(file, e);
    }
  }

  private static void replace(Path target, IoConsumer<OutputStream> content) throws IOException {
    Path draft = Drafts.beside(target);
    try {
      // Not written through a channel: an interrupt would close it and lose the content.
      try (FileOutputStream written = new FileOutputStream(draft.toFile())) {
        Drafts.lock(written.getChannel());
        Drafts.deleteAbandoned(target, draft);
        keepPermissions(target, draft);
        try (OutputStream out = new KeptOpen(written)) {
          content.accept(out);
        }
        written.getFD().sync();
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException | RuntimeException | Error e) {
      Files.deleteIfExists(draft);
      throw e;
    }
  }

  /** Closing it only flushes it, so that the file stays locked until it is on the disk. */
  private static final class KeptOpen extends BufferedOutputStream {
    KeptOpen(OutputStream file) {
      super(file, BUFFER);
    }

    @Override
    public void close() throws IOException {
      flush();
    }
  }

  private static IOException named(Path file, IOException failure) {
    String name = file.toString();
    IOException named =
        failure instanceof AccessDeniedException
            ? new AccessDeniedException(name)
            : failure instanceof NoSuchFileException
                ? new NoSuchFileException(name)
                : new FileSystemException(name, null, reason(failure));
    named.initCause(failure);
    return named;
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
        Files.delete(Drafts.beside(target));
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

  /** Makes a new or removed name in a directory outlast a loss of power. */
  public static void syncDirectoryOf(Path target) {
    try (FileChannel directory =
        FileChannel.open(Objects.requireNonNull(target.getParent()), READ)) {
      directory.force(true);
    } catch (IOException unsupported) {
      // The file is in place; not every system can sync a directory.
    }
  }
}
