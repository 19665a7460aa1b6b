package org.riserva.bundle.calibration;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.riserva.bundle.file.Grid;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.calibration.RealWorldFit;
import org.riserva.engine.calibration.RealWorldFit.Fixing;

/** A history of short rates and the estimate from it. Faults go to the bundle's problems. */
public final class RateHistory {
  private static final Column<LocalDate> DATE =
      Column.date("date", "At any spacing, and not after the valuation date.").required();
  private static final Column<Double> RATE =
      Column.rate("rate", "The short rate a year, such as that of three-month bills.")
          .required()
          .between(-0.1, 0.5);

  static final Table TABLE =
      Table.of(
          "rate_history",
          "Optional. At least 12 past short rates, from which rate_mean_real_world is estimated"
              + " where it is not set.",
          DATE,
          RATE);

  private RateHistory() {}

  /** The estimate from the bundle's table; empty if it has none, or if that is faulty. */
  public static Optional<RealWorldFit> find(Tables tables, LocalDate latest) {
    List<Fixing> fixings = new ArrayList<>();
    return tables.has(TABLE) && tables.read(TABLE, into(fixings, latest))
        ? estimate(tables, fixings, tables.place(TABLE))
        : Optional.empty();
  }

  /** The estimate from one file, whatever its name; empty if it is faulty. */
  public static Optional<RealWorldFit> read(Tables tables, Grid grid) {
    List<Fixing> fixings = new ArrayList<>();
    return tables.read(TABLE, grid, into(fixings, LocalDate.MAX))
        ? estimate(tables, fixings, Place.of(grid.label()))
        : Optional.empty();
  }

  private static Consumer<Row> into(List<Fixing> fixings, LocalDate latest) {
    Set<LocalDate> seen = new HashSet<>();
    return row -> {
      if (row.get(DATE).isAfter(latest)) {
        row.refuse(DATE, "is after the valuation date");
      } else if (!seen.add(row.get(DATE))) {
        row.refuse(DATE, "is repeated");
      }
      fixings.add(new Fixing(row.get(DATE), row.get(RATE)));
    };
  }

  private static Optional<RealWorldFit> estimate(Tables tables, List<Fixing> fixings, Place place) {
    return tables.problems().attempt(() -> BadInput.at(place, () -> RealWorldFit.of(fixings)));
  }
}
