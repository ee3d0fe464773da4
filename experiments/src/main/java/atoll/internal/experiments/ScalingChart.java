package atoll.internal.experiments;

import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.engine.island.Topology;
import atoll.internal.formats.write.SvgTour;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * {@code scaling.svg}: speed-up against cores, on logarithmic axes, with a line for each family of
 * configurations that differ in their cores. Simulated points are hollow, on dashed lines.
 */
final class ScalingChart {
  private static final int WIDTH = 760;
  private static final int HEIGHT = 440;
  private static final int LEFT = 56;
  private static final int RIGHT = 500;
  private static final int TOP = 44;
  private static final int BOTTOM = 390;
  private static final int LONGEST_LABEL = 30;
  private static final List<String> COLOURS =
      List.of("#0b7f8c", "#d9561f", "#6a4fb3", "#3d7f1f", "#a3326b", "#7a6a00");

  private record Series(String name, boolean simulated, List<SpeedUp> points) {}

  private final StringBuilder svg = new StringBuilder();

  /** The axes' ends, as powers of two. */
  private final int mostCores;

  private final int leastGain;
  private final int mostGain;

  private ScalingChart(List<SpeedUp> points) {
    mostCores =
        (int)
            Math.ceil(points.stream().mapToDouble(point -> log2(point.threads())).max().orElse(1));
    DoubleSummaryStatistics gains =
        points.stream().mapToDouble(point -> log2(point.speedUp().value())).summaryStatistics();
    leastGain = (int) Math.floor(Math.min(0, gains.getMin()));
    mostGain = (int) Math.ceil(Math.max(mostCores, gains.getMax()));
  }

  /** The chart; none unless some configurations differ in their cores alone. */
  static Optional<String> of(Experiment experiment, List<SpeedUp> speedUps) {
    Map<List<Integer>, List<SpeedUp>> families = new LinkedHashMap<>();
    for (SpeedUp point : speedUps) {
      if (point.speedUp().value() > 0 && Double.isFinite(point.speedUp().value())) {
        families
            .computeIfAbsent(List.of(point.instance(), point.base()), unused -> new ArrayList<>())
            .add(point);
      }
    }
    List<Series> all =
        families.values().stream()
            .flatMap(points -> byTopology(experiment, points))
            .filter(points -> points.stream().map(SpeedUp::threads).distinct().count() > 1)
            .map(points -> series(experiment, points))
            .toList();
    return all.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new ScalingChart(all.stream().flatMap(series -> series.points().stream()).toList())
                .draw(experiment.title(), all));
  }

  /** Several topologies may share a base of one island. Each gets a line from it. */
  private static Stream<List<SpeedUp>> byTopology(Experiment experiment, List<SpeedUp> points) {
    return points.stream()
        .skip(1)
        .map(point -> topology(experiment, point))
        .distinct()
        .map(
            topology ->
                points.stream()
                    .filter(
                        point ->
                            point.configuration() == point.base()
                                || topology(experiment, point).equals(topology))
                    .toList());
  }

  private static String topology(Experiment experiment, SpeedUp point) {
    return experiment
        .settings(new Trial(point.instance(), point.configuration(), 0))
        .topology()
        .label();
  }

  private static Series series(Experiment experiment, List<SpeedUp> points) {
    SpeedUp first = points.get(0);
    SolverSettings settings = experiment.settings(new Trial(first.instance(), first.base(), 0));
    String topology = topology(experiment, points.get(points.size() - 1));
    String name =
        settings.algorithm().name()
            + (topology.equals(Topology.STAR.label()) ? "" : " " + topology)
            + (experiment.instances().size() > 1
                ? " on " + experiment.instanceName(first.instance())
                : "");
    return new Series(
        name,
        settings.simulation() != null,
        points.stream().sorted(Comparator.comparingInt(SpeedUp::threads)).toList());
  }

  private String draw(String title, List<Series> all) {
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' font-family='sans-serif' font-size='13'>",
        WIDTH, HEIGHT);
    add("<rect width='100%%' height='100%%' fill='white'/>");
    add(
        "<text x='%d' y='24' font-size='15' font-weight='bold'>%s</text>",
        LEFT, SvgTour.escaped(title));
    drawAxes();
    List<String> names = all.stream().map(Series::name).distinct().toList();
    for (int row = 0; row < all.size(); row++) {
      drawSeries(
          all.get(row),
          COLOURS.get(names.indexOf(all.get(row).name()) % COLOURS.size()),
          TOP + 10 + 22 * row);
    }
    return svg.append("</svg>\n").toString();
  }

  private void drawAxes() {
    for (int power = 0; power <= mostCores; power++) {
      add("<path d='M%.1f %dV%d' stroke='#ddd'/>", x(power), TOP, BOTTOM);
      add(
          "<text x='%.1f' y='%d' text-anchor='middle'>%d</text>",
          x(power), BOTTOM + 18, 1 << power);
    }
    for (int power = leastGain; power <= mostGain; power++) {
      add("<path d='M%d %.1fH%d' stroke='#ddd'/>", LEFT, y(power), RIGHT);
      add(
          "<text x='%d' y='%.1f' text-anchor='end'>%s</text>",
          LEFT - 6, y(power) + 4, Words.number(Math.scalb(1.0, power), 2));
    }
    add("<path d='M%.1f %.1fL%.1f %.1f' stroke='#999'/>", x(0), y(0), x(mostCores), y(mostCores));
    add(
        "<text x='%d' y='%d' text-anchor='middle'>cores (the grey line is in proportion to them)</text>",
        (LEFT + RIGHT) / 2, BOTTOM + 40);
    add(
        "<text transform='translate(16 %d) rotate(-90)' text-anchor='middle'>times sooner</text>",
        (TOP + BOTTOM) / 2);
  }

  private void drawSeries(Series series, String colour, int legendY) {
    add(
        "<g stroke='%s' stroke-width='2' fill='%s'>",
        colour, series.simulated() ? "white" : colour);
    String dashes = series.simulated() ? "6 4" : "none";
    String corners =
        series.points().stream()
            .map(
                point ->
                    String.format(
                        Locale.ROOT,
                        "%.1f,%.1f",
                        x(log2(point.threads())),
                        y(log2(point.speedUp().value()))))
            .collect(Collectors.joining(" "));
    add("<polyline points='%s' fill='none' stroke-dasharray='%s'/>", corners, dashes);
    for (SpeedUp point : series.points()) {
      add(
          "<circle cx='%.1f' cy='%.1f' r='4'><title>%s times on %s</title></circle>",
          x(log2(point.threads())),
          y(log2(point.speedUp().value())),
          Words.number(point.speedUp().value(), 3),
          Words.count(point.threads(), "core"));
    }
    add(
        "<path d='M%d %dh36' stroke-dasharray='%s'/><circle cx='%d' cy='%d' r='4'/></g>",
        RIGHT + 16, legendY, dashes, RIGHT + 34, legendY);
    String name =
        series
            .name()
            .codePoints()
            .limit(LONGEST_LABEL)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    add(
        "<text x='%d' y='%d'>%s, %s</text>",
        RIGHT + 60, legendY + 4, SvgTour.escaped(name), series.simulated() ? "simulated" : "real");
  }

  private double x(double power) {
    return LEFT + (RIGHT - LEFT) * power / mostCores;
  }

  private double y(double power) {
    return BOTTOM - (BOTTOM - TOP) * (power - leastGain) / (mostGain - leastGain);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is no dependency of the product.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }
}
