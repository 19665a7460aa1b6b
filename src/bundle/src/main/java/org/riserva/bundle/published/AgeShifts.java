package org.riserva.bundle.published;

import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.riserva.bundle.file.Grid;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;

/** Age shifts by generation. A row holds from its year of birth on, and the first also before. */
final class AgeShifts {
  static final int LARGEST = 30;

  private static final Column<Integer> BIRTH_YEAR =
      Column.whole("birth_year", "").required().between(1800, 2200);
  private static final Column<Integer> MALE =
      Column.whole("shift_male", "").required().between(-LARGEST, LARGEST);
  private static final Column<Integer> FEMALE =
      Column.whole("shift_female", "").required().between(-LARGEST, LARGEST);
  private static final Table TABLE = Table.of("age_shifts", "", BIRTH_YEAR, MALE, FEMALE);

  private AgeShifts() {}

  static boolean recognises(Sheet sheet) {
    return sheet.heading(line -> line.has("birthyear")).isPresent();
  }

  static void read(Tables tables, String name, Grid grid, Catalogue catalogue) {
    NavigableMap<Integer, Integer> male = new TreeMap<>();
    NavigableMap<Integer, Integer> female = new TreeMap<>();
    boolean sound =
        tables.read(
            TABLE,
            grid,
            row -> {
              female.put(row.get(BIRTH_YEAR), row.get(FEMALE));
              if (male.put(row.get(BIRTH_YEAR), row.get(MALE)) != null) {
                row.refuse(BIRTH_YEAR, "is repeated");
              }
            });
    if (sound) {
      catalogue.add(
          catalogue.shifts, name, new BySex<>(steps(male), steps(female)), Place.of(grid.label()));
    }
  }

  private static IntUnaryOperator steps(NavigableMap<Integer, Integer> shifts) {
    return year -> shifts.floorEntry(Math.max(year, shifts.firstKey())).getValue();
  }
}
