package atoll.internal.engine.island;

import atoll.internal.engine.support.InputException;
import atoll.internal.engine.support.Rng;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/** Who hears from whom. */
public enum Topology {
  /** Everyone, through SOL_0. */
  STAR,
  /** The island before. */
  RING,
  /** The four islands around, on the squarest grid that wraps both ways. */
  TORUS,
  /** Another island, drawn each time. */
  RANDOM,
  /** Nobody: the islands are independent. */
  NONE;

  public static Topology named(String name) {
    return Arrays.stream(values())
        .filter(topology -> topology.label().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "unknown topology '" + name + "'; use star, ring, torus, random or none"));
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The other islands whose tours an island may take now, each once. */
  public int[] sources(int island, int islands, Rng rng) {
    IntStream sources =
        switch (this) {
          case STAR -> IntStream.range(0, islands);
          case RING -> IntStream.of((island + islands - 1) % islands);
          case TORUS -> around(island, islands);
          case RANDOM -> IntStream.of((island + 1 + rng.nextInt(islands - 1)) % islands);
          case NONE -> IntStream.empty();
        };
    return sources.filter(source -> source != island).distinct().toArray();
  }

  private static IntStream around(int island, int islands) {
    int rows = (int) Math.sqrt(islands);
    while (islands % rows != 0) {
      rows--;
    }
    int width = islands / rows;
    int rowStart = island - island % width;
    return IntStream.of(
        rowStart + (island + 1) % width,
        rowStart + (island + width - 1) % width,
        (island + width) % islands,
        (island + islands - width) % islands);
  }
}
