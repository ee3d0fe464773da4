package atoll.internal.experiments;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What an experiment may keep of each run, each kind in a folder of that name. */
enum Kept {
  HISTORY(".csv"),
  MIGRATIONS(".csv"),
  TOURS(".tour");

  final String extension;

  Kept(String extension) {
    this.extension = extension;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Set<Kept> read(@Nullable Entry entry) {
    Set<Kept> kept = EnumSet.noneOf(Kept.class);
    for (Entry item : entry == null || entry.isEmptyList() ? List.<Entry>of() : entry.items()) {
      kept.add(
          Arrays.stream(values())
              .filter(each -> each.label().equals(item.text()))
              .findFirst()
              .orElseThrow(
                  () ->
                      item.error(
                          "keep takes history, migrations and tours, not '" + item.text() + "'")));
    }
    return kept;
  }
}
