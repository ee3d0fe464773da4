package atoll.internal.engine.algorithm.tuning;

/**
 * The tuned values of the default search, each with its reason. {@code
 * configs/experiments/suite.conf} measures a change to one.
 *
 * <p><em>Work</em> is counted in units of about one edge tried by local search. An <em>effort</em>
 * is work for each city.
 */
public final class Tuning {
  private Tuning() {}

  // ---- What things cost

  /** An island's work in a second until it is measured, and while Java still compiles its code. */
  public static final double ASSUMED_PACE = 1.5e7;

  /**
   * An epoch is the grain of progress and of recovery, so it gets about a fifth of a second of
   * work.
   */
  public static final double EPOCH_WORK = 5e6;

  /** A light round has more epochs for its visits, down to this work, where messages would show. */
  public static final double LEAST_EPOCH_WORK = 1e6;

  /**
   * Regions differ so much in what their work costs that islands within this factor count as equal.
   */
  public static final double ALIKE = 1.7;

  /** The effort of one new tour of a population. */
  public static final int SEED_EFFORT = 115;

  /** The efforts of a region's neighbour lists and ascent: the full one, and the quick one. */
  public static final int SETUP_EFFORT = 450;

  public static final int QUICK_SETUP_EFFORT = 200;

  /** The effort of cutting a region out and listing its neighbours. */
  public static final int CUTTING_EFFORT = 40;

  /** The effort of handing a population in, which must be over before the time limit. */
  public static final double HAND_IN_EFFORT = 300;

  // ---- The first tour

  /** Borders spoil smaller pieces by more than their speed is worth. */
  public static final int SMALLEST_PIECE = 4000;

  /** A larger piece comes back before it is improved, so that there is a tour. */
  public static final int LARGEST_SWEPT_PIECE = 100_000;

  /** An island with twice this many cities builds pieces of this size, first in haste. */
  public static final int QUEUED_PIECE = 200_000;

  /** Joining the pieces takes the whole tour, so careful ones are offered in this many lots. */
  public static final int PIECE_LOTS = 8;

  /** Careful pieces are about this share of the hasty ones' length; a tour so short needs none. */
  public static final double CAREFUL_SHARE = 0.86;

  // ---- Rounds

  /** A round gains mostly at its end, so it should be short; but each has a hand-in and repairs. */
  public static final double GROWTH = 1.5;

  /**
   * On fewer cities a light round often finds the optimum, so many beat a few heavy ones. The
   * growth falls in proportion, down to the least.
   */
  public static final double FEWEST_FOR_GROWTH = 2400;

  public static final double LEAST_GROWTH = 1.25;

  /** An island's work in the first round: with less it would be over before its ascent had paid. */
  public static final double FIRST_ROUND_WORK = 1.6e7;

  /**
   * A later round has at least this effort, or so many times the first. In a lighter one the elite
   * would get too few new tours.
   */
  public static final double LATER_EFFORT = 6000;

  public static final double LATER_GROWTH = 3;

  /** With less effort EAX does worse than kicks. */
  public static final double LEAST_EFFORT = 1500;

  /** Beyond this a population has no room to grow, and more rounds do better. */
  public static final double MOST_EFFORT = 2e6;

  /** To end with the time limit, a round after the first may get this much less than it is due. */
  public static final double ROUND_SLACK = 0.8;

  /** With its visits and repairs, a light round takes this many times its effort. */
  public static final double ROUND_COST = 1.35;

  /** With no stop rule, the run ends after this many rounds with no gain. */
  public static final int IDLE_ROUNDS = 2;

  /** With no stop rule, no round begins that would give an island more work: about a minute. */
  public static final double OWN_BUDGET = 1e9;

  // ---- Repairs: kicks and long edges

  /** An island's work in a pass of repairs: with less, cutting the regions would be much of it. */
  public static final double REPAIR_WORK = 4e6;

  /** The very first kicks get this share of it, so that their gain comes soon. */
  public static final double FIRST_KICKS_SHARE = 0.15;

  /**
   * A pass of kicks has at least this effort, since cutting has 40. Before the first round it
   * doubles up to the second, so that the round never waits long.
   */
  public static final double LIGHTEST_KICKS = 64;

  public static final double OPENING_KICKS = 512;

  /**
   * The most work of an epoch of kicks. It is over that of others, since each cuts its region anew.
   */
  public static final double KICKS_WORK = 8e6;

  /**
   * As shares of a round's work: what each repair gets after it, and the most while it keeps up
   * with it.
   */
  public static final double LEAST_REPAIR_SHARE = 0.03;

  public static final double MOST_REPAIR_SHARE = 0.5;

  /** A repair goes on in any case while a unit of work gains this share of a mean edge. */
  public static final double WORTHWHILE = 2e-5;

  /**
   * Before the first round less will do, for so much of an island's work: about the second in which
   * a population would show nothing. More would be lost, since its tours are made anew.
   */
  public static final double WORTHWHILE_AT_FIRST = 6e-6;

  public static final double OPENING_WORK = 2e7;

  /** With a time limit, that work is at most this share of what is left. */
  public static final double OPENING_SHARE = 0.15;

  /** Long edges gain by fits, so this much of their record outlasts each pass. */
  public static final double LONG_EDGES_MEMORY = 0.25;

  /** A sweep meets a rough tour, where deep chains are dear; a kick needs them for long edges. */
  public static final int SWEEP_DEPTH = 12;

  public static final int KICK_DEPTH = 50;

  /** The steps between a kick's edges. Near ones are repaired soonest. */
  public static final int KICK_WALK = 30;

  /**
   * In mean edges: what counts as long, and as so long that it lies between clusters or strokes.
   */
  public static final double LONG_EDGE = 1.5;

  public static final double VERY_LONG_EDGE = 5;

  /** Below this share of the tour, the very long edges are mended by the areas and seams. */
  public static final double UNEVEN_SHARE = 0.02;

  /** Above this share, a pass of their own gains far more than kicks do. */
  public static final double DOMINANT_SHARE = 0.3;

  /** The most of the cities that a pass of long edges takes, so that it stays a repair. */
  public static final double LONG_EDGES_SHARE = 0.15;

  /**
   * A short tour may enter a stroke anywhere, so each long edge brings up to so many other places.
   */
  public static final double MOST_SAMPLES = 4;

  // ---- Regions

  /**
   * The cities in a region of a light pass. A border costs length, and a larger region gains later.
   */
  public static final int REGION = 30_000;

  /**
   * An area has more with more effort, up to the largest. A border holds back about half of what
   * the elite knows, and any change to the order of distant clusters.
   */
  public static final double CITIES_PER_EFFORT = 30;

  public static final int LARGEST_AREA = 120_000;

  /** Up to so many cities the ascent takes no longer than the first tour and its kicks. */
  public static final int SMALL_INSTANCE = 25_000;

  /** Every island of a team waits for the region's ascent, so it gets this many times that work. */
  public static final double WORK_PER_SETUP = 8;

  /** Borders would take most of the gain of smaller regions, so islands share one instead. */
  public static final int SMALLEST_FOR_KICKS = 1000;

  public static final int SMALLEST_FOR_EAX = 3000;

  /** How far a seam reaches to each side of a border, in distances between near cities. */
  public static final double SEAM_REACH = 9;

  // ---- Populations

  /** The population that does best with an effort of 10,000, and its power of the effort. */
  public static final double TOURS_AT_TEN_THOUSAND = 46;

  public static final double TOURS_GROWTH = 0.68;

  /** Fewer tours have too few edges among them. */
  public static final int FEWEST_TOURS = 8;

  /**
   * An island's tours have at most this many cities in all, which is 128 MB, and number at most so
   * many.
   */
  public static final int ROOM = 16_000_000;

  public static final int MOST_TOURS = 500;

  /** Cooling keeps this share of the effort, however many tours must be seeded. */
  public static final double LEAST_COOLING = 0.35;

  /** A team waits for the full ascent only if each of its islands has this effort. */
  public static final int EFFORT_EACH_FOR_ASCENT = 3000;

  /** Chains so deep mend a new tour's long edges. */
  public static final int SEED_DEPTH = 150;

  /**
   * They are shallow while the sweep has had more than this effort, on the cities done and this
   * share of all. An even instance needs about two thirds of it.
   */
  public static final int SWEEP_EFFORT = 110;

  public static final double SWEEP_CREDIT = 0.1;
  public static final int SHALLOW_DEPTH = 6;

  /** The α-nearest edges that new tours are made of hold nearly all of an optimal tour. */
  public static final int SEED_CANDIDATES = 7;

  /**
   * Beside its α, an edge weighs up to so many usual edges for the trees of the ascent that lacked
   * it, and this share of its length for the ties.
   */
  public static final double DOUBT_WEIGHT = 4;

  public static final double LENGTH_WEIGHT = 0.15;

  /** Weights are blurred up to this many times, so that the tours differ. */
  public static final double MOST_NOISE = 16;

  /**
   * Tours of one kind share its mistakes, so these shares start from lengths and at random. Fewer
   * do below so many tours, which have no time to improve them, and random ones above so many
   * cities.
   */
  public static final double LENGTHS_SHARE = 0.15;

  public static final double RANDOM_SHARE = 0.5;
  public static final double FEWEST_TOURS_FOR_SHARES = 150;
  public static final int MOST_CITIES_FOR_RANDOM = 6000;

  /** Seeds come in about so many epochs, so that SOL_0 can visit between them. */
  public static final int SEEDING_EPOCHS = 5;

  /**
   * An edge that this share of the tours have is left alone in a new one, which halves its cost.
   */
  public static final double TRUSTED_SHARE = 0.25;

  // ---- The elite

  /**
   * Beside the elite, a population needs only this share of the new tours that its effort would
   * get.
   */
  public static final double NEW_SHARE = 0.65;

  /**
   * New tours cool alone for this share of the epochs, or the elite would take them over before
   * they had found anything of their own.
   */
  public static final double ALONE = 0.45;

  /** Each of those two coolings goes this share of the way. */
  public static final double EACH_COOLING = 0.7;

  /** The effort of fitting one kept tour to a new region. */
  public static final int KEPT_EFFORT = 10;

  /** So many are packed together: more pack smaller, but an island must unpack them all. */
  public static final int KEPT_PARTY = 8;

  /** A given tour that is this much longer than SOL_0 has less to give than a new seed. */
  public static final double WORST_GIVEN = 0.02;

  // ---- Cooling

  /** In typical distances to a near city. The controller corrects it within a few generations. */
  public static final double FIRST_TEMPERATURE = 0.025;

  /**
   * The share of the first entropy that is left at the end. Handing in uses up the rest for less.
   */
  public static final double LAST_ENTROPY = 0.42;

  /** The controller's gains, on the entropy's relative error and on that error's sum. */
  public static final double PROPORTIONAL_GAIN = 10;

  public static final double INTEGRAL_GAIN = 20;

  /**
   * The temperature falls by at most e to this power. Edges of equal length hold entropy that no
   * cooling removes, and chasing it would freeze all the rest.
   */
  public static final double STEEPEST_COOLING = 2.5;

  /** What every stage of EAX gets, beside 1 for the best, so that its gain stays known. */
  public static final double LEAST_STAGE_SHARE = 0.08;

  /**
   * What is left of a stage's record after each generation. Its worth changes as the tours cool.
   */
  public static final double STAGE_MEMORY = 0.8;

  /** Short cycles gain soonest, but the long ones decide how good the end is. */
  public static final double SHORT_CYCLES_WEIGHT = 0.5;

  /**
   * A team with a deadline seeds until this share of its time at most, and cools until this one.
   */
  public static final double SEEDING_TIME = 0.65;

  public static final double COOLING_TIME = 0.95;

  /**
   * A population that cools too fast is worth little, so a late one keeps this share of its work.
   */
  public static final double LATE_COOLING = 0.7;

  // ---- Teams and visits

  /**
   * Many tours act as one population after the fewest exchanges. Each island beyond two adds so
   * many divided by the tours, up to the most.
   */
  public static final int FEWEST_EXCHANGES = 5;

  public static final int MOST_EXCHANGES = 20;
  public static final int EXCHANGES_PER_ISLAND = 72;

  /** A handful of tours says too little about which edges are rare, so copies make up so many. */
  public static final int FEWEST_WITH_COPIES = 16;

  /**
   * Parties differ in size, so only an island with this many times its share has tours to spare.
   */
  public static final double SURPLUS = 1.25;

  /** A newcomer opens the region in one epoch, and is sent tours in the next. */
  public static final int EPOCHS_TO_JOIN = 2;

  /** An island waits for a teammate's tours so many epochs, and as long as a visit takes. */
  public static final double MIGRANT_PATIENCE = 1;

  /**
   * The most effort of a visit, and the team's effort between two. One that finds nothing ends
   * early.
   */
  public static final int VISIT_EFFORT = 120;

  public static final int EFFORT_BETWEEN_VISITS = 1100;
  public static final int MOST_VISITS = 16;

  /** A change may clash with another island's, so it is tried on the newer SOL_0 up to so often. */
  public static final int MOST_HAND_INS = 4;

  /** An island is silent after this many times the pass's longest epoch, and these seconds. */
  public static final double PATIENCE = 1.5;

  public static final double PATIENCE_SECONDS = 0.1;

  /** The same seconds for the first tour, before which a worker must be sent the problem. */
  public static final double FIRST_PATIENCE_SECONDS = 1.5;
}
