package atoll.internal.formats.text;

import atoll.internal.engine.support.InputException;
import java.util.Locale;

/** The largest inputs that Atoll takes. Each check names the input as {@code origin}. */
public final class Limits {
  /** Under 2^25, which the search's packed keys rely on. */
  public static final int PLACES = 30_000_000;

  public static final int MATRIX_PLACES = 20_000;
  public static final int DIMENSIONS = 1_000;
  public static final int FILE_BYTES = 2_000_000_000;
  public static final int JSON_NESTING = 64;

  /** The largest magnitude of a coordinate or a cost; a double holds whole numbers up to 9e15. */
  public static final double MAGNITUDE = 1e15;

  private static final long MEGABYTE = 1 << 20;

  /** An input does not fit in what is free of the heap, which other work may have filled. */
  public static final class NoMemoryException extends InputException {
    private static final long serialVersionUID = 1L;

    NoMemoryException(String message) {
      super(message);
    }
  }

  private Limits() {}

  public static void checkPlaces(String origin, long places) {
    check(origin, places, PLACES, "places");
  }

  /** Checks the number of places only; {@link #checkMemory} says whether the table fits. */
  public static void checkMatrix(String origin, long places) {
    check(origin, places, MATRIX_PLACES, "places in a matrix");
  }

  public static void checkDimensions(String origin, long dimensions) {
    check(origin, dimensions, DIMENSIONS, "coordinates for a place");
  }

  public static void checkFileSize(String origin, long bytes) {
    check(origin, bytes, FILE_BYTES, "bytes");
  }

  /** Refuses an allocation that the heap cannot hold, before it is tried. */
  public static void checkMemory(String origin, long bytes) {
    if (bytes <= freeMemory()) {
      return;
    }
    Runtime.getRuntime().gc();
    long free = freeMemory();
    if (bytes > free) {
      throw new NoMemoryException(
          String.format(
              Locale.ROOT,
              "%s: needs %,d MB of memory, but %,d MB of Java's %,d MB are free; raise that with -Xmx in ATOLL_JAVA_OPTS",
              origin,
              bytes / MEGABYTE + 1,
              free / MEGABYTE,
              Runtime.getRuntime().maxMemory() / MEGABYTE));
    }
  }

  /** The refusal for an input that filled the heap although every estimate had passed. */
  public static InputException outOfMemory(String origin) {
    return new NoMemoryException(
        String.format(
            Locale.ROOT,
            "%s: needs more than Java's %,d MB of memory; raise that with -Xmx in ATOLL_JAVA_OPTS",
            origin,
            Runtime.getRuntime().maxMemory() / MEGABYTE));
  }

  private static long freeMemory() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }

  private static void check(String origin, long count, long limit, String what) {
    if (count > limit) {
      throw new InputException(
          String.format(Locale.ROOT, "%s: %,d %s; the limit is %,d", origin, count, what, limit));
    }
  }
}
