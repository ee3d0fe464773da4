package atoll.internal.engine.algorithm.regional;

import atoll.internal.engine.algorithm.regional.Pass.Coverage;
import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs pass after pass, and applies the changes that come back to SOL_0. It never crosses, unpacks
 * a migrant or handles a whole tour for a report. Every topology acts as a star.
 *
 * <p>A pass begins when the one before is done, so that its regions are disjoint. In async mode it
 * does not wait long for an island that has fallen silent: that island hands in what it has
 * whenever it comes back, and then helps the busiest of the others, as a newcomer does.
 */
final class RegionalStrategy implements Strategy {
  /**
   * An island is waited for this many times as long as the pass's longest epoch took, and this many
   * seconds.
   */
  private static final double PATIENCE = 1.5;

  private static final double LEAST_PATIENCE = 0.1;

  /** At the start, a worker must first be sent the problem. */
  private static final double FIRST_PATIENCE = 1.5;

  private static final int NO_PASS = -2;

  private final Graph graph;
  private final Rng rng;
  private final PassSequence passes;
  private final TeamPlanner planner;
  private final FirstTourPieces pieces;
  private final IslandPaces paces;
  private final List<IslandDuty> duties = new ArrayList<>();

  /** Each island's outstanding order. */
  private OrderKind[] outstanding;

  /** The last pass in which each island had a part. */
  private int[] passOf;

  private int[] scratch = {};
  private double lastReportAt = Double.NaN;
  private double longestEpoch;

  RegionalStrategy(Setup setup, @Nullable StateReader saved) {
    graph = setup.graph();
    rng = saved == null ? setup.strategyRng() : new Rng(saved.getLong());
    passes = new PassSequence(setup, saved);
    planner = new TeamPlanner(setup, saved);
    pieces = new FirstTourPieces(graph, saved);
    paces = new IslandPaces(setup.islands());
    outstanding = new OrderKind[setup.islands()];
    Arrays.setAll(
        outstanding, island -> saved == null ? OrderKind.NONE : OrderKind.valueOf(saved.getText()));
    passOf = saved == null ? new int[setup.islands()] : saved.getInts();
    List<TeamJob> jobs = new ArrayList<>();
    for (int left = saved == null ? 0 : saved.getInt(); left > 0; left--) {
      jobs.add(new TeamJob(Objects.requireNonNull(saved)));
    }
    for (int island = 0; island < setup.islands(); island++) {
      duties.add(saved == null ? new IslandDuty(island) : new IslandDuty(island, saved, jobs));
    }
  }

  @Override
  public boolean shouldWait(int island, Board board) {
    return !findWork(island, board)
        || (duties.get(island).expectsMigrants(board.seconds().orElse(Double.NaN))
            && teamIsInAnEpoch(island));
  }

  @Override
  public Order next(int island, Board board) {
    RegionalOrder order = findWork(island, board) ? work(island, board) : new RegionalOrder.Idle();
    outstanding[island] = OrderKind.of(order);

    paces.ordered(island, board.seconds());
    return order.toOrder();
  }

  @Override
  public void absorb(int island, Report given, Board board) {
    OrderKind kind = outstanding[island];
    outstanding[island] = OrderKind.NONE;
    if (!kind.isWork() || kind == OrderKind.ASCENT) {
      return;
    }
    if (kind.showsPace()) {
      paces.measure(island, given.work(), board.seconds());
    }
    double seconds = paces.since(island, board.seconds());
    duties.get(island).answeredAt(board.seconds().orElse(Double.NaN), seconds);
    if (passOf[island] == passes.number() && seconds >= 0) {
      lastReportAt = board.seconds().orElseThrow();
      longestEpoch = Math.max(longestEpoch, seconds);
    }

    RegionalReport report = RegionalReport.from(given);
    if (kind == OrderKind.PIECE) {
      pieces.arrive(island, report.piece(), board);
      return;
    }
    long gain = board.apply(report.change(), island, kind != OrderKind.KICKS);
    duties.get(island).answered(report, kind.mayEndJob(), gain >= report.change().gain(graph));
  }

  /**
   * New islands find work by themselves. The regions of those that go pass to the others, with
   * their tours.
   */
  @Override
  public boolean resize(Setup setup, Map<Integer, Searcher> retired) {
    int islands = setup.islands();
    int before = duties.size();
    pieces.keep(islands);
    for (int island = before - 1; island >= islands; island--) {
      RegionalSearcher searcher = (RegionalSearcher) retired.get(island);
      IslandDuty heir = duties.get(island % islands);
      duties
          .remove(island)
          .retire(
              job -> searcher == null ? Migrants.NONE : searcher.savedResidents(job.opening()),
              heir);
      passOf[island % islands] = Math.max(passOf[island % islands], passOf[island]);
    }
    while (duties.size() < islands) {
      duties.add(new IslandDuty(duties.size()));
    }
    outstanding = Arrays.copyOf(outstanding, islands);
    Arrays.fill(outstanding, Math.min(before, islands), islands, OrderKind.NONE);
    passOf = Arrays.copyOf(passOf, islands);
    Arrays.fill(passOf, Math.min(before, islands), islands, NO_PASS);
    paces.resize(islands);
    return true;
  }

  @Override
  public boolean converged(Board board) {
    return passes.exhausted(duties.size()) && passDone();
  }

  /**
   * Says whether the island has something to do, after beginning a pass or a part in one if it is
   * time to.
   */
  private boolean findWork(int island, Board board) {
    IslandDuty duty = duties.get(island);
    if (pieces.underWay()) {
      return pieces.hasOneFor(island)
          || pieces.hasAscentFor(island)
          || pieces.takeOver(island, othersAreSilent(board));
    }
    if (duty.done() && passOf[island] != passes.number()) {
      helpTheBusiest(island);
    }
    if (duty.done() && (passDone() || othersAreSilent(board))) {
      beginPass(board);
    }
    return pieces.hasOneFor(island)
        || pieces.hasAscentFor(island)
        || (!duty.done() && !(duty.awaitsTours() && othersAreWorking(island)));
  }

  private RegionalOrder work(int island, Board board) {
    if (pieces.hasOneFor(island)) {
      return pieces.order(island);
    }
    return pieces.hasAscentFor(island)
        ? pieces.ascent(island)
        : duties.get(island).next(conditions(island, board));
  }

  private boolean passDone() {
    if (pieces.underWay()) {
      return false;
    }
    for (int island = 0; island < duties.size(); island++) {
      if (passOf[island] == passes.number() && !duties.get(island).done()) {
        return false;
      }
    }
    return true;
  }

  /** Whether every island that the pass still waits for has been too long at its order. */
  private boolean othersAreSilent(Board board) {
    double patience =
        (pieces.underWay() ? FIRST_PATIENCE : LEAST_PATIENCE) + PATIENCE * longestEpoch;
    return board.seconds().orElse(Double.NaN) - lastReportAt > patience
        && IntStream.range(0, duties.size())
            .allMatch(
                island ->
                    passOf[island] != passes.number()
                        || (duties.get(island).done() && !pieces.hasOneFor(island))
                        || paces.since(island, board.seconds()) > patience);
  }

  private boolean teamIsInAnEpoch(int island) {
    TeamJob job = duties.get(island).jobs().iterator().next();
    return IntStream.range(0, duties.size())
        .anyMatch(other -> outstanding[other].isWork() && duties.get(other).jobs().contains(job));
  }

  private boolean othersAreWorking(int island) {
    TeamJob job = duties.get(island).jobs().iterator().next();
    return duties.stream().anyMatch(other -> other.jobs().contains(job) && !other.awaitsTours());
  }

  private void helpTheBusiest(int island) {
    IntStream.range(0, duties.size())
        .filter(other -> passOf[other] == passes.number())
        .mapToObj(duties::get)
        .filter(other -> other.shareable() > 0)
        .max(Comparator.comparingInt(IslandDuty::shareable))
        .ifPresent(
            busiest -> {
              duties.get(island).help(busiest, paces.relative(island));
              passOf[island] = passes.number();
            });
  }

  private void beginPass(Board board) {

    duties.stream().filter(duty -> !duty.done()).forEach(IslandDuty::cutShort);
    int[] free =
        IntStream.range(0, duties.size())
            .filter(island -> duties.get(island).done() && !outstanding[island].isWork())
            .toArray();
    lastReportAt = Double.NaN;
    longestEpoch = 0;
    while (!assign(passes.next(situation(board)), free, board)) {
      // A pass that has no cities is skipped.
    }
    Arrays.stream(free).forEach(island -> passOf[island] = passes.number());
  }

  private PassSequence.Situation situation(Board board) {
    return new PassSequence.Situation(
        duties.size(),
        paces.total(),
        board.secondsLeft(),
        board.bestLength(),
        planner.seamShare(),
        planner.clustered(),
        Arrays.asList(outstanding).contains(OrderKind.ASCENT));
  }

  /** Gives a pass to the free islands, and says whether it has any work. */
  private boolean assign(Pass chosen, int[] free, Board board) {
    if (chosen.coverage() == Coverage.FIRST_TOUR) {
      pieces.begin(duties.size(), planner.isOneRegion());
      return true;
    }
    Pass planned =
        chosen.coverage() == Coverage.LONG_EDGES
            ? passes.suiting(
                chosen, planner.findLongEdges(board, rng), planner.blockSize(), situation(board))
            : chosen;
    if (planned.effort() == 0) {
      return false;
    }
    List<TeamPlanner.Team> teams = planner.plan(planned, free, paces, board, rng);
    Pass pass =
        planned.coverage() == Coverage.AREAS
            ? passes.leavingTime(planned, planner.seamShare())
            : planned;
    double deadline =
        pass.seconds() > 0 ? board.seconds().orElse(Double.NaN) + pass.seconds() : Double.NaN;
    for (TeamPlanner.Team team : teams) {
      List<TeamJob> queue =
          team.regions().stream()
              .map(region -> new TeamJob(region, pass, team.islands().length, planner.clustered()))
              .toList();
      for (int island : team.islands()) {
        duties.get(island).assign(queue, paces.relative(island), deadline);
      }
    }
    return teams.stream().anyMatch(team -> !team.regions().isEmpty());
  }

  private IslandDuty.Conditions conditions(int island, Board board) {
    return new IslandDuty.Conditions(
        paces.of(island),
        paces.relative(island),
        board.seconds().orElse(Double.NaN),
        board.secondsLeft().orElse(Double.POSITIVE_INFINITY),
        region -> view(region, board),
        rng);
  }

  private RegionView view(CitySet region, Board board) {
    scratch = scratch.length == 0 ? new int[graph.size()] : scratch;
    return RegionView.of(board.layout(), region, scratch);
  }

  @Override
  public void save(StateWriter out) {
    out.putLong(rng.state());
    passes.save(out);
    planner.save(out);
    pieces.save(out);
    Arrays.stream(outstanding).forEach(kind -> out.putText(kind.name()));
    out.putInts(passOf);
    Map<TeamJob, Integer> positions = new LinkedHashMap<>();
    duties.forEach(
        duty -> duty.jobs().forEach(job -> positions.putIfAbsent(job, positions.size())));
    out.putInt(positions.size());
    positions.keySet().forEach(job -> job.save(out));
    duties.forEach(duty -> duty.save(out, positions));
  }
}
