package atoll.internal.formats.xml;

import atoll.internal.formats.text.ArchiveEntries;
import atoll.internal.formats.text.Inputs;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows a KML document's links to the other files of its KMZ, and to nothing outside it. */
final class KmlLinks {
  private final Reading reading;
  private final ArchiveEntries archive;
  private final Set<String> reached = new LinkedHashSet<>();
  private final Deque<String> waiting = new ArrayDeque<>();
  private final List<String> outside = new ArrayList<>();
  private String current;

  KmlLinks(Reading reading) {
    this.reading = reading;
    archive = reading.archive();
    current = archive.main();
    reached.add(current);
  }

  /** Notes a link in the document that is being read. */
  void add(String href) {
    String folder = current.substring(0, current.lastIndexOf('/') + 1);
    String link = href.replace('\\', '/');
    for (String path : List.of(folder + link, folder + link.replace("%20", " "), link)) {
      String file = normal(path);
      if (archive.files().containsKey(file)) {
        if (reached.add(file)) {
          waiting.add(file);
        }
        return;
      }
    }
    outside.add(href);
  }

  /** The next linked document that has not been read, if any. */
  @Nullable Text next() {
    if (waiting.isEmpty()) {
      return null;
    }
    current = waiting.remove();
    return Inputs.decode(
        reading.text().origin() + ", file " + Text.quote(current),
        Objects.requireNonNull(archive.files().get(current)));
  }

  /** What was not read, and why; each is a whole clause. */
  List<String> leftOut() {
    List<String> unlinked =
        archive.files().keySet().stream().filter(file -> !reached.contains(file)).toList();
    List<String> clauses = new ArrayList<>();
    if (!outside.isEmpty()) {
      clauses.add(
          "left out the places behind the link to "
              + some(outside)
              + ", since Atoll follows links only to KML in the same KMZ");
    }
    if (!unlinked.isEmpty()) {
      clauses.add(
          "left out " + some(unlinked) + " in the archive, to which its main document has no link");
    }
    return clauses;
  }

  /** Warns of what was not read, and of what was: a link may be a mere backdrop to the map. */
  void report() {
    leftOut().forEach(reading::warn);
    List<String> followed = reached.stream().skip(1).toList();
    if (!followed.isEmpty()) {
      reading.warn(
          "the places behind the link to "
              + some(followed)
              + " count like the others; unpack the KMZ to take one file alone");
    }
  }

  private static String some(List<String> names) {
    return Text.quote(names.get(0))
        + (names.size() == 1 ? "" : " and " + (names.size() - 1) + " more");
  }

  private static String normal(String path) {
    Deque<String> parts = new ArrayDeque<>();
    for (String part : path.split("/", -1)) {
      if (part.equals("..") && !parts.isEmpty()) {
        parts.removeLast();
      } else if (!part.equals(".")) {
        parts.add(part);
      }
    }
    return String.join("/", parts);
  }
}
