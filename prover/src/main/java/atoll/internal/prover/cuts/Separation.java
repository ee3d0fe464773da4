package atoll.internal.prover.cuts;

import atoll.internal.engine.support.Rng;
import atoll.internal.prover.support.Effort;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the cuts that one solution breaks, by whichever methods are called. */
public final class Separation {
  /** Any cut but a subtour must be broken by so much to be worth its row. */
  static final double LEAST_VIOLATION = 0.005;

  private final Support x;
  private final Effort effort;
  private final CutLabels labels;
  private final Tightening tightening;
  private final Map<Cut, Double> found = new LinkedHashMap<>();
  private @Nullable Support shrunk;

  public Separation(Support x, Effort effort) {
    this.x = x;
    this.effort = effort;
    labels = new CutLabels(x.nodes);
    tightening = new Tightening(x, labels, effort);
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
          effort.spend(4L * x.nodes);
          Cut cut = labels.subtour(set);
          if (cut != null) {
            worst[0] =
                Math.max(worst[0], found.computeIfAbsent(cut, unused -> labels.violation(x)));
          }
        },
        effort);
    return worst[0];
  }

  public void blossoms() {
    Blossoms.find(x, labels, this::tightenAndKeep);
    Blossoms.find(shrunk(), labels, this::tightenAndKeep);
  }

  /** Up to so many. It needs a connected solution, and is best on one with no subtour. */
  public void dominoParity(int most, Rng rng) {
    new DominoParity(shrunk(), rng, effort).find(most, labels, this::tightenAndKeep, rng, effort);
  }

  /**
   * Tries known cuts as they are, and bends those that miss being broken by less than this slack.
   */
  public void reuse(Collection<Cut> cuts, double slack) {
    for (Cut cut : cuts) {
      double violation = labels.load(cut).violation(x);
      effort.spend(20L * labels.count());
      if (violation > -slack && !cut.isSubtour() && tightening.run() > 0) {
        keep();
      } else if (violation > LEAST_VIOLATION) {
        found.put(cut, violation);
      }
    }
  }

  /** For about so much work. It needs a connected solution. */
  public void local(long work, Rng rng) {
    if (shrunk().nodes >= 6) {
      new LocalCuts(shrunk(), rng, effort).find(work, labels, this::tightenAndKeep);
    }
  }

  private void tightenAndKeep() {
    effort.spend(20L * x.nodes);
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
