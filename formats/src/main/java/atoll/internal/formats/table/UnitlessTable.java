package atoll.internal.formats.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A table whose {@link Quantity} cells have become plain numbers, each in the first unit of its
 * kind that the table uses.
 *
 * @param units the unit of each column that had any; "?" where it had several kinds
 */
record UnitlessTable(Table table, Map<Integer, String> units) {
  static final String MIXED = "?";

  private static final int SAMPLE = 20;

  /** The table itself, unless it has quantities and no titles of coordinates. */
  static UnitlessTable of(Table table) {
    List<List<String>> sample =
        IntStream.range(0, Math.min(SAMPLE, table.size())).mapToObj(table::row).toList();
    if (sample.stream().flatMap(List::stream).allMatch(cell -> Quantity.parse(cell) == null)
        || (sample.stream().anyMatch(Role::nameCoordinates)
            && sample.stream().noneMatch(EdgeColumns::areTitled))) {
      return new UnitlessTable(table, Map.of());
    }
    UnitlessTable plain =
        new UnitlessTable(new Table(table.text(), table.separator()), new HashMap<>());
    List<String> met = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      List<String> cells = table.row(row);
      for (int column = 0; column < cells.size(); column++) {
        Quantity quantity = Quantity.parse(cells.get(column));
        if (quantity != null) {
          String unit = firstOfItsKind(quantity, met);
          plain.units.merge(column, unit, (one, other) -> one.equals(other) ? one : MIXED);
          // The exponent keeps 1.234 from being taken for thousands.
          double amount = quantity.in(unit);
          cells.set(
              column,
              amount == (double) (long) amount
                  ? Long.toString((long) amount)
                  : BigDecimal.valueOf(amount).toPlainString() + "e0");
        }
      }
      plain.table.add(cells, table.line(row));
    }
    return plain;
  }

  /** The one unit of some columns, or "". */
  String unitOf(Collection<Integer> columns) {
    Set<String> found =
        columns.stream()
            .filter(units::containsKey)
            .map(column -> units.getOrDefault(column, ""))
            .collect(Collectors.toSet());
    if (found.size() > 1 || found.contains(MIXED)) {
      throw table
          .text()
          .error(
              "the costs are in units that cannot be compared, such as lengths and times, or 1:05 and 1:05:00; write them alike");
    }
    return found.stream().findFirst().orElse("");
  }

  private static String firstOfItsKind(Quantity quantity, List<String> met) {
    for (String unit : met) {
      if (!Double.isNaN(quantity.in(unit))) {
        return unit;
      }
    }
    met.add(quantity.unit());
    return quantity.unit();
  }
}
