package atoll.internal.engine.island;

import atoll.internal.engine.support.InputException;
import atoll.internal.engine.support.Rng;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * When tours migrate, how many, which, and in whose place. The settings mean the same in every
 * algorithm that lists them, and each default stands for that algorithm's own way.
 */
public final class MigrationSettings {
  public static final String PREFIX = "migration.";

  public static final Parameter<Integer> INTERVAL =
      Parameter.whole(
          "migration.interval",
          0,
          0,
          1_000_000_000,
          "an island takes tours after every so many of its epochs; 0 leaves it to the algorithm");
  public static final Parameter<Integer> SIZE =
      Parameter.whole(
          "migration.size",
          0,
          0,
          100_000,
          "the tours that an island takes at a time; 0 leaves it to the algorithm");
  public static final Parameter<String> SELECT =
      Parameter.choice(
          "migration.select",
          List.of("auto", "best", "random", "worst"),
          "which tours of a population are sent");
  public static final Parameter<String> REPLACE =
      Parameter.choice(
          "migration.replace",
          List.of("auto", "worst", "random", "best"),
          "which tours of a population give way to those that come");
  public static final Parameter<String> POLICY =
      Parameter.text(
          "migration.policy",
          "none",
          "a policy from the class path, which decides whose tours an island takes, and when");

  /** Those that an island of one tour can honour. */
  public static final List<Parameter<?>> OF_ONE_TOUR = List.of(INTERVAL, POLICY);

  public static final List<Parameter<?>> OF_POPULATIONS =
      List.of(INTERVAL, SIZE, SELECT, REPLACE, POLICY);

  private final Setup setup;
  private final int interval;
  private final String select;
  private final String replace;
  private final @Nullable MigrationRule rule;

  public MigrationSettings(Setup setup) {
    this.setup = setup;
    interval = setup.settings().get(INTERVAL);
    select = setup.settings().get(SELECT);
    replace = setup.settings().get(REPLACE);
    rule = hasPolicy(setup.settings()) ? ruleOf(setup) : null;
  }

  /** An algorithm's own parameters, and then those of migration. */
  public static List<Parameter<?>> after(List<Parameter<?>> own, List<Parameter<?>> honoured) {
    return Stream.concat(own.stream(), honoured.stream()).toList();
  }

  static boolean hasPolicy(Settings settings) {
    return !settings.get(POLICY).equals(POLICY.fallback());
  }

  /** The policy that was given as an object, or else the one of that name on the class path. */
  private static MigrationRule ruleOf(Setup setup) {
    String name = setup.settings().get(POLICY);
    MigrationRule given = setup.settings().rule();
    return given != null && given.name().equals(name)
        ? given
        : setup
            .instance()
            .shared(List.of(POLICY.key(), name), MigrationRule.class, () -> found(name));
  }

  private static MigrationRule found(String name) {
    return MigrationRule.all().stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException("the migration policy '" + name + "' is not on the class path"));
  }

  /** Whether a setting is one of these, or belongs to the chosen policy. */
  public static boolean owns(String key, Settings settings) {
    return key.startsWith(PREFIX)
        || (hasPolicy(settings) && key.startsWith(settings.get(POLICY) + "."));
  }

  /** Whether the user, and not the algorithm, says when tours move. */
  public boolean scheduled() {
    return interval > 0 || rule != null;
  }

  /** Whether an island may take tours after so many epochs. */
  public boolean due(long epochs) {
    return interval == 0 || (epochs > 0 && epochs % interval == 0);
  }

  /** Whether the user says which tours are sent, or how many. */
  public boolean selects() {
    return size(0) > 0 || !select.equals("auto") || rule != null;
  }

  /** Whether the user says which tours give way. */
  public boolean replaces() {
    return !replace.equals("auto") || rule != null;
  }

  public int size(int usual) {
    int given = setup.settings().get(SIZE);
    return given > 0 ? given : usual;
  }

  /** Those from which an island takes tours now: the policy's choice, or else the topology's. */
  public int[] sources(int island, List<IslandStanding> islands, Rng rng) {
    int[] neighbours = setup.topology().sources(island, islands.size(), rng);
    return rule == null ? neighbours : rule.sources(setup, island, neighbours, islands, rng);
  }

  /**
   * The indexes of up to so many tours to send. Unless the user says, they are the {@code usual}
   * kind.
   */
  public int[] leaving(long[] lengths, int count, String usual, Rng rng) {
    return choose(lengths, count, true, select.equals("auto") ? usual : select, rng);
  }

  /** The indexes of up to so many tours that give way: unless the user says, the longest. */
  public int[] replaced(long[] lengths, int count, Rng rng) {
    return choose(lengths, count, false, replace.equals("auto") ? "worst" : replace, rng);
  }

  private int[] choose(long[] lengths, int count, boolean leaving, String kind, Rng rng) {
    List<Integer> left = new ArrayList<>(IntStream.range(0, lengths.length).boxed().toList());
    int[] chosen = new int[Math.min(count, lengths.length)];
    for (int at = 0; at < chosen.length; at++) {
      long[] open = left.stream().mapToLong(index -> lengths[index]).toArray();
      OptionalInt asked =
          rule == null ? OptionalInt.empty() : rule.choose(setup, open, leaving, rng);
      chosen[at] = left.remove(asked.orElseGet(() -> one(open, kind, rng)));
    }
    return chosen;
  }

  private static int one(long[] lengths, String kind, Rng rng) {
    if (kind.equals("random")) {
      return rng.nextInt(lengths.length);
    }
    int sign = kind.equals("best") ? -1 : 1;
    int found = 0;
    for (int at = 1; at < lengths.length; at++) {
      found = sign * Long.compare(lengths[at], lengths[found]) > 0 ? at : found;
    }
    return found;
  }
}
