package atoll.internal.formats.json;

import atoll.internal.formats.text.Decimals;
import atoll.internal.formats.text.Names;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Stops;
import atoll.internal.formats.text.Text;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Gathers the keys or columns that ask for what Atoll does not keep, and warns of them. */
public final class Constraints {
  private static final Set<String> KEYS =
      Set.of(
          "timewindow",
          "timewindows",
          "demands",
          "capacity",
          "capacities",
          "vehiclecapacity",
          "vehiclecapacities",
          "pickupsdeliveries",
          "pickup",
          "delivery",
          "amount",
          "skills",
          "priority",
          "breaks",
          "maxtasks",
          "maxtraveltime",
          "maxdistance",
          "speedfactor",
          "setup",
          "setuppertype",
          "steps",
          "precedence",
          "precedences",
          "starts",
          "ends",
          "perkm",
          "shipments");
  private static final Set<String> FLEETS =
      Set.of("numvehicles", "vehicles", "vehiclecount", "salesmen");

  /** Titles of a column that asks something of each place, with any unit after them. */
  private static final Pattern TITLES =
      Pattern.compile(
          "(demand|capacity|skill|after|before|precedes|predecessor|successor)s?(kg|t|l|id|\\(.*\\))?");

  private static final Pattern VEHICLE =
      Pattern.compile("(vehicle|truck|driver)(id|no|name|type)?");

  private final Set<String> found = new LinkedHashSet<>();

  /** Whether a member is a constraint, given a value that asks for something. */
  static boolean knows(String path) {
    return KEYS.contains(plain(path));
  }

  private static String plain(String path) {
    return Names.key(path.substring(path.lastIndexOf('.') + 1)).replaceAll("[_ -]", "");
  }

  /** Notes a member, given its value as written, and says whether it is a constraint. */
  boolean note(String path, String value) {
    String key = plain(path);
    boolean asks =
        key.equals("speedfactor")
            ? Decimals.parse(value) != 1
            : !value.isEmpty() && !value.replaceAll("[\\[\\]{}\\s0]", "").isEmpty();
    boolean constraint =
        (KEYS.contains(key) && asks) || (FLEETS.contains(key) && Stops.whole(value) > 1);
    if (constraint) {
      found.add(Text.quote(path));
    }
    return constraint;
  }

  /** Notes a table's column, unless its cells ask for nothing. */
  public void noteColumn(String title, List<String> cells) {
    String key = plain(title.replaceFirst("\\.$", ""));
    boolean constraint =
        (VEHICLE.matcher(key).matches() || FLEETS.contains(key))
            ? cells.stream().filter(cell -> !cell.isEmpty()).distinct().limit(2).count() > 1
            : (KEYS.contains(key) || TITLES.matcher(key).matches())
                && cells.stream().anyMatch(cell -> !cell.isEmpty() && Decimals.parse(cell) != 0);
    if (constraint) {
      found.add(Text.quote(title));
    }
  }

  public void report(Reading reading) {
    if (!found.isEmpty()) {
      reading.warn(
          "Atoll finds one tour through all the places, and does not keep "
              + String.join(", ", found)
              + "; the tour may break "
              + (found.size() == 1 ? "it" : "them"));
    }
  }
}
