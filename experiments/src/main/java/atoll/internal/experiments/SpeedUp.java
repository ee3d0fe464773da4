package atoll.internal.experiments;

import atoll.internal.experiments.statistics.Estimate;
import atoll.internal.experiments.statistics.Intervals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * How much sooner a configuration gets somewhere than the smallest one that differs from it only in
 * islands and threads. They race to the longest length that any of their runs ended with, so no run
 * misses it.
 *
 * @param base the configuration that it is measured against
 * @param seconds the mean time to {@code length}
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
    boolean fits(Map<String, String> family) {
      Map<String, String> own = new LinkedHashMap<>(otherSettings);
      if (islands == 1) {
        // One island has no neighbours, so it is the start of every topology's family.
        own.put("topology", family.getOrDefault("topology", ""));
      }
      return own.equals(family);
    }
  }

  static List<SpeedUp> of(Results results) {
    return results
        .instances()
        .boxed()
        .flatMap(
            instance ->
                families(results, instance).stream()
                    .flatMap(family -> measure(instance, family).stream()))
        .toList();
  }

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
    return members.stream()
        .map(Contestant::otherSettings)
        .distinct()
        .map(family -> members.stream().filter(member -> member.fits(family)).toList())
        .filter(
            family ->
                family.stream()
                        .map(member -> List.of(member.islands(), member.threads()))
                        .distinct()
                        .count()
                    > 1)
        .toList();
  }

  private static List<SpeedUp> measure(int instance, List<Contestant> family) {
    double length =
        family.stream()
            .flatMap(member -> member.runs().stream())
            .mapToDouble(TrialResult::length)
            .max()
            .orElseThrow();
    Contestant base = family.get(0);
    List<SpeedUp> rows = new ArrayList<>();
    for (Contestant member : family) {
      List<Double> times = times(member, length);
      Estimate speedUp =
          member.configuration() == base.configuration()
              ? new Estimate(1, Double.NaN, Double.NaN)
              : Intervals.bootstrap(
                  List.of(times(base, length), times),
                  both -> mean(both.get(0)) / mean(both.get(1)));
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
              mean(times),
              speedUp,
              workRate(member) / workRate(base),
              speedUp.value() / growth));
    }
    return rows;
  }

  private static List<Double> times(Contestant member, double length) {
    return member.runs().stream()
        .map(run -> run.secondsTo(Reference.exactly(length).within(0)))
        .toList();
  }

  private static double workRate(Contestant member) {
    return Summary.mean(member.runs(), run -> (double) run.outcome().work())
        / Summary.mean(member.runs(), run -> run.outcome().seconds());
  }

  private static double mean(List<Double> values) {
    return values.stream().collect(Collectors.averagingDouble(value -> value));
  }
}
