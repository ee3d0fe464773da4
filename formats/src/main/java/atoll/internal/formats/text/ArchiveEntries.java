package atoll.internal.formats.text;

import java.util.Map;

/**
 * The documents that were packed together with the one being read.
 *
 * @param main the path of that one
 * @param files all of them as they were saved, by path
 */
public record ArchiveEntries(String main, Map<String, byte[]> files) {
  public static final ArchiveEntries NONE = new ArchiveEntries("", Map.of());
}
