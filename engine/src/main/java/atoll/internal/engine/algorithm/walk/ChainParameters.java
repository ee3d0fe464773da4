package atoll.internal.engine.algorithm.walk;

import atoll.internal.engine.island.MigrationSettings;
import atoll.internal.engine.island.Parameter;
import java.util.List;

/** The settings that every method with one walking tour has, under that method's name. */
public record ChainParameters(
    Parameter<String> start, Parameter<Integer> neighbours, Parameter<Formula> epochTrials) {
  public static ChainParameters of(String algorithm) {
    return new ChainParameters(
        Parameter.choice(
            algorithm + ".start",
            List.of("random", "greedy"),
            "the first tour, unless one is given"),
        Parameter.whole(
            algorithm + ".neighbours",
            0,
            0,
            64,
            "pair a city with one of this many near ones, and scale the temperature to their spacing; 0 pairs any two"),
        Formula.counting(
            algorithm + ".epoch-trials",
            "4000000",
            "the most trials between two reports of an island"));
  }

  /** A method's own parameters, then these. */
  public List<Parameter<?>> after(Parameter<?>... own) {
    return MigrationSettings.after(List.of(own), List.of(start, neighbours, epochTrials));
  }
}
