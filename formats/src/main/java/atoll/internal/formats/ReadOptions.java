package atoll.internal.formats;

import org.jspecify.annotations.Nullable;

/**
 * The user's word on how to read a problem; null leaves a choice to the content.
 *
 * @param format {@code tsplib}, {@code points}, {@code matrix}, {@code geojson}, {@code osrm} or
 *     {@code time-dependent}
 * @param columns a table's coordinate columns by title or 1-based number, each with an optional
 *     role, as in {@code lat=3,lon=2,name=City}
 * @param metric {@code euclidean}, {@code manhattan}, {@code maximum}, {@code great-circle} or a
 *     rounded metric
 */
public record ReadOptions(
    @Nullable String format, @Nullable String columns, @Nullable String metric) {
  public static final ReadOptions AUTO = new ReadOptions(null, null, null);
}
