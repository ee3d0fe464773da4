package atoll.internal.formats.table;

import atoll.internal.engine.problem.Objective;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.problem.Windows;
import atoll.internal.formats.text.Cursor;
import atoll.internal.formats.text.Decimals;
import atoll.internal.formats.text.Limits;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Stops;
import atoll.internal.formats.text.Text;

/**
 * Reads the usual text of the benchmarks with time windows: the number of places, a matrix whose
 * legs include the service before them, and a window for each place. The first place is the depot.
 */
public final class WindowsText {
  private WindowsText() {}

  /** Whether the text is a count, and then just as many numbers as such a file has. */
  public static boolean recognises(Text text) {
    Cursor cursor = new Cursor(text);
    long size = count(cursor);
    if (size < 2 || cursor.nextTokenOnLine() || size * size > text.bytes().length) {
      return false;
    }
    long numbers = 0;
    int lastLine = 0;
    while (cursor.nextToken()) {
      lastLine = 0;
      do {
        if (Double.isNaN(cursor.number())) {
          return false;
        }
        lastLine++;
      } while (cursor.nextTokenOnLine());
      numbers += lastLine;
    }
    return numbers == size * size + 2 * size && lastLine == 2;
  }

  public static Problem read(Reading reading) {
    reading.refuseColumns("a time-window benchmark");
    reading.refuseMetric();
    Cursor cursor = new Cursor(reading.text());
    int size = count(cursor);
    if (size < 1) {
      throw cursor.error("a time-window benchmark begins with its number of places");
    }
    Limits.checkMatrix(reading.text().origin(), size);
    if ((long) size * size > cursor.remaining()) {
      throw reading.text().error("is too short for a matrix of " + Reading.count(size, "place"));
    }
    Limits.checkMemory(reading.text().origin(), (long) Double.BYTES * size * size);
    double[] times = new double[size * size];
    for (int leg = 0; leg < times.length; leg++) {
      double time = number(cursor, "the matrix");
      times[leg] = leg % (size + 1) == 0 ? 0 : time;
    }
    Windows windows = Windows.open(size, Objective.COST);
    for (int place = 0; place < size; place++) {
      windows.earliest()[place] = number(cursor, "the windows");
      windows.latest()[place] = number(cursor, "the windows");
      if (windows.earliest()[place] > windows.latest()[place]) {
        throw cursor.error("this window closes before it opens");
      }
    }
    if (cursor.nextToken()) {
      throw cursor.error("there is more after the windows of all " + Reading.count(size, "place"));
    }
    reading.evident();
    reading.tell("time-window benchmark");
    reading.tell(Reading.count(size, "place"));
    return Problem.of(
        reading.name(),
        TimeBands.constant(windows.earliest()[0], new double[size], times, windows));
  }

  private static int count(Cursor cursor) {
    return cursor.nextToken() && cursor.number() >= 0 ? Stops.whole(cursor.token()) : -1;
  }

  private static double number(Cursor cursor, String part) {
    if (!cursor.nextToken()) {
      throw cursor.error("the file ends within " + part);
    }
    double value = cursor.number();
    if (!Decimals.usable(value)) {
      throw cursor.error("in " + part + ", " + Decimals.complaint(cursor.token(), value));
    }
    return value;
  }
}
