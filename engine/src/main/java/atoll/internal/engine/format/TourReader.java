package atoll.internal.engine.format;

import atoll.internal.engine.format.text.Inputs;
import atoll.internal.engine.format.text.Text;
import atoll.internal.engine.format.tsplib.TsplibTour;
import atoll.internal.engine.problem.Problem;
import java.nio.file.Path;

/** Reads a tour of a problem. */
public final class TourReader {
  private TourReader() {}

  /** The order of places, from 0, which holds each of the problem's places once. */
  public static int[] read(Path file, Problem problem) {
    Text text = Inputs.read(file);
    int[] order = TsplibTour.read(text, problem.size());
    boolean[] seen = new boolean[problem.size()];
    for (int i = 0; i < order.length; i++) {
      int place = --order[i];
      if (order.length != seen.length || place < 0 || place >= seen.length || seen[place]) {
        throw text.error("the tour does not visit each of the " + seen.length + " places once");
      }
      seen[place] = true;
    }
    return order;
  }
}
