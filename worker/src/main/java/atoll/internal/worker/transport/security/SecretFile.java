package atoll.internal.worker.transport.security;

import atoll.internal.engine.support.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;

/**
 * A small text file that nobody but its owner may read, where the file system has POSIX
 * permissions. Messages call it {@code what}, such as "key".
 */
public final class SecretFile {
  private static final int MOST_BYTES = 16_384;

  private SecretFile() {}

  /** The permissions are set as the file is made, so there is no moment when others can open it. */
  public static void create(Path file, String what, String text) {
    FileAttribute<?>[] attributes =
        hasPermissions(file)
            ? new FileAttribute<?>[] {
              PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
            }
            : new FileAttribute<?>[0];
    try (OutputStream out =
        Channels.newOutputStream(
            Files.newByteChannel(
                file,
                Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
                attributes))) {
      out.write(text.getBytes(StandardCharsets.US_ASCII));
    } catch (IOException e) {
      throw failure(file, what, "write", e);
    }
  }

  public static String read(Path file, String what) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(MOST_BYTES), StandardCharsets.US_ASCII);
    } catch (IOException e) {
      throw failure(file, what, "read", e);
    }
  }

  public static void requirePrivate(Path file, String what) {
    if (!hasPermissions(file)) {
      return;
    }
    try {
      String permissions = PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
      if (!permissions.endsWith("------")) {
        throw new InputException(
            file
                + ": other users have access to this "
                + what
                + " ("
                + permissions
                + "); run 'chmod 600 "
                + file
                + "'");
      }
    } catch (IOException e) {
      throw failure(file, what, "read", e);
    }
  }

  private static boolean hasPermissions(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  private static InputException failure(Path file, String what, String verb, IOException e) {
    String cause = e.getMessage();
    if (e instanceof FileAlreadyExistsException) {
      cause = "the file already exists, and is never overwritten";
    } else if (e instanceof NoSuchFileException) {
      cause = "no such file or folder";
    } else if (e instanceof AccessDeniedException) {
      cause = "permission denied";
    }
    return new InputException(file + ": cannot " + verb + " the " + what + ": " + cause, e);
  }
}
