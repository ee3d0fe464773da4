package atoll.internal.coordinator.placement;

import atoll.internal.coordinator.run.NodeStatus;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The hosts that have left a run, in bounded memory. A name has one row however often it comes
 * back, and its traffic never falls.
 */
final class Departures {
  static final int MOST_NAMED = 32;

  /** The row for all those before the latest. */
  private static final String EARLIER = "earlier workers";

  private final Map<String, NodeStatus> latest = new LinkedHashMap<>();
  private @Nullable NodeStatus earlier;

  void add(NodeStatus gone) {
    latest.put(gone.node(), plus(gone, latest.remove(gone.node())));
  }

  /** The rows of the hosts that are present, and then of the others. */
  List<NodeStatus> with(List<NodeStatus> present) {
    Map<String, NodeStatus> rows = new LinkedHashMap<>();
    present.forEach(node -> rows.merge(node.node(), node, (old, next) -> plus(next, old)));
    latest.values().forEach(node -> rows.merge(node.node(), node, Departures::plus));
    if (earlier != null) {
      rows.put(EARLIER, earlier);
    }
    return List.copyOf(rows.values());
  }

  /** Folds the oldest rows into one, except those whose names are in use. */
  void trim(Set<String> inUse) {
    Iterator<NodeStatus> oldest = latest.values().iterator();
    while (latest.size() > MOST_NAMED && oldest.hasNext()) {
      NodeStatus node = oldest.next();
      if (!inUse.contains(node.node())) {
        oldest.remove();
        earlier =
            plus(
                earlier == null ? new NodeStatus(EARLIER, "", 0, 0, 0, 0, 0, false) : earlier,
                node);
      }
    }
  }

  private static NodeStatus plus(NodeStatus node, @Nullable NodeStatus before) {
    return before == null
        ? node
        : new NodeStatus(
            node.node(),
            node.host(),
            node.threads(),
            node.islands() + before.islands(),
            node.load(),
            node.bytesSent() + before.bytesSent(),
            node.bytesReceived() + before.bytesReceived(),
            node.present());
  }
}
