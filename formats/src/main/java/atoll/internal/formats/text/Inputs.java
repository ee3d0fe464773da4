package atoll.internal.formats.text;

import atoll.internal.engine.support.InputException;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;

/** Brings a file or a stream into memory, within the limits, and unpacks gzip. */
public final class Inputs {
  private static final int CHUNK = 1 << 16;

  private Inputs() {}

  public static Text read(Path file) {
    return decode(file.toString(), bytes(file));
  }

  /** Reads a stream to its end, and leaves it open. */
  public static Text read(String origin, InputStream in) {
    return decode(origin, bytes(origin, in));
  }

  public static Text decode(String origin, byte[] bytes) {
    return Decoding.decode(origin, bytes);
  }

  public static byte[] bytes(Path file) {
    String origin = file.toString();
    if (!Files.exists(file)) {
      throw new InputException(origin + ": no such file");
    }
    if (Files.isDirectory(file)) {
      throw new InputException(origin + ": is a folder, not a file");
    }
    if (!Files.isReadable(file)) {
      throw new InputException(origin + ": no permission to read it");
    }
    try (InputStream in = new FileInputStream(file.toFile())) {
      return bytes(origin, in, Files.size(file));
    } catch (IOException e) {
      throw unreadable(origin, e);
    }
  }

  public static byte[] bytes(String origin, InputStream in) {
    try {
      return bytes(origin, in, 0);
    } catch (IOException e) {
      throw unreadable(origin, e);
    }
  }

  private static byte[] bytes(String origin, InputStream in, long expected) throws IOException {
    byte[] bytes = drain(origin, in, expected);
    if (bytes.length > 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b) {
      try (InputStream unpacked = new GZIPInputStream(new ByteArrayInputStream(bytes), CHUNK)) {
        bytes = drain(origin, unpacked, 0);
      }
    }
    return bytes;
  }

  /** A right {@code expected} size saves all copying; a pipe's is 0. */
  private static byte[] drain(String origin, InputStream in, long expected) throws IOException {
    Limits.checkFileSize(origin, expected);
    Limits.checkMemory(origin, expected);
    byte[] bytes = new byte[(int) expected];
    int size = 0;
    while (true) {
      if (size < bytes.length) {
        int count = in.read(bytes, size, Math.min(CHUNK, bytes.length - size));
        if (count < 0) {
          return Arrays.copyOf(bytes, size);
        }
        size += count;
      } else {
        int next = in.read();
        if (next < 0) {
          return bytes;
        }
        Limits.checkFileSize(origin, size + 1L);
        int capacity = (int) Math.min(Limits.FILE_BYTES, 2L * size + CHUNK);
        Limits.checkMemory(origin, capacity);
        bytes = Arrays.copyOf(bytes, capacity);
        bytes[size++] = (byte) next;
      }
    }
  }

  private static InputException unreadable(String origin, IOException cause) {
    String reason = cause.getMessage() == null ? "it ends too soon" : cause.getMessage();
    return new InputException(origin + ": cannot be read: " + reason, cause);
  }
}
