package atoll.internal.engine.algorithm.eax;

import atoll.internal.engine.algorithm.tuning.Tuning;
import atoll.internal.engine.crossover.eax.EaxStage;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import org.jspecify.annotations.Nullable;

/**
 * Shares the work among the stages by what each has lately gained for its work. Single cycles pay
 * most while the population is varied and blocks once it is not; where the change comes depends on
 * the instance.
 */
@SuppressWarnings("EnumOrdinal") // The arrays have an entry for each stage.
final class StageMix {

  private static final int STAGES = EaxStage.values().length;

  private final double[] gained;
  private final double[] worked;

  /** Each stage's work so far, each part divided by its share at the time. The lowest goes next. */
  private final double[] charged;

  /** How many generations each stage has had. */
  private final int[] turns;

  StageMix(@Nullable StateReader saved) {
    gained = saved == null ? new double[STAGES] : saved.getDoubles();
    worked = saved == null ? new double[STAGES] : saved.getDoubles();
    charged = saved == null ? new double[STAGES] : saved.getDoubles();
    turns = saved == null ? new int[STAGES] : saved.getInts();
  }

  /** The stage for the next generation. */
  EaxStage next() {
    int next = 0;
    for (int stage = 1; stage < STAGES; stage++) {
      next = charged[stage] < charged[next] ? stage : next;
    }
    return EaxStage.values()[next];
  }

  /** Where a stage starts next, from 0 to 1. Steps of the golden ratio cover the cities evenly. */
  double start(EaxStage kind) {
    int stage = kind.ordinal();
    return (turns[stage] * 0.6180339887498949 + (double) stage / STAGES) % 1;
  }

  void note(EaxStage kind, double gain, long work) {
    int stage = kind.ordinal();
    turns[stage]++;
    gained[stage] =
        Tuning.STAGE_MEMORY * gained[stage]
            + gain * (kind == EaxStage.SHORT_CYCLES ? Tuning.SHORT_CYCLES_WEIGHT : 1);
    worked[stage] = Tuning.STAGE_MEMORY * worked[stage] + work;
    double best = Double.MIN_NORMAL;
    for (int other = 0; other < STAGES; other++) {
      best = Math.max(best, gained[other] / (worked[other] + 1));
    }
    double relative = gained[stage] / (worked[stage] + 1) / best;
    charged[stage] += work / (Tuning.LEAST_STAGE_SHARE + relative * relative);
  }

  void save(StateWriter out) {
    out.putDoubles(gained).putDoubles(worked).putDoubles(charged).putInts(turns);
  }
}
