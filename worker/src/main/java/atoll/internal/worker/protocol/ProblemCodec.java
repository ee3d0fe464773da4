package atoll.internal.worker.protocol;

import atoll.internal.engine.problem.Costs;
import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Objective;
import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Route;
import atoll.internal.engine.problem.SparseCosts;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.problem.Windows;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Turns what a search needs of a problem (costs, fixed edges and route, but no names) into bytes.
 */
public final class ProblemCodec {
  /** The most numbers in one part. The largest matrices do not fit one array of bytes. */
  static final int PART_NUMBERS = 1 << 22;

  private static final int POINTS = 1;
  private static final int MATRIX = 2;
  private static final int TIME_BANDS = 3;
  private static final int SPARSE = 4;
  private static final int WINDOWS = 5;

  private ProblemCodec() {}

  /**
   * The bytes that a worker needs to derive the same instance: a description, and then its tables
   * of numbers in parts. They are for the wire only.
   */
  public static List<byte[]> encode(Problem problem) {
    List<byte[]> parts = new ArrayList<>();
    StateWriter description = new StateWriter();
    describe(
        problem,
        description,
        values -> {
          description.putInt(values.length);
          for (int from = 0; from < values.length; from += PART_NUMBERS) {
            parts.add(
                compact(
                    Arrays.copyOfRange(
                        values, from, Math.min(values.length, from + PART_NUMBERS))));
          }
        });
    parts.add(0, description.toBytes());
    return parts;
  }

  /** The size of an encoded problem. */
  public static long bytesIn(List<byte[]> parts) {
    return parts.stream().mapToLong(part -> part.length).sum();
  }

  /**
   * The problem that was encoded, without its names.
   *
   * @throws IllegalArgumentException if the bytes are cut short or damaged
   */
  public static Problem decode(List<byte[]> parts) {
    StateReader in = new StateReader(parts.get(0));
    Iterator<byte[]> tables = parts.listIterator(1);
    Supplier<double[]> numbers = () -> table(in.getInt(), tables);
    int[] fixedEdges = in.getInts();
    Route route = new Route(in.getBoolean(), in.getInt(), in.getInt());
    Costs costs =
        switch (in.getInt()) {
          case POINTS -> {
            Metric metric = Metric.valueOf(in.getText());
            yield new Points(in.getInt(), numbers.get(), metric);
          }
          case MATRIX -> new Matrix(in.getInt(), numbers.get());
          case SPARSE -> new SparseCosts(in.getInts(), in.getInts(), numbers.get());
          case WINDOWS ->
              timeBands(in, numbers)
                  .withWindows(
                      new Windows(
                          numbers.get(),
                          numbers.get(),
                          numbers.get(),
                          numbers.get(),
                          Objective.valueOf(in.getText())));
          case TIME_BANDS -> timeBands(in, numbers);
          default -> throw new IllegalArgumentException("the problem has an unknown kind of costs");
        };
    if (!in.atEnd() || tables.hasNext()) {
      throw new IllegalArgumentException("the problem has bytes left over");
    }
    return new Problem("", costs, fixedEdges, route, Places.UNNAMED);
  }

  /**
   * 64 hexadecimal digits that differ between problems whose searches could differ. Checkpoints
   * store it, so its value for a given problem must never change.
   */
  public static String fingerprint(Problem problem) {
    MessageDigest digest = sha256();
    StateWriter rest = new StateWriter();
    describe(
        problem,
        rest,
        values -> {
          rest.putInt(values.length);
          hash(values, digest);
        });
    return HexFormat.of().formatHex(digest.digest(rest.toBytes()));
  }

  private interface NumberSink {
    void put(double[] values);
  }

  private static void describe(Problem problem, StateWriter out, NumberSink numbers) {
    out.putInts(problem.fixedEdges());
    out.putBoolean(problem.route().open());
    out.putInt(problem.route().start());
    out.putInt(problem.route().end());
    if (problem.costs() instanceof Points points) {
      out.putInt(POINTS);
      out.putText(points.metric().name());
      out.putInt(points.dimensions());
      numbers.put(points.coordinates());
    } else if (problem.costs() instanceof Matrix matrix) {
      out.putInt(MATRIX);
      out.putInt(matrix.size());
      numbers.put(matrix.values());
    } else if (problem.costs() instanceof SparseCosts sparse) {
      out.putInt(SPARSE);
      out.putInts(sparse.start());
      out.putInts(sparse.destinations());
      numbers.put(sparse.values());
    } else {
      TimeBands bands = (TimeBands) problem.costs();
      Windows windows = bands.windows();
      out.putInt(windows == null ? TIME_BANDS : WINDOWS);
      out.putDouble(bands.depart());
      numbers.put(bands.service());
      numbers.put(bands.starts());
      Arrays.stream(bands.times()).forEach(numbers::put);
      if (windows != null) {
        Stream.of(windows.earliest(), windows.latest(), windows.back(), windows.legCosts())
            .forEach(numbers::put);
        out.putText(windows.objective().name());
      }
    }
  }

  private static TimeBands timeBands(StateReader in, Supplier<double[]> numbers) {
    double depart = in.getDouble();
    double[] service = numbers.get();
    double[] starts = numbers.get();
    double[][] times = new double[starts.length][];
    Arrays.setAll(times, band -> new Matrix(service.length, numbers.get()).values());
    return new TimeBands(depart, service, starts, times);
  }

  /** Most tables hold whole numbers, which take half the room as floats and lose nothing. */
  private static byte[] compact(double[] values) {
    StateWriter out = new StateWriter();
    boolean narrow = Arrays.stream(values).allMatch(value -> (float) value == value);
    out.putBoolean(narrow);
    if (narrow) {
      int[] bits = new int[values.length];
      Arrays.setAll(bits, i -> Float.floatToRawIntBits((float) values[i]));
      out.putInts(bits);
    } else {
      out.putDoubles(values);
    }
    return out.toBytes();
  }

  private static double[] table(int count, Iterator<byte[]> parts) {
    if (count < 0) {
      throw new IllegalArgumentException("the problem is damaged");
    }
    double[] values = new double[count];
    for (int from = 0; from < count; from += PART_NUMBERS) {
      double[] part = parts.hasNext() ? expand(new StateReader(parts.next())) : new double[0];
      if (part.length != Math.min(PART_NUMBERS, count - from)) {
        throw new IllegalArgumentException("the problem is cut short or damaged");
      }
      System.arraycopy(part, 0, values, from, part.length);
    }
    return values;
  }

  private static double[] expand(StateReader in) {
    if (!in.getBoolean()) {
      return in.getDoubles();
    }
    int[] bits = in.getInts();
    double[] values = new double[bits.length];
    Arrays.setAll(values, i -> Float.intBitsToFloat(bits[i]));
    return values;
  }

  private static void hash(double[] values, MessageDigest digest) {
    int chunk = 8192;
    ByteBuffer buffer = ByteBuffer.allocate(chunk * Double.BYTES);
    for (int from = 0; from < values.length; from += chunk) {
      int count = Math.min(chunk, values.length - from);
      buffer.asDoubleBuffer().put(values, from, count);
      digest.update(buffer.array(), 0, count * Double.BYTES);
    }
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }
}
