package atoll.internal.experiments;

import atoll.internal.experiments.Experiment.Configuration;
import atoll.internal.experiments.statistics.RankTest;
import atoll.internal.experiments.statistics.Samples;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One setting that a grid varies, with the runs of each of its values.
 *
 * @param name the key, after the group's name if there are several groups
 * @param cells by value, and then in one order by instance and by the other settings' values
 */
record GridAxis(String name, String key, List<String> values, List<List<List<TrialResult>>> cells) {
  static List<GridAxis> of(Results results) {
    List<Configuration> all = results.experiment().configurations();
    Map<String, List<Integer>> groups =
        results
            .configurations()
            .boxed()
            .collect(
                Collectors.groupingBy(
                    index -> all.get(index).group(), LinkedHashMap::new, Collectors.toList()));
    List<GridAxis> axes = new ArrayList<>();
    groups.forEach(
        (group, members) -> {
          for (String key : all.get(members.get(0)).point().keySet()) {
            Map<String, List<List<TrialResult>>> byValue = new LinkedHashMap<>();
            for (int member : members) {
              results
                  .instances()
                  .forEach(
                      instance ->
                          byValue
                              .computeIfAbsent(
                                  all.get(member).point().get(key), unused -> new ArrayList<>())
                              .add(results.cell(instance, member)));
            }
            if (byValue.size() > 1) {
              axes.add(
                  new GridAxis(
                      groups.size() > 1 ? key + " in " + Words.quoted(group) : key,
                      key,
                      List.copyOf(byValue.keySet()),
                      List.copyOf(byValue.values())));
            }
          }
        });
    return axes;
  }

  List<TrialResult> soundRuns(int value) {
    return cells.get(value).stream().flatMap(List::stream).filter(run -> !run.failed()).toList();
  }

  /** For each cell of a value, the figures of its runs that are not NaN. */
  List<double[]> figures(int value, ToDoubleFunction<TrialResult> figure) {
    return cells.get(value).stream()
        .map(
            runs -> runs.stream().mapToDouble(figure).filter(each -> !Double.isNaN(each)).toArray())
        .toList();
  }

  /** Ranks two values' runs wherever all else is the same. */
  RankTest test(int one, int other, ToDoubleFunction<TrialResult> figure) {
    List<double[]> first = figures(one, figure);
    List<double[]> second = figures(other, figure);
    return RankTest.of(
        IntStream.range(0, first.size())
            .mapToObj(cell -> new Samples(first.get(cell), second.get(cell)))
            .toList());
  }
}
