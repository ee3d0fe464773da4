package atoll.internal.engine.algorithm.regional;

/**
 * The passes of kicks before the first round: how many there are, and how much each gets. Efforts
 * are work for each city.
 */
final class OpeningKicks {
  /** A pass gives each island at least this much work. */
  static final double PASS_WORK = 4e6;

  /** Each pass triples the total, within these limits. */
  private static final int LIGHTEST = 64;

  private static final int HEAVIEST = 380;

  /** The usual total, after which EAX gains as fast, and the most while it waits for the ascent. */
  private static final int USUAL_TOTAL = 190;

  private static final int WAITING_TOTAL = 900;

  /**
   * Among clusters the kicks go on until each island has done this much work, within these totals.
   */
  private static final double CLUSTERED_WORK = 2.8e7;

  private static final double LEAST_CLUSTERED_TOTAL = 550;
  private static final double MOST_CLUSTERED_TOTAL = 2000;

  /** That least total yields to a time limit, taking at most this share of the time left. */
  private static final double CLUSTERED_TIME_SHARE = 0.06;

  /** Until they have had this much, they mend long edges more cheaply than EAX. */
  private static final int TOTAL_BEFORE_LONG_EDGES = 150;

  /** The share of the time left that a pass may plan for. */
  private static final double TIME_SHARE = 0.85;

  private final int cities;
  private int total;

  OpeningKicks(int cities, int total) {
    this.cities = cities;
    this.total = total;
  }

  /** The effort so far. */
  int total() {
    return total;
  }

  boolean mendLongEdges() {
    return total < TOTAL_BEFORE_LONG_EDGES;
  }

  boolean goOn(PassSequence.Situation now, double affordable) {
    return total < wantedTotal(now, affordable);
  }

  /** Takes the effort that the time left would pay for. */
  Pass next(PassSequence.Situation now, double affordable) {
    // While some islands are at the ascent, the passes stay short, so that the round can begin soon
    // after.
    double wanted =
        now.ascending()
            ? PASS_WORK * now.islands() / 2 / cities
            : Math.max(Math.min(2 * total, HEAVIEST), PASS_WORK * now.islands() / cities);
    double step = Math.max(LIGHTEST, wanted);
    int left = wantedTotal(now, affordable) - total;
    // Light kicks everywhere gain more than heavy ones in the part that the time allows.
    int effort =
        (int)
            Math.min(1.5 * step > left ? left : step, Math.max(LIGHTEST, TIME_SHARE * affordable));
    Pass.Coverage kind = total == 0 ? Pass.Coverage.KICKS : Pass.Coverage.MORE_KICKS;
    total += effort;
    return new Pass(kind, effort, 0);
  }

  private int wantedTotal(PassSequence.Situation now, double affordable) {
    if (now.clustered()) {
      double least =
          Math.max(USUAL_TOTAL, Math.min(LEAST_CLUSTERED_TOTAL, CLUSTERED_TIME_SHARE * affordable));
      return (int)
          Math.max(least, Math.min(MOST_CLUSTERED_TOTAL, CLUSTERED_WORK * now.islands() / cities));
    }
    return now.ascending() ? WAITING_TOTAL : USUAL_TOTAL;
  }
}
