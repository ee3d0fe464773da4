package atoll.internal.engine.island;

import atoll.internal.engine.support.InputException;
import atoll.internal.engine.support.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Who hears from whom. There is one object for each that has a name. */
public final class Topology {
  /** Everyone, through SOL_0. */
  public static final Topology STAR = new Topology("star");

  /** The island before. */
  public static final Topology RING = new Topology("ring");

  /** The four islands around, on the squarest grid that wraps both ways. */
  public static final Topology TORUS = new Topology("torus");

  /** The islands whose numbers, counted from 0, differ in one bit. */
  public static final Topology HYPERCUBE = new Topology("hypercube");

  /** Every other island. */
  public static final Topology COMPLETE = new Topology("complete");

  /** Another island, drawn each time. */
  public static final Topology RANDOM = new Topology("random");

  /** Nobody: the islands are independent. */
  public static final Topology NONE = new Topology("none");

  public static final List<Topology> NAMED =
      List.of(STAR, RING, TORUS, HYPERCUBE, COMPLETE, RANDOM, NONE);

  private static final Pattern EDGE = Pattern.compile("([1-9]\\d{0,4})>([1-9]\\d{0,4})");

  private final String label;

  /** For a list of edges, the sources of each island up to the highest that it names. */
  private final int[][] listed;

  private Topology(String label, int[]... listed) {
    this.label = label;
    this.listed = listed;
  }

  /** The topology of a {@link #label}: a name, or directed edges such as {@code 1>2 2>1}. */
  public static Topology named(String text) {
    for (Topology topology : NAMED) {
      if (topology.label.equalsIgnoreCase(text)) {
        return topology;
      }
    }
    List<int[]> edges = new ArrayList<>();
    for (String word : text.split("[\\s,]+", -1)) {
      Matcher edge = EDGE.matcher(word);
      if (!edge.matches() || edge.group(1).equals(edge.group(2))) {
        throw new InputException(
            "unknown topology '"
                + text
                + "'; use "
                + NAMED.stream().map(Topology::label).collect(Collectors.joining(", "))
                + ", a file of edges, or edges between islands such as '1>2 2>1'");
      }
      edges.add(new int[] {Integer.parseInt(edge.group(1)), Integer.parseInt(edge.group(2))});
    }
    edges.sort(Arrays::compare);
    int[][] listed = new int[edges.stream().flatMapToInt(Arrays::stream).max().orElseThrow()][0];
    edges.stream()
        .collect(Collectors.groupingBy(edge -> edge[1]))
        .forEach(
            (to, into) ->
                listed[to - 1] = into.stream().mapToInt(edge -> edge[0] - 1).distinct().toArray());
    return new Topology(
        edges.stream()
            .map(edge -> edge[0] + ">" + edge[1])
            .distinct()
            .collect(Collectors.joining(" ")),
        listed);
  }

  /** All that there is to know of it, so that workers and checkpoints need no file. */
  public String label() {
    return label;
  }

  /** The highest island that its edges name, counted from 1; 0 if it is no list of edges. */
  public int highestIsland() {
    return listed.length;
  }

  /** Whether every island has as many edges in as out. */
  public boolean balanced() {
    int[] out = new int[listed.length];
    Arrays.stream(listed).flatMapToInt(Arrays::stream).forEach(source -> out[source]++);
    return IntStream.range(0, out.length).allMatch(island -> out[island] == listed[island].length);
  }

  /** The other islands whose tours an island may take now, each once. */
  public int[] sources(int island, int islands, Rng rng) {
    IntStream sources =
        switch (label) {
          case "star", "complete" -> IntStream.range(0, islands);
          case "ring" -> IntStream.of((island + islands - 1) % islands);
          case "torus" -> around(island, islands);
          case "hypercube" ->
              IntStream.iterate(1, bit -> bit < islands, bit -> 2 * bit).map(bit -> island ^ bit);
          case "random" -> IntStream.of((island + 1 + rng.nextInt(islands - 1)) % islands);
          default -> island < listed.length ? IntStream.of(listed[island]) : IntStream.empty();
        };
    return sources.filter(source -> source != island && source < islands).distinct().toArray();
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

  @Override
  public String toString() {
    return label;
  }
}
