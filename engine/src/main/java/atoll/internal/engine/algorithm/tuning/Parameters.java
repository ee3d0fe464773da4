package atoll.internal.engine.algorithm.tuning;

import atoll.internal.engine.island.MigrationSettings;
import atoll.internal.engine.island.Parameter;
import java.util.List;

/** What a user may set in the default search, beside the moves of {@code lk}. */
public final class Parameters {
  public static final Parameter<Integer> EFFORT =
      Parameter.whole(
          "regional-eax.effort",
          2000,
          1,
          2_000_000,
          "the first round's work for each city; unless it is given, few cities for each island raise it");
  public static final Parameter<Integer> EFFORT_OF_TWO =
      Parameter.whole(
          "eax.effort",
          9000,
          1,
          100_000_000,
          "the first round's work for each city, on two islands; unless it is given, auto lowers it for many cities");
  public static final Parameter<Integer> SIZE =
      Parameter.whole(
          "regional-eax.size",
          0,
          0,
          10_000_000,
          "the cities in a region; 0 suits it to the round and the islands");
  public static final Parameter<Integer> REGIONS_SIZE =
      Parameter.whole(
          "regions.size",
          0,
          0,
          10_000_000,
          "the cities in a region; 0 suits it to the instance and the islands");
  public static final Parameter<String> INSIDE =
      Parameter.choice(
          "regions.inside",
          List.of("auto", "lk", "eax"),
          "what improves a region; auto is eax, with kicks of lk before and after");
  public static final Parameter<Integer> POPULATION =
      Parameter.whole(
          "eax.population",
          0,
          0,
          5000,
          "the tours of a population, on all its islands together; 0 suits it to each round's work");
  public static final Parameter<Integer> CHILDREN =
      Parameter.whole("eax.children", 30, 1, 1000, "the children of one pair of tours");
  public static final Parameter<Integer> NEIGHBOURS =
      Parameter.whole(
          "eax.neighbours",
          20,
          3,
          64,
          "the near cities tried when seeding and when joining subtours; a light round has 8 unless it is given");
  public static final Parameter<Double> MIGRATION =
      Parameter.real(
          "eax.migration",
          0.3,
          0,
          0.5,
          "the share of an island's tours that moves on at each exchange");

  public static final List<Parameter<?>> OF_EAX =
      MigrationSettings.after(
          List.of(POPULATION, EFFORT_OF_TWO, CHILDREN, NEIGHBOURS, MIGRATION),
          MigrationSettings.OF_POPULATIONS);
  public static final List<Parameter<?>> OF_REGIONAL_EAX =
      MigrationSettings.after(
          List.of(EFFORT, SIZE, POPULATION, CHILDREN, NEIGHBOURS, MIGRATION),
          MigrationSettings.OF_POPULATIONS);

  private Parameters() {}
}
