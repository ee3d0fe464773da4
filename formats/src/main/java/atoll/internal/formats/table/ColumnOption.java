package atoll.internal.formats.table;

import atoll.internal.engine.support.InputException;
import atoll.internal.formats.text.Certainty;
import atoll.internal.formats.text.Names;
import atoll.internal.formats.text.Stops;
import atoll.internal.formats.text.Text;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The value of {@code --columns}: titles, numbers or ranges, each with an optional role. */
final class ColumnOption {
  private static final Set<Role> AXES =
      Set.of(
          Role.X,
          Role.Y,
          Role.Z,
          Role.LATITUDE,
          Role.LONGITUDE,
          Role.LATITUDE_LONGITUDE,
          Role.LONGITUDE_LATITUDE);
  private static final Set<String> LEG_ROLES = Set.of("from", "to", "cost");

  private final List<String> plain = new ArrayList<>();
  private final Map<Role, String> roles = new EnumMap<>(Role.class);
  private @Nullable String name;

  /** The columns of an edge list, by their roles. */
  private final Map<String, String> legs = new HashMap<>();

  private final boolean empty;

  /** Parses the option; null is an option that asks for nothing. */
  ColumnOption(@Nullable String typed) {
    empty = typed == null;
    for (String item : typed == null ? new String[0] : typed.split(",", -1)) {
      String[] parts = item.split("=", 2);
      String column = parts[parts.length - 1].strip();
      if (column.isEmpty()) {
        throw misuse("has an empty item");
      } else if (parts.length == 1) {
        plain.add(column);
      } else if (Names.key(parts[0]).equals("name")) {
        name = column;
      } else if (LEG_ROLES.contains(Names.key(parts[0]))
          && !legs.containsKey(Names.key(parts[0]))) {
        legs.put(Names.key(parts[0]), column);
      } else if (!AXES.contains(Role.of(parts[0]))
          || roles.put(Role.of(parts[0]), column) != null) {
        throw misuse("has the unknown or repeated role " + Text.quote(parts[0]));
      }
    }
    List<Set<Role>> complete =
        List.of(
            Set.of(Role.X, Role.Y),
            Set.of(Role.X, Role.Y, Role.Z),
            Set.of(Role.LATITUDE, Role.LONGITUDE),
            Set.of(Role.LATITUDE_LONGITUDE),
            Set.of(Role.LONGITUDE_LATITUDE));
    if (namesLegs()
        && (legs.containsKey("from") != legs.containsKey("to")
            || !coordinates().isEmpty()
            || name != null)) {
      throw misuse("takes for an edge list from and to, or cost, or all three");
    }
    if (!roles.isEmpty() && (!plain.isEmpty() || !complete.contains(roles.keySet()))) {
      throw misuse("needs both x and y, or both lat and lon, and no other coordinates");
    }
  }

  boolean isEmpty() {
    return empty;
  }

  boolean namesLegs() {
    return !legs.isEmpty();
  }

  /** Whether it gives a role to coordinates or names. */
  boolean namesPlaces() {
    return name != null || !roles.isEmpty();
  }

  boolean namesSeveralCoordinates() {
    return namesPlaces()
        || plain.size() > 1
        || plain.stream().anyMatch(item -> item.matches("\\d+-\\d+"));
  }

  /** The ends of an edge list's legs, if it names them. */
  Optional<EdgeColumns> ends(Sheet sheet) {
    String from = legs.get("from");
    String to = legs.get("to");
    return from == null || to == null
        ? Optional.empty()
        : Optional.of(
            new EdgeColumns(find(sheet, from).get(0), find(sheet, to).get(0), Certainty.DECLARED));
  }

  /** The column of an edge list's costs, or -1. */
  int cost(Sheet sheet) {
    if (namesSeveralCoordinates()) {
      throw misuse("takes for an edge list from and to, or cost, or all three");
    }
    String cost = plain.isEmpty() ? legs.get("cost") : plain.get(0);
    return cost == null ? -1 : find(sheet, cost).get(0);
  }

  /** Whether a row has all the titles that the option uses, and it uses some. */
  boolean isHeader(List<String> row) {
    List<String> titles =
        Stream.concat(coordinates().stream(), legs.values().stream())
            .filter(item -> Stops.whole(item.replace("-", "")) < 0)
            .toList();
    return !titles.isEmpty() && titles.stream().allMatch(title -> Names.find(row, title) >= 0);
  }

  /** The columns that the option names; it leaves the others to be guessed. */
  Columns resolve(Sheet sheet) {
    if (namesLegs()) {
      throw misuse("names the columns of an edge list, but --format says points");
    }
    List<Integer> axes =
        coordinates().stream().flatMap(item -> find(sheet, item).stream()).toList();
    if (Set.copyOf(axes).size() < axes.size()) {
      throw misuse("names a column twice");
    }
    Columns columns;
    if (roles.isEmpty()) {
      columns = axes.isEmpty() ? ColumnGuess.of(sheet, true) : Columns.at(sheet, axes);
    } else if (axes.size() == roles.size()) {
      columns =
          new Columns(
              axes,
              axes.size() == 1,
              roles.containsKey(Role.X)
                  ? Columns.Meaning.X_Y
                  : roles.containsKey(Role.LONGITUDE_LATITUDE)
                      ? Columns.Meaning.LONGITUDE_LATITUDE
                      : Columns.Meaning.LATITUDE_LONGITUDE,
              -1);
    } else {
      throw misuse("gives one role to a range of columns");
    }
    return name == null ? columns : columns.withName(find(sheet, name).get(0));
  }

  /** The items that name coordinates; those with roles come in the order of {@link Role}. */
  private List<String> coordinates() {
    return roles.isEmpty() ? plain : List.copyOf(roles.values());
  }

  static List<Integer> find(Sheet sheet, String item) {
    String[] ends = item.split("-", 2);
    int from = Stops.whole(ends[0]);
    int to = Stops.whole(ends[ends.length - 1]);
    if (from >= 1 && from <= to && to <= sheet.width()) {
      return IntStream.range(from - 1, to).boxed().toList();
    }
    int titled = Names.find(sheet.header(), item);
    if (titled < 0) {
      throw sheet.error(
          "--columns names "
              + Text.quote(item)
              + ", but the columns are "
              + Columns.list(sheet, IntStream.range(0, sheet.width()).boxed().toList()));
    }
    return List.of(titled);
  }

  private static InputException misuse(String cause) {
    return new InputException(
        "--columns "
            + cause
            + "; write it as in --columns 2,3 or --columns lat=North,lon=East,name=Town");
  }
}
