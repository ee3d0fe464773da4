package atoll.internal.formats.text;

import java.util.Map;

/**
 * The documents that were packed together with the one being read.
 *
 * @param main the path of that one
 * @param files all of them as they were saved, by path
 */
public record Archive(String main, Map<String, byte[]> files) {
  public static final Archive NONE = new Archive("", Map.of());
}
