package atoll.internal.engine.algorithm.rounds;

import atoll.internal.engine.algorithm.tasks.Migrants;
import atoll.internal.engine.algorithm.tasks.Outcome;
import atoll.internal.engine.island.IslandStanding;
import atoll.internal.engine.island.MigrationSettings;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.util.Arrays;
import java.util.List;

/**
 * A team member's part in an exchange of {@linkplain PopulationTraffic#copies copies}: it puts some
 * forward, and they stay on offer to every teammate that hears from it.
 */
final class MemberOffers {
  private IslandStanding standing = IslandStanding.NEW;
  private List<Migrants> offer = List.of();

  void restore(StateReader saved) {
    standing = IslandStanding.read(saved);
    offer = saved.getList(Migrants::read);
  }

  /** Takes note of a report, and returns its outcome without any copies. */
  Outcome.Bred absorb(Report report, Outcome.Bred outcome, Recipe recipe) {
    standing = standing.after(report);
    if (outcome.emigrants().isEmpty() || !recipe.copiesMigrants()) {
      return outcome;
    }
    offer = outcome.emigrants();
    return new Outcome.Bred(outcome.change(), List.of(), outcome.kept());
  }

  /** What this member's sources have on offer, in a team whose order the topology goes by. */
  List<Migrants> available(List<MemberOffers> team, Moment now) {
    List<IslandStanding> standings = team.stream().map(member -> member.standing).toList();
    return team.size() == 1
        ? List.of()
        : Arrays.stream(
                new MigrationSettings(now.recipe().setup())
                    .sources(team.indexOf(this), standings, now.rng()))
            .boxed()
            .flatMap(source -> team.get(source).offer.stream())
            .toList();
  }

  void save(StateWriter out) {
    standing.save(out);
    out.putList(offer, Migrants::save);
  }
}
