package atoll.internal.engine.algorithm.rounds;

import atoll.internal.engine.algorithm.tuning.Tuning;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Measures what the two repairs gain for their work, and says which is due. Each is tried once
 * after the first tour and after every round. Then the better goes on, for as long as it pays.
 */
final class Repairs {
  private static final int VERSION = 1;

  /** What one kind of pass has cost and gained since the latest round began. */
  private static final class Yield {
    /** The work and the gain of the last pass, and a fading part of those before. */
    double work;

    double gain;
    long spent;
    int passes;

    Yield(@Nullable StateReader saved) {
      if (saved != null) {
        work = saved.getDouble();
        gain = saved.getDouble();
        spent = saved.getLong();
        passes = saved.getInt();
      }
    }

    /** A pass that found nothing to work on has a rate below all others. */
    double rate() {
      return work == 0 ? -1 : gain / work;
    }

    void save(StateWriter out) {
      out.putDouble(work).putDouble(gain).putLong(spent).putInt(passes);
    }
  }

  private Yield round;
  private Yield kicks;
  private Yield longEdges;

  Repairs(@Nullable StateReader saved) {
    if (saved != null) {
      saved.expectVersion(VERSION);
    }
    round = new Yield(saved);
    kicks = new Yield(saved);
    longEdges = new Yield(saved);
  }

  /**
   * The repair that should come before the next round, if any. Before the first, less pays until
   * they have had so much work.
   */
  Optional<Phase> due(double meanEdge, double openingWork) {
    boolean opening = round.spent == 0 && kicks.spent + longEdges.spent < openingWork;
    // The first kicks mostly mend the first tour's borders, so it takes a second pass to know them.
    if (opening && kicks.passes < 2) {
      return Optional.of(Phase.KICKS);
    }
    double worthwhile = meanEdge * (opening ? Tuning.WORTHWHILE_AT_FIRST : Tuning.WORTHWHILE);
    return bestFirst().filter(repair -> pays(repair, worthwhile)).findFirst();
  }

  /** The repair for time that is too short for a round. */
  Phase best() {
    return bestFirst().findFirst().orElseThrow();
  }

  private Stream<Phase> bestFirst() {
    return Stream.of(Phase.KICKS, Phase.LONG_EDGES)
        .sorted(Comparator.comparingDouble(repair -> -rate(repair)));
  }

  private double rate(Phase repair) {
    return of(repair).passes == 0 ? Double.POSITIVE_INFINITY : of(repair).rate();
  }

  /** It gains so fast that no round would, or as fast as the last did and has not had its most. */
  private boolean pays(Phase repair, double worthwhile) {
    return rate(repair) > worthwhile
        || (rate(repair) >= Math.max(0, round.rate())
            && of(repair).spent < Tuning.MOST_REPAIR_SHARE * round.spent);
  }

  /** Takes note of a new pass. Only long edges gain by fits, so only their past counts. */
  void begin(Phase phase, boolean empty) {
    if (phase == Phase.AREAS) {
      round = new Yield(null);
      kicks = new Yield(null);
      longEdges = new Yield(null);
    }
    Yield yield = of(phase);
    double kept = yield == round ? 1 : yield == longEdges && !empty ? Tuning.LONG_EDGES_MEMORY : 0;
    yield.work *= kept;
    yield.gain *= kept;
    yield.passes++;
  }

  void note(Phase phase, long work, long gain) {
    Yield yield = of(phase);
    yield.work += (double) work;
    yield.gain += (double) gain;
    yield.spent += work;
  }

  /** The passes of kicks since the latest round, or since the first tour. */
  int passesOfKicks() {
    return kicks.passes;
  }

  private Yield of(Phase phase) {
    return switch (phase) {
      case KICKS -> kicks;
      case LONG_EDGES -> longEdges;
      case FIRST_TOUR, AREAS, SEAMS -> round;
    };
  }

  void save(StateWriter out) {
    out.putInt(VERSION);
    Stream.of(round, kicks, longEdges).forEach(each -> each.save(out));
  }
}
