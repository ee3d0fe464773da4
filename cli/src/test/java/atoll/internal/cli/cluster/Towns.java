package atoll.internal.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import atoll.internal.coordinator.checkpoint.Checkpoint;
import atoll.internal.coordinator.checkpoint.CheckpointFile;
import atoll.internal.formats.ProblemSource;
import atoll.internal.formats.ReadOptions;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;

/** Random points in a file, and a check of their tours that shares no code with the product. */
record Towns(Path file, int[] xs, int[] ys) {
  static Towns write(Path folder, int count) throws IOException {
    Random random = new Random(count);
    int[] xs = random.ints(count, 0, 100_000).toArray();
    int[] ys = random.ints(count, 0, 100_000).toArray();
    StringBuilder text = new StringBuilder("x,y\n");
    for (int town = 0; town < count; town++) {
      text.append(xs[town]).append(',').append(ys[town]).append('\n');
    }
    return new Towns(Files.writeString(folder.resolve("towns.csv"), text), xs, ys);
  }

  Checkpoint checkpoint(Path saved) {
    return CheckpointFile.read(saved, ProblemSource.read(file, ReadOptions.AUTO).problem());
  }

  /** The length of a round trip, which must have each town once. */
  double measure(int[] order) {
    assertThat(Arrays.stream(order).sorted().toArray())
        .isEqualTo(IntStream.range(0, xs.length).toArray());
    double length = 0;
    for (int i = 0; i < order.length; i++) {
      int from = order[i];
      int to = order[(i + 1) % order.length];
      length += Math.hypot(xs[from] - xs[to], ys[from] - ys[to]);
    }
    return length;
  }

  /** The length of a JSON result, which must be a tour of that length. */
  double verify(JsonNode result) {
    int[] order =
        StreamSupport.stream(result.get("tour").spliterator(), false)
            .mapToInt(town -> town.asInt() - 1)
            .toArray();
    assertThat(result.get("length").asDouble()).isCloseTo(measure(order), withinPercentage(1e-8));
    return result.get("length").asDouble();
  }
}
