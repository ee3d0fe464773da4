package atoll.internal.experiments;

import atoll.internal.experiments.statistics.Estimate;
import atoll.internal.experiments.statistics.Intervals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How much sooner a configuration gets somewhere than the smallest one that differs from it only in
 * islands and threads. They race to the experiment's target if each reaches it in at least half its
 * runs, and otherwise to the longest of their median lengths. A run that misses counts with all its
 * time.
 *
 * @param base the configuration that it is measured against
 * @param seconds the time spent short of {@code length}, for each run that reached it
 * @param workRate its work a second, as a multiple of the base's
 * @param efficiency the speed-up for each multiple of the base's islands or, if those are the same,
 *     threads
 */
record SpeedUp(
    int instance,
    int configuration,
    int base,
    int islands,
    int threads,
    double length,
    double seconds,
    Estimate speedUp,
    double workRate,
    double efficiency) {
  private record Contestant(
      int configuration,
      Map<String, String> otherSettings,
      int islands,
      int threads,
      List<TrialResult> runs) {
    /** One island has no neighbours, so it can be the base of any topology. */
    boolean isBaseFor(Contestant other) {
      Map<String, String> own = new LinkedHashMap<>(otherSettings);
      if (islands == 1 && other.islands > 1) {
        own.put("topology", other.otherSettings.getOrDefault("topology", ""));
      }
      return own.equals(other.otherSettings);
    }

    double medianLength() {
      return runs.stream()
          .mapToDouble(TrialResult::length)
          .sorted()
          .toArray()[(runs.size() - 1) / 2];
    }
  }

  static List<SpeedUp> of(Results results) {
    return results
        .instances()
        .boxed()
        .flatMap(
            instance ->
                families(results, instance).stream()
                    .flatMap(family -> measure(results, instance, family).stream()))
        .toList();
  }

  /** Each begins with its base, and no configuration is in two. */
  private static List<List<Contestant>> families(Results results, int instance) {
    List<Contestant> members = new ArrayList<>();
    for (int configuration : results.configurations().toArray()) {
      List<TrialResult> runs = results.sound(instance, configuration);
      if (!runs.isEmpty() && runs.get(0).outcome().islands() > 0) {
        Map<String, String> settings =
            Manifest.spelled(results.experiment().settings(runs.get(0).trial()));
        settings.keySet().removeAll(List.of("islands", "threads"));
        // Simulated clusters of every size are one family, and never that of a real run.
        settings.computeIfPresent("simulate", (key, size) -> "any");
        members.add(
            new Contestant(
                configuration,
                settings,
                runs.get(0).outcome().islands(),
                runs.get(0).outcome().threads(),
                runs));
      }
    }
    members.sort(
        Comparator.comparingInt(Contestant::islands).thenComparingInt(Contestant::threads));
    List<List<Contestant>> families = new ArrayList<>();
    for (Contestant member : members) {
      families.stream()
          .filter(family -> family.get(0).isBaseFor(member))
          .max(
              Comparator.comparing(
                  family -> family.get(0).otherSettings().equals(member.otherSettings())))
          .ifPresentOrElse(
              family -> family.add(member), () -> families.add(new ArrayList<>(List.of(member))));
    }
    return families.stream()
        .filter(
            family ->
                family.stream()
                        .map(member -> List.of(member.islands(), member.threads()))
                        .distinct()
                        .count()
                    > 1)
        .toList();
  }

  private static List<SpeedUp> measure(Results results, int instance, List<Contestant> family) {
    double median = family.stream().mapToDouble(Contestant::medianLength).max().orElseThrow();
    double target = results.reference(instance).within(results.experiment().targetGap());
    double length = median <= target && results.experiment().targetGap() > 0 ? target : median;
    Contestant base = family.get(0);
    List<SpeedUp> rows = new ArrayList<>();
    for (Contestant member : family) {
      List<Summary.TimeSpent> times = times(member, length);
      Estimate speedUp =
          member.configuration() == base.configuration()
              ? new Estimate(1, Double.NaN, Double.NaN)
              : Intervals.bootstrap(
                  List.of(times(base, length), times),
                  both -> expected(both.get(0)) / expected(both.get(1)));
      double growth =
          member.islands() == base.islands()
              ? (double) member.threads() / base.threads()
              : (double) member.islands() / base.islands();
      rows.add(
          new SpeedUp(
              instance,
              member.configuration(),
              base.configuration(),
              member.islands(),
              member.threads(),
              length,
              expected(times),
              speedUp,
              workRate(member) / workRate(base),
              speedUp.value() / growth));
    }
    return rows;
  }

  private static List<Summary.TimeSpent> times(Contestant member, double length) {
    return member.runs().stream()
        .map(run -> Summary.effort(run, run.secondsTo(Reference.exactly(length).within(0))))
        .toList();
  }

  private static double workRate(Contestant member) {
    return Summary.mean(member.runs(), run -> (double) run.outcome().work())
        / Summary.mean(member.runs(), run -> run.outcome().seconds());
  }

  private static double expected(List<Summary.TimeSpent> times) {
    return Summary.secondsPerSuccess(List.of(times));
  }
}
