package atoll.internal.engine.algorithm.timed;

import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.problem.Timetable;
import java.util.Arrays;

/** A traveller's time of day. It only runs forward, so the band in force is never searched for. */
final class Clock {
  private final Timetable timetable;
  private final int size;
  private final double[][] times;
  private final double[] service;

  /** When each band ends. The last end is finite, so that a forbidden leg overruns it too. */
  private final double[] ends;

  private double now;
  private int band;
  private long steps;

  Clock(Timetable timetable) {
    this.timetable = timetable;
    TimeBands bands = timetable.bands();
    size = bands.size();
    times = bands.times();
    service = bands.service();
    ends = Arrays.copyOfRange(bands.starts(), 1, times.length + 1);
    ends[times.length - 1] = Double.MAX_VALUE;
  }

  /** Sets the time, given its band or an earlier one. */
  void set(double time, int earliestBand) {
    now = time;
    band = earliestBand;
  }

  double now() {
    return now;
  }

  int band() {
    while (now >= ends[band]) {
      band++;
    }
    return band;
  }

  double leftOfBand() {
    return ends[band()] - now;
  }

  /** The legs and skips so far: the search's unit of work. */
  long steps() {
    return steps;
  }

  double service(int city) {
    return service[city];
  }

  /** Serves the city just reached and travels to the next. */
  void travel(int from, int to) {
    now += service[from];
    now = leg(now, band(), from, to);
  }

  /** When a leg ends that is begun at a time in a band. The clock itself stays. */
  double leg(double time, int inBand, int from, int to) {
    steps++;
    double arrival = time + times[inBand][from * size + to];
    return arrival <= ends[inBand] ? arrival : timetable.arrival(time, inBand, from, to);
  }

  /**
   * The band of a time that is near another band, on either side: a late stop turns the clock back.
   */
  int bandAt(double time, int nearBand) {
    int found = nearBand;
    while (time >= ends[found]) {
      found++;
    }
    while (found > 0 && time < ends[found - 1]) {
      found--;
    }
    return found;
  }

  void skip(double duration) {
    steps++;
    now += duration;
  }

  /** A leg's time at one band's pace; a forbidden leg takes the penalty. */
  double pace(int atBand, int from, int to) {
    double time = times[atBand][from * size + to];
    return time < timetable.penalty() ? time : timetable.penalty();
  }

  /** The same, but no more than a sum can take and still keep the digits of ordinary legs. */
  double limitedPace(int atBand, int from, int to) {
    double time = times[atBand][from * size + to];
    return time < timetable.longLeg() ? time : timetable.longLeg();
  }
}
