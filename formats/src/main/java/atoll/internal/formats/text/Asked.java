package atoll.internal.formats.text;

import atoll.internal.engine.problem.Metric;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about a file, besides its format; null leaves a choice to the content.
 *
 * @param table the sheet of a workbook, or the key in JSON
 * @param noRoad the cost that stands for no leg, or {@code none}
 * @param header whether the first row of numbers is a header
 */
public record Asked(
    @Nullable String columns,
    @Nullable Metric metric,
    @Nullable String table,
    @Nullable String noRoad,
    boolean header,
    boolean passThrough,
    AskedWindows windows) {}
