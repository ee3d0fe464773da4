package atoll.internal.formats.json;

import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Objective;
import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.problem.Windows;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a problem whose travel times change from one band of the day to the next. */
public final class TimeDependentReader {
  private final Reading reading;
  private final List<Double> starts = new ArrayList<>();
  private final List<Matrix> bands = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private double @Nullable [] service;
  private final List<double[]> windows = new ArrayList<>();
  private double[] back = {};
  private double depart;
  private boolean passThrough;

  private TimeDependentReader(Reading reading) {
    this.reading = reading;
  }

  public static Problem read(Reading reading) {
    reading.refuseColumns("a time-dependent problem");
    reading.refuseMetric();
    return JsonInput.read(reading.text(), new TimeDependentReader(reading)::document);
  }

  private Problem document(JsonInput json) throws IOException {
    json.requireObject("a time-dependent problem");
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "depart" -> depart = json.number("depart");
        case "service" -> service = json.numbers("service");
        case "windows" -> {
          json.requireArray(key);
          while (json.nextElement()) {
            windows.add(window(json));
          }
        }
        case "return" -> back = window(json);
        case "passThrough" -> passThrough = json.truth("passThrough");
        case "names" -> names.addAll(json.names(key));
        case "bands" -> {
          json.requireArray("bands");
          while (json.nextElement()) {
            band(json);
          }
        }
        default -> {
          reading.warn(
              "the key "
                  + Text.quote(key)
                  + " on line "
                  + json.line()
                  + " is ignored; the keys are bands, depart, service, windows, return, passThrough and names");
          json.skip();
        }
      }
    }
    return problem();
  }

  /** Two moments, either of which may be null for no limit; or null for none at all. */
  private static double[] window(JsonInput json) throws IOException {
    double[] ends = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
    if (json.atNull()) {
      return ends;
    }
    json.requireArray("a window");
    int count = 0;
    for (; json.nextElement(); count++) {
      double end = json.atNull() ? ends[count % 2] : json.number("a window");
      ends[count % 2] = end;
    }
    if (count != 2 || ends[0] > ends[1]) {
      throw json.error("a window is [earliest, latest], in that order");
    }
    return ends;
  }

  private @Nullable Windows windows(int size) {
    if (windows.isEmpty() && back.length == 0) {
      return null;
    }
    if (!windows.isEmpty() && windows.size() != size) {
      throw reading
          .text()
          .error(
              "there are "
                  + Reading.count(windows.size(), "window")
                  + " for "
                  + Reading.count(size, "place"));
    }
    reading.tell("time windows");
    Windows all =
        Windows.open(size, bands.size() == 1 ? Objective.COST : Objective.TIME).withBack(back);
    for (int place = 0; place < windows.size(); place++) {
      all.earliest()[place] = windows.get(place)[0];
      all.latest()[place] = windows.get(place)[1];
    }
    return all;
  }

  private void band(JsonInput json) throws IOException {
    String band = "band " + (bands.size() + 1);
    json.requireObject(band);
    int line = json.line();
    Double from = null;
    Matrix times = null;
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "from" -> from = json.number("the start of " + band);
        case "times" -> times = json.matrix("the table of " + band);
        default ->
            throw json.error(
                band + " has the unknown key " + Text.quote(key) + "; its keys are from and times");
      }
    }
    if (from == null || times == null) {
      throw reading.text().errorOnLine(line, band + " needs both \"from\" and \"times\"");
    }
    if (!bands.isEmpty() && times.size() != bands.get(0).size()) {
      throw reading
          .text()
          .errorOnLine(
              line,
              band
                  + " has "
                  + Reading.count(times.size(), "place")
                  + ", but band 1 has "
                  + bands.get(0).size());
    }
    if (!starts.isEmpty() && from <= starts.get(starts.size() - 1)) {
      throw reading.text().errorOnLine(line, band + " must start later than the band before it");
    }
    for (double time : times.values()) {
      if (time < 0) {
        throw reading.text().errorOnLine(line, band + " has the negative travel time " + time);
      }
    }
    starts.add(from);
    bands.add(times);
  }

  private Problem problem() {
    if (bands.isEmpty()) {
      throw reading.text().error("a time-dependent problem needs at least one band in \"bands\"");
    }
    int size = bands.get(0).size();
    double[] stays = service == null ? new double[size] : service;
    if (stays.length != size) {
      throw reading
          .text()
          .error(
              "service has "
                  + Reading.count(stays.length, "value")
                  + " for "
                  + Reading.count(size, "place"));
    }
    reading.tell("time-dependent JSON");
    reading.tell(Reading.count(size, "place"));
    reading.tell(Reading.count(bands.size(), "band"));
    if (reading.passThrough() || passThrough) {
      reading.tell("null legs pass through other places");
      bands.forEach(band -> PassThrough.resolve(band, reading.text().origin()));
    }
    TimeBands costs =
        new TimeBands(
            depart,
            stays,
            starts.stream().mapToDouble(Double::doubleValue).toArray(),
            bands.stream().map(Matrix::values).toArray(double[][]::new),
            windows(size));
    return Problem.of(reading.name(), costs).withPlaces(Places.named(List.copyOf(names)));
  }
}
