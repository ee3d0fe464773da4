package atoll.internal.coordinator.checkpoint;

import atoll.internal.coordinator.files.AtomicFile;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.InputException;
import atoll.internal.worker.protocol.ProblemCodec;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;

/**
 * Saves and loads checkpoints. In every version a file is a signature, the version, a body and the
 * CRC-32C of all three, so that damage is never mistaken for a newer version.
 */
public final class CheckpointFile {
  /** Format 2 adds the history. Each format has states and orders that earlier ones lack. */
  public static final int VERSION = 3;

  private static final byte[] SIGNATURE = "atoll checkpoint\n".getBytes(StandardCharsets.US_ASCII);

  private CheckpointFile() {}

  /**
   * Replaces the file in one step. After a failure, such as a full disk, the old one still stands.
   */
  public static void write(Path file, Checkpoint checkpoint) throws IOException {
    AtomicFile.write(
        file,
        stream -> {
          CRC32C checksum = new CRC32C();
          DataOutputStream out = new DataOutputStream(new CheckedOutputStream(stream, checksum));
          out.write(SIGNATURE);
          out.writeInt(checkpoint.format());
          CheckpointLayout.write(checkpoint, out);
          out.writeInt((int) checksum.getValue());
          out.flush();
        });
  }

  /**
   * Loads a problem's checkpoint, and never changes the file.
   *
   * @throws InputException if it is missing, damaged, newer, another problem's or no checkpoint
   */
  public static Checkpoint read(Path file, Problem problem) {
    Checkpoint checkpoint = load(file);
    if (!checkpoint.fingerprint().equals(ProblemCodec.fingerprint(problem))) {
      throw refusal(
          file, "this checkpoint is for another problem: its costs, fixed edges or route differ");
    }
    return checkpoint;
  }

  /**
   * Makes sure that a new run loses nothing by writing to this file. An earlier checkpoint of the
   * same problem is copied to {@code FILE.previous}; any other content is refused.
   *
   * @return a warning for the user, if there was an earlier checkpoint
   */
  public static Optional<String> claim(Path file, Problem problem) {
    AtomicFile.checkWritable(file);
    if (!hasContent(file)) {
      return Optional.empty();
    }
    read(file, problem);
    return Optional.of(
        "starting afresh; the run in "
            + file
            + ", which --resume would have continued, is kept as "
            + keepCopy(file));
  }

  /**
   * Copies a checkpoint to {@code FILE.previous}, which it returns. What was there moves to the
   * first free {@code FILE.previous.N}, so nothing is ever lost.
   */
  public static Path keepCopy(Path file) {
    Path previous = file.resolveSibling(file.getFileName() + ".previous");
    try {
      if (hasContent(previous) && Files.mismatch(file, previous) >= 0) {
        int number = 1;
        while (Files.exists(Path.of(previous + "." + number), LinkOption.NOFOLLOW_LINKS)) {
          number++;
        }
        Files.move(previous, Path.of(previous + "." + number));
      }
      AtomicFile.write(previous, out -> Files.copy(file, out));
    } catch (IOException e) {
      throw new InputException(
          previous + ": cannot keep the earlier checkpoint: " + AtomicFile.reason(e), e);
    }
    return previous;
  }

  /** Whether a file begins as a checkpoint does. */
  public static boolean isOne(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(SIGNATURE.length), SIGNATURE);
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static boolean hasContent(Path file) {
    return file.toFile().length() > 0;
  }

  private static Checkpoint load(Path file) {
    try (FileChannel channel = FileChannel.open(file)) {
      verify(file, channel);
      DataInputStream in = new DataInputStream(from(channel.position(SIGNATURE.length)));
      int version = in.readInt();
      if (version < 1 || version > VERSION) {
        throw refusal(
            file,
            "this checkpoint has format "
                + version
                + " and needs a newer Atoll; this one reads formats 1 to "
                + VERSION);
      }
      return CheckpointLayout.read(in, version);
    } catch (NoSuchFileException e) {
      throw new InputException(
          file + ": there is no checkpoint to resume; leave out --resume to start a run", e);
    } catch (AccessDeniedException e) {
      throw new InputException(file + ": no permission to read the checkpoint", e);
    } catch (EOFException | IllegalArgumentException e) {
      throw damaged(file);
    } catch (IOException e) {
      throw new InputException(file + ": cannot read the checkpoint: " + e.getMessage(), e);
    }
  }

  private static void verify(Path file, FileChannel channel) throws IOException {
    CRC32C checksum = new CRC32C();
    DataInputStream in = new DataInputStream(new CheckedInputStream(from(channel), checksum));
    if (!Arrays.equals(in.readNBytes(SIGNATURE.length), SIGNATURE)) {
      throw refusal(file, "this is not an Atoll checkpoint, or its start is damaged");
    }
    in.skipNBytes(channel.size() - SIGNATURE.length - Integer.BYTES);
    int expected = (int) checksum.getValue();
    if (in.readInt() != expected) {
      throw damaged(file);
    }
  }

  private static InputStream from(FileChannel channel) {
    return new BufferedInputStream(Channels.newInputStream(channel), 1 << 16);
  }

  private static InputException damaged(Path file) {
    return refusal(file, "this checkpoint is damaged or cut short");
  }

  private static InputException refusal(Path file, String cause) {
    return new InputException(file + ": " + cause + ". The file was left as it is.");
  }
}
