package atoll.internal.engine.algorithm.som;

import atoll.internal.engine.island.Settings;
import atoll.internal.engine.problem.Embedding;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;

/**
 * The life of one ring (§2 and §3.3): sweeps over the cities in one random order, while the gain G
 * falls.
 */
final class Training {
  /** The adapted α stays in this range, so that G always falls and never vanishes at once. */
  private static final double LEAST_ALPHA = 0.01;

  private static final double MOST_ALPHA = 0.999;

  private final Embedding space;
  private final Settings settings;
  private final int[] presentation;
  private RingNodes nodes;
  private double gain;
  private double alpha;
  private int sweep = 1;
  private int presented;
  private int nodesBeforeSweep;

  /** The sweeps so far in which only the winners moved. */
  private int coldSweeps;

  private boolean settled;

  Training(Embedding space, Settings settings, RingNodes start, Rng rng) {
    this.space = space;
    this.settings = settings;
    presentation = rng.permutation(space.size());
    nodes = start;
    nodesBeforeSweep = start.count();
    gain = SelfOrganisingMap.firstGain(settings, space.size());
    alpha = settings.get(SelfOrganisingMap.ALPHA);
  }

  Training(Embedding space, Settings settings, StateReader saved) {
    this.space = space;
    this.settings = settings;
    presentation = saved.getInts();
    nodes = RingNodes.read(saved);
    gain = saved.getDouble();
    alpha = saved.getDouble();
    sweep = saved.getInt();
    presented = saved.getInt();
    nodesBeforeSweep = saved.getInt();
    coldSweeps = saved.getInt();
    settled = saved.getBoolean();
  }

  void save(StateWriter out) {
    out.putInts(presentation);
    nodes.save(out);
    out.putDouble(gain);
    out.putDouble(alpha);
    out.putInt(sweep);
    out.putInt(presented);
    out.putInt(nodesBeforeSweep);
    out.putInt(coldSweeps);
    out.putBoolean(settled);
  }

  boolean settled() {
    return settled;
  }

  boolean betweenSweeps() {
    return presented == 0;
  }

  /** The cities in ring order: all of them between sweeps, and otherwise those presented first. */
  int[] order() {
    return nodes.order(space.size(), betweenSweeps() ? sweep - 1 : sweep);
  }

  /**
   * Presents at least one city, until the sweep or the budget of work ends, and gives the work
   * done.
   */
  long advance(long budget, Cancellation cancellation) {
    double[] rates = rates();
    Ring ring = new Ring(nodes);
    do {
      ring.present(presentation[presented++], space.coordinates(), sweep, rates);
    } while (presented < presentation.length
        && ring.work() < budget
        && !ring.lopsided()
        && ((presented & 63) != 0 || !cancellation.requested()));
    if (presented < presentation.length) {
      nodes = ring.survivors(0);
    } else {
      endSweep(ring, rates.length == 1);
    }
    return ring.work();
  }

  private void endSweep(Ring ring, boolean cold) {
    nodes = ring.survivors(sweep + 1 - settings.get(SelfOrganisingMap.IDLE_SWEEPS));
    coldSweeps += cold ? 1 : 0;
    // Identical cities vie for one node for ever, so the paper's rule alone may never end a ring.
    settled =
        (ring.size() == space.size() && nodesBeforeSweep == space.size())
            || coldSweeps >= settings.get(SelfOrganisingMap.COLD_SWEEPS);
    gain *= Math.max(LEAST_ALPHA, Math.min(MOST_ALPHA, alpha));
    alpha +=
        settings.get(SelfOrganisingMap.GAMMA) * (nodes.count() - nodesBeforeSweep) / space.size();
    nodesBeforeSweep = nodes.count();
    presented = 0;
    sweep++;
  }

  /** f(G, k) = exp(−k²/G²)/√2, for each k at which the exponential is above the cut-off. */
  private double[] rates() {
    double reach = gain * Math.sqrt(-StrictMath.log(settings.get(SelfOrganisingMap.CUT_OFF)));
    double[] rates = new double[1 + (int) Math.min(reach, nodesBeforeSweep + space.size())];
    rates[0] = Math.sqrt(0.5);
    for (int k = 1; k < rates.length; k++) {
      rates[k] = rates[0] * StrictMath.exp(-(k / gain) * (k / gain));
    }
    return rates;
  }
}
