package atoll.internal.service.job;

import atoll.internal.formats.text.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipInputStream;

/**
 * What a service takes at most.
 *
 * @param bodyBytes in one request
 * @param places in one job
 * @param queue the jobs that wait
 * @param diskBytes in the folders of all the jobs
 */
public record JobLimits(long bodyBytes, int places, int queue, long diskBytes) {
  /** Packed content may unfold to this many times the limit of a body. */
  static final int UNPACKING = 4;

  /** What suits this process's heap. */
  public static JobLimits usual() {
    long heap = Runtime.getRuntime().maxMemory();
    return new JobLimits(
        Math.min(64, Math.max(1, heap / 64_000_000)) * 1_000_000,
        (int) Math.min(10_000, heap / 2_000_000) * 1000,
        1000,
        10_000_000_000L);
  }

  public void checkBody(long bytes) {
    if (bytes > bodyBytes) {
      throw new RefusedRequest(
          RefusedRequest.TOO_LARGE,
          String.format(
              Locale.ROOT,
              "the request is larger than the service's limit of %,d bytes (--max-body)",
              bodyBytes));
    }
  }

  void checkPlaces(String name, long count) {
    if (count > places) {
      throw new RefusedRequest(
          RefusedRequest.TOO_LARGE,
          String.format(
              Locale.ROOT,
              "%s: %,d places; the service's limit is %,d (--max-places)",
              name,
              count,
              places));
    }
  }

  /** Unfolds gzip, and a zip in it or alone, only to count the bytes. */
  void checkUnpacked(String name, byte[] content) {
    long most = UNPACKING * bodyBytes;
    long bytes = 0;
    byte[] scratch = new byte[1 << 16];
    boolean gzip = content.length > 2 && content[0] == 0x1f && content[1] == (byte) 0x8b;
    try {
      byte[] plain =
          gzip
              ? new GZIPInputStream(new ByteArrayInputStream(content))
                  .readNBytes((int) Math.min(Limits.FILE_BYTES, most + 1))
              : content;
      bytes = gzip ? plain.length : 0;
      ZipInputStream zip =
          new ZipInputStream(new ByteArrayInputStream(plain), StandardCharsets.ISO_8859_1);
      while (bytes <= most && zip.getNextEntry() != null) {
        for (int read = 0; read >= 0 && bytes <= most; read = zip.read(scratch)) {
          bytes += read;
        }
      }
    } catch (IOException | IllegalArgumentException damaged) {
      // The reader says what is wrong with it.
    }
    if (bytes > most) {
      throw new RefusedRequest(
          RefusedRequest.TOO_LARGE,
          String.format(
              Locale.ROOT,
              "%s unpacks to more than %,d bytes, which is %d times the service's --max-body",
              name,
              most,
              UNPACKING));
    }
  }

  void checkQueue(long waiting) {
    if (waiting >= queue) {
      throw new RefusedRequest(
          RefusedRequest.TOO_MANY,
          String.format(
              Locale.ROOT,
              "the queue is at its limit of %,d (--max-queue); try again when a job has ended",
              queue));
    }
  }

  void checkDisk(long used, long more) {
    if (used + more > diskBytes) {
      throw new RefusedRequest(
          RefusedRequest.NO_ROOM,
          String.format(
              Locale.ROOT,
              "the jobs take %,d bytes, and this one would pass the service's limit of %,d (--max-disk); delete some that have ended",
              used,
              diskBytes));
    }
  }
}
