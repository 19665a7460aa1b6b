package org.riserva.bundle.published;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.file.Grid;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.mortality.AgeRates;
import org.riserva.engine.mortality.PeriodTable;

/** A mortality table in the bundle's own layout. */
final class PlainTable {
  static final int OLDEST = 150;
  static final Column<Integer> AGE =
      Column.whole("age", "Consecutive ages. The last has a death rate of 1.")
          .required()
          .between(0, OLDEST);

  private static final List<Column<Double>> VALUES =
      List.of(
          Column.number("lx_male", "Men alive at that age, out of any number at the first.")
              .atLeast(0),
          Column.number("lx_female", "The same for women.").atLeast(0),
          Column.rate(
                  "qx_male",
                  "A man's probability of dying within a year, instead of lx_male. A table that reaches age 90 may give it per thousand.")
              .atLeast(0),
          Column.rate("qx_female", "The same for women.").atLeast(0));

  static final Table TABLE =
      Table.of(
          "mortality_NAME",
          "A mortality table that tariffs call NAME: a file mortality/NAME, or a file or sheet"
              + " mortality_NAME. SI81 and SI92 are built in. Publishers' files go in the same"
              + " folder unchanged.",
          AGE,
          VALUES.get(0),
          VALUES.get(1),
          VALUES.get(2),
          VALUES.get(3));

  private PlainTable() {}

  /** Whether a row names a column of rates, or two columns as the user has mapped them. */
  static boolean recognises(Tables tables, Sheet sheet) {
    return sheet
            .heading(
                line ->
                    line.texts().stream()
                            .filter(t -> tables.knowsHeading(TABLE, t))
                            .map(Names::key)
                            .distinct()
                            .count()
                        > 1)
            .isPresent()
        || sheet.heading(line -> line.has("lxmale", "lxfemale", "qxmale", "qxfemale")).isPresent();
  }

  /** Whether nothing follows the headings. */
  static boolean isBlank(Sheet sheet) {
    return sheet.lines().get(sheet.lines().size() - 1).has("age");
  }

  static void read(Tables tables, String name, Grid grid, Catalogue catalogue) {
    Place place = Place.of(grid.label());
    Series.read(tables, TABLE, grid, AGE, VALUES)
        .ifPresent(
            series -> {
              AgeRates male = rates(series.get(0), series.get(2), place);
              AgeRates female = rates(series.get(1), series.get(3), place);
              if (male == null && female == null) {
                throw new BadInput(
                    place, "needs values under lx_male, lx_female, qx_male or qx_female");
              }
              var table = new PeriodTable(name + Series.remark(series.subList(2, 4)), male, female);
              catalogue.add(catalogue.tables, name, new Source(() -> table), place);
            });
  }

  private static @Nullable AgeRates rates(Series survivors, Series deathRates, Place place) {
    if (survivors.isEmpty()) {
      return deathRates.isEmpty() ? null : deathRates.asDeathRates();
    }
    if (!deathRates.isEmpty()) {
      throw new BadInput(
          place, "has both " + survivors.name() + " and " + deathRates.name() + "; keep one");
    }
    return survivors.asSurvivors();
  }
}
