package atoll.internal.formats.generate;

import atoll.internal.engine.problem.Costs;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.InputException;
import atoll.internal.engine.support.Rng;
import atoll.internal.formats.text.Limits;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Makes the problem that a spec names. A spec gives the same problem on every machine. */
public final class Generators {
  private static final int MOST_POINTS = 10_000_000;
  private static final int MOST_ROWS = 10_000;
  private static final int MOST_DIMENSIONS = 18;
  private static final int MOST_TIMED_PLACES = 2000;

  /** A generator, and its spec as the help shows it. */
  private record Generator(String form, Function<Spec, Problem> make) {}

  private static final List<Generator> KINDS =
      List.of(
          seeded("uniform", MOST_POINTS, PointSets::uniform),
          seeded("clustered", MOST_POINTS, PointSets::clustered),
          seeded("unit-square", MOST_POINTS, PointSets::unitSquare),
          seeded("cube", MOST_POINTS, (size, rng) -> PointSets.uniform(size, 3, rng)),
          seeded("towns", MOST_POINTS, Shapes::towns),
          seeded("roads", MOST_POINTS, Shapes::roads),
          seeded("strokes", MOST_POINTS, Shapes::strokes),
          seeded("chip", MOST_POINTS, Shapes::chip),
          seeded("cloud", MOST_POINTS, Shapes::cloud),
          seeded("matrix", MOST_ROWS, (size, rng) -> Matrices.detours(size, true, rng)),
          seeded("asymmetric", MOST_ROWS, (size, rng) -> Matrices.detours(size, false, rng)),
          seeded("random-matrix", MOST_ROWS, Matrices::random),
          new Generator(
              "hypercube:M",
              spec -> spec.problem(PointSets.hypercuboid(spec.whole(1, MOST_DIMENSIONS), 0))),
          new Generator(
              "hypercuboid:M:B",
              spec ->
                  spec.problem(
                      PointSets.hypercuboid(
                          spec.whole(1, MOST_DIMENSIONS), spec.real(2, 1_000_000)))),
          new Generator(
              "double-circle:PER_RING:RATIO",
              spec ->
                  spec.problem(
                      PointSets.doubleCircle(spec.whole(1, MOST_POINTS / 2), spec.real(2, 1)))),
          new Generator(
              "time-dependent:N[:SEED]",
              spec ->
                  new RushHours(spec.whole(1, MOST_TIMED_PLACES), spec.rng(2))
                      .problem(spec.text())),
          new Generator(
              "windows:N[:SEED]",
              spec ->
                  Appointments.add(
                      new RushHours(spec.whole(1, MOST_TIMED_PLACES), spec.rng(2))
                          .problem(spec.text()),
                      spec.rng(2))),
          new Generator(
              "dimacs:NAME", spec -> spec.problem(Dimacs.named(spec.field(1), spec.text()))),
          new Generator(
              "kurihara[:averaged]",
              spec ->
                  spec.hasWord(1) ? Kurihara.averaged(spec.text()) : Kurihara.timed(spec.text())));

  private Generators() {}

  private static Generator seeded(String name, int most, BiFunction<Integer, Rng, Costs> costs) {
    return new Generator(
        name + ":N[:SEED]", spec -> spec.problem(costs.apply(spec.whole(1, most), spec.rng(2))));
  }

  /** Every generator's spec as the help shows it, such as {@code uniform:N[:SEED]}. */
  public static List<String> forms() {
    return KINDS.stream().map(Generator::form).toList();
  }

  /**
   * Whether the text begins with a generator's name and a colon, or is all that a generator needs.
   * The rest may still be wrong.
   */
  public static boolean isSpec(String text) {
    return kindOf(text)
        .filter(kind -> text.contains(":") || kind.form().contains(text + "["))
        .isPresent();
  }

  /** The spec's problem, or an {@link InputException} that says what is wrong with the spec. */
  public static Problem generate(String spec) {
    Generator kind =
        kindOf(spec)
            .orElseThrow(
                () ->
                    new InputException(
                        "unknown generator '"
                            + spec
                            + "'; use one of "
                            + String.join(", ", forms())));
    try {
      return kind.make().apply(new Spec(spec, kind.form()));
    } catch (OutOfMemoryError e) {
      throw Limits.outOfMemory(spec);
    }
  }

  private static Optional<Generator> kindOf(String text) {
    String name = text.split(":", -1)[0];
    return KINDS.stream()
        .filter(kind -> kind.form().split("\\[?:", -1)[0].equalsIgnoreCase(name))
        .findFirst();
  }
}
