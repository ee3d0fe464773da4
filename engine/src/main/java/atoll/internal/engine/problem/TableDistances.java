package atoll.internal.engine.problem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Distances looked up in a table: a user's matrix, or a small problem's slow formula worked out
 * once.
 */
final class TableDistances extends Distances {
  private final int size;
  private final long[] table;
  private final @Nullable Distances source;
  private final @Nullable Embedding embedding;

  TableDistances(int size, long[] table, @Nullable Distances source) {
    this.size = size;
    this.table = table;
    this.source = source;
    embedding = source == null ? null : source.embedding();
  }

  static TableDistances of(int size, Distances source) {
    long[] table = new long[size * size];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < a; b++) {
        table[a * size + b] = source.between(a, b);
        table[b * size + a] = table[a * size + b];
      }
    }
    return new TableDistances(size, table, source);
  }

  @Override
  long between(int a, int b) {
    return table[a * size + b];
  }

  @Override
  Distances select(int[] cities) {
    int count = cities.length;
    long[] part = new long[count * count];
    Arrays.setAll(part, cell -> between(cities[cell / count], cities[cell % count]));
    return new TableDistances(count, part, source == null ? null : source.select(cities));
  }

  @Override
  @Nullable Embedding embedding() {
    return embedding;
  }
}
