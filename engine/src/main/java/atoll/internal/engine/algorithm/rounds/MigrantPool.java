package atoll.internal.engine.algorithm.rounds;

import atoll.internal.engine.algorithm.tasks.Migrants;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Where a team's emigrants wait for an island to take them. An island takes only as many as it
 * lacks, so the team acts as one population at any speed.
 */
final class MigrantPool {
  private final List<Migrants> waiting;

  MigrantPool(@Nullable StateReader saved) {
    waiting = saved == null ? new ArrayList<>() : saved.getList(Migrants::read);
  }

  void arrive(List<Migrants> parties) {
    parties.stream().filter(party -> party.count() > 0).forEach(waiting::add);
  }

  int tours() {
    return Migrants.count(waiting);
  }

  boolean hasAny(IntPredicate senders) {
    return waiting.stream().anyMatch(party -> senders.test(party.sender()));
  }

  /** Parties of these senders, at random, until they hold so many tours or none is left. */
  List<Migrants> depart(IntPredicate senders, int wanted, Rng rng) {
    List<Migrants> taken = new ArrayList<>();
    while (Migrants.count(taken) < wanted && hasAny(senders)) {
      int index = rng.nextInt(waiting.size());
      if (senders.test(waiting.get(index).sender())) {
        taken.add(waiting.remove(index));
      }
    }
    return taken;
  }

  void save(StateWriter out) {
    out.putList(waiting, Migrants::save);
  }
}
