package atoll.internal.formats;

import atoll.internal.engine.problem.Problem;
import java.util.List;

/**
 * A problem, and what the user should know about how it was read.
 *
 * @param how one line without the file's name, such as {@code TSPLIB, 52 places, EUC_2D}
 * @param warnings whole messages, each naming the file
 */
public record Loaded(Problem problem, String how, List<String> warnings) {}
