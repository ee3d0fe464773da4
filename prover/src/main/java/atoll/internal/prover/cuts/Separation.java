package atoll.internal.prover.cuts;

import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the cuts that one solution breaks, by whichever methods are called. */
public final class Separation {
  /** Any cut but a subtour must be broken by so much to be worth its row. */
  static final double LEAST_VIOLATION = 0.005;

  private final Support x;
  private final Cancellation cancellation;
  private final CutLabels labels;
  private final Tightening tightening;
  private final Map<Cut, Double> found = new LinkedHashMap<>();
  private @Nullable Support shrunk;

  public Separation(Support x, Cancellation cancellation) {
    this.x = x;
    this.cancellation = cancellation;
    labels = new CutLabels(x.nodes);
    tightening = new Tightening(x, labels);
  }

  /** Each cut so far, and by how much it is broken. */
  public Map<Cut, Double> found() {
    return found;
  }

  /** Returns by how much the worst is broken, which is 0 only if none is. */
  public double subtours() {
    double[] worst = {0};
    Subtours.find(
        x,
        set -> {
          Cut cut = labels.subtour(set);
          if (cut != null) {
            worst[0] =
                Math.max(worst[0], found.computeIfAbsent(cut, unused -> labels.violation(x)));
          }
        },
        cancellation);
    return worst[0];
  }

  public void blossoms() {
    Blossoms.find(x, labels, this::tightenAndKeep);
    Blossoms.find(shrunk(), labels, this::tightenAndKeep);
  }

  /** Up to so many. It needs a connected solution, and is best on one with no subtour. */
  public void dominoParity(int most, Rng rng) {
    new DominoParity(shrunk(), rng, cancellation)
        .find(most, labels, this::tightenAndKeep, rng, cancellation);
  }

  /**
   * Tries known cuts as they are, and bends those that miss being broken by less than this slack.
   */
  public void reuse(Collection<Cut> cuts, double slack) {
    for (Cut cut : cuts) {
      cancellation.check();
      double violation = labels.load(cut).violation(x);
      if (violation > -slack && cut.dominoes() > 0 && tightening.run() > 0) {
        keep();
      } else if (violation > LEAST_VIOLATION) {
        found.put(cut, violation);
      }
    }
  }

  private void tightenAndKeep() {
    tightening.run();
    keep();
  }

  private void keep() {
    double violation = labels.violation(x);
    Cut cut = violation > LEAST_VIOLATION ? labels.toCut() : null;
    if (cut != null) {
      found.put(cut, violation);
    }
  }

  private Support shrunk() {
    shrunk = shrunk == null ? x.withoutPaths() : shrunk;
    return shrunk;
  }
}
