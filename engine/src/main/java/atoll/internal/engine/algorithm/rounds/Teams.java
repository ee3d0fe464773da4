package atoll.internal.engine.algorithm.rounds;

import atoll.internal.engine.algorithm.tasks.KeptTours;
import atoll.internal.engine.algorithm.tasks.TaskSearcher;
import atoll.internal.engine.algorithm.tuning.Tuning;
import atoll.internal.engine.island.Board;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The teams of a pass of populations, and which island is in which. A free island fills the first
 * vacancy, or else helps the team that has most left to do.
 */
final class Teams {
  private static final int VERSION = 1;

  /** Those of the present pass. A member's team may also be of an earlier one. */
  private final List<Team> current = new ArrayList<>();

  private final Map<Integer, TeamMember> members = new TreeMap<>();

  /**
   * What the present pass goes on from, and what the areas of the latest round have left so far.
   */
  private Elite elite = new Elite(null);

  private Elite nextElite = new Elite(null);

  /** When the pass should be done; NaN if it goes by its work. */
  private double deadline = Double.NaN;

  Teams(@Nullable StateReader saved) {
    if (saved != null) {
      saved.expectVersion(VERSION);
      elite = new Elite(saved);
      nextElite = new Elite(saved);
      List<Team> all = saved.getList(Team::new);
      current.addAll(all.subList(0, saved.getInt()));
      for (Team team : all) {
        team.members().forEach(island -> members.put(island, new TeamMember(island, team, saved)));
      }
    }
  }

  /** Ends the present pass. Whoever is still at it hands in when it comes back. */
  void endPass() {
    members.values().forEach(TeamMember::cutShort);
    current.clear();
    elite = new Elite(null);
  }

  /** An elite that gained nothing is dropped, so that the search can find another way. */
  void begin(Pass.Populations pass, boolean eliteGained, Board board) {
    deadline = board.seconds() + pass.seconds();
    if (pass.round()) {
      elite = eliteGained ? nextElite : new Elite(null);
      nextElite = new Elite(null);
      long longest =
          board.bestLength() + (long) (Tuning.WORST_GIVEN * Math.abs(board.bestLength()));
      List<Tour> given =
          board.archive().takeAll().stream()
              .filter(tour -> tour.length() <= longest)
              .distinct()
              .toList();
      elite.give(given, board.layout().size());
    }
    for (Region region : pass.regions()) {
      current.add(new Team(region, pass.effort(), pass.round()));
    }
  }

  Elite elite() {
    return elite;
  }

  /** Adds what an island has handed in to the next elite, unless its pass is over. */
  void keep(Team team, List<KeptTours> parties) {
    if (current.contains(team)) {
      parties.forEach(nextElite::keep);
    }
  }

  void carry(List<CarriedSearch.CarriedPopulation> populations, int islands) {
    for (CarriedSearch.CarriedPopulation each : populations) {
      current.add(Team.carrying(each, Math.max(1, islands / populations.size())));
    }
  }

  @Nullable TeamMember memberAt(int island) {
    return members.get(island);
  }

  /** Whether some team of the pass still lacks an island. */
  boolean haveVacancy() {
    return current.stream().anyMatch(Team::hasVacancy);
  }

  /** The islands at work on the present pass. */
  IntStream atWork() {
    return current.stream().flatMap(team -> team.members().stream()).mapToInt(island -> island);
  }

  /** The island's place in a team, which it gets now if it has none and is of use; or null. */
  @Nullable TeamMember place(int island, Moment now) {
    if (!members.containsKey(island)) {
      current.stream()
          .filter(Team::hasVacancy)
          .min(Comparator.comparing(team -> team.planned, Region.suiting(now.relativePace())))
          .or(() -> now.recipe().migration() > 0 ? busiest() : Optional.empty())
          .ifPresent(team -> join(island, team, now));
    }
    return members.get(island);
  }

  private Optional<Team> busiest() {
    return current.stream()
        .filter(team -> team.epochsToShare() > 0)
        .max(Comparator.comparingInt(Team::epochsToShare));
  }

  /**
   * The teams that have not begun share the time left, so many at once as there are islands for.
   */
  private void join(int island, Team team, Moment now) {
    if (!team.hasBegun()) {
      double wanted = current.stream().filter(each -> !each.hasBegun()).mapToInt(Team::size).sum();
      team.begin(
          (deadline - now.seconds()) / Math.ceil(wanted / now.recipe().setup().islands()),
          elite.toursFor(team.region),
          now);
    }
    team.join(island);
    members.put(island, new TeamMember(island, team));
  }

  /** Whether a member should wait for tours that a teammate will send. */
  boolean shouldWait(TeamMember member, double now) {
    return member.lacksTours(now)
        && member.team.members().stream()
            .map(members::get)
            .anyMatch(other -> other != member && other.hasTours() && !other.lacksTours(now));
  }

  /** The island has handed in. */
  void release(int island) {
    Team team = Objects.requireNonNull(members.remove(island)).team;
    team.release(island);
    current.removeIf(Team::isDone);
  }

  /** An island goes for good. Its team keeps its tours, as of its last snapshot if it has one. */
  void retire(int island, @Nullable TaskSearcher saved) {
    TeamMember member = members.remove(island);
    if (member != null) {
      Team team = member.team;
      team.retire(island, saved == null ? List.of() : saved.savedResidents(team.opening()));
    }
  }

  void save(StateWriter out) {
    elite.save(out.putInt(VERSION));
    nextElite.save(out);
    List<Team> all =
        Stream.concat(current.stream(), members.values().stream().map(member -> member.team))
            .distinct()
            .toList();
    out.putList(all, Team::save).putInt(current.size());
    for (Team team : all) {
      team.members().forEach(island -> Objects.requireNonNull(members.get(island)).save(out));
    }
  }
}
