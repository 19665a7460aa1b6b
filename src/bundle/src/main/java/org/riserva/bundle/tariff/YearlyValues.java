package org.riserva.bundle.tariff;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problems;
import org.riserva.bundle.table.Codes;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;

/**
 * An optional table that gives some tariffs a value for each of the years 1, 2, 3 and so on.
 *
 * @param <V> one year's value
 */
final class YearlyValues<V> {
  static final Column<String> TARIFF = Column.text("tariff", "A tariff's name.").required();

  private record Series<V>(String tariff, Place place, NavigableMap<Integer, V> years) {}

  private final Problems problems;
  private final Codes<Series<V>> byTariff = new Codes<>();
  private final boolean sound;

  YearlyValues(Tables tables, Table table, Column<Integer> year, Function<Row, V> value) {
    problems = tables.problems();
    long before = problems.count();
    if (tables.has(table) && tables.read(table, row -> add(row, year, value.apply(row)))) {
      byTariff.values().forEach(this::refuseGap);
    }
    sound = problems.count() == before;
  }

  private void add(Row row, Column<Integer> year, V value) {
    String tariff = row.get(TARIFF);
    byTariff.put(tariff, new Series<>(tariff, row.place(), new TreeMap<>()));
    if (byTariff.find(tariff).orElseThrow().years().putIfAbsent(row.get(year), value) != null) {
      row.refuse(year, "is repeated for tariff " + Names.quote(tariff));
    }
  }

  private void refuseGap(Series<V> series) {
    int year = 1;
    while (series.years().containsKey(year)) {
      year++;
    }
    if (year < series.years().lastKey()) {
      refuse(series, "lacks year " + year);
    }
  }

  /** A tariff's values from year 1; none if it has none, or if the table is faulty. */
  List<V> of(String tariff) {
    Optional<Series<V>> series = sound ? byTariff.find(tariff) : Optional.empty();
    return series.map(found -> List.copyOf(found.years().values())).orElse(List.of());
  }

  void refuseOtherThan(List<String> tariffs) {
    byTariff
        .values()
        .forEach(series -> refuseUnknown(series.tariff(), series.place(), tariffs, problems));
  }

  static void refuseUnknown(String tariff, Place place, List<String> tariffs, Problems problems) {
    if (tariffs.stream().map(Names::code).noneMatch(Names.code(tariff)::equals)) {
      problems.refuse(
          place,
          "tariff "
              + Names.quote(tariff)
              + " is not a known tariff"
              + Names.suggestion(tariff, tariffs));
    }
  }

  private void refuse(Series<V> series, String cause) {
    problems.refuse(series.place(), "tariff " + Names.quote(series.tariff()) + " " + cause);
  }
}
