package org.riserva.bundle.solvency;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;

/** Reads the table {@code liquid_rates}. */
final class LiquidRateTable {
  private static final Column<Integer> MATURITY =
      Column.whole(
              "maturity",
              "In years, beyond the first smoothing point: for the euro, 25, 30, 40 and 50.")
          .required()
          .between(2, 99);
  private static final Column<Double> RATE =
      Column.rate("rate", "The basic spot rate that the swaps give, compounded annually.")
          .required()
          .between(-0.1, 0.5);

  static final Table TABLE =
      Table.of(
          "liquid_rates",
          "The market's long rates, which the 2027 extrapolation and shocks start from. Needed where the curve is already extrapolated, and so no longer has them.",
          MATURITY,
          RATE);

  private LiquidRateTable() {}

  /**
   * The rates by maturity.
   *
   * @param weighed the maturities that have a weight in the last liquid forward rate
   * @param shift of a what-if
   */
  static Map<Integer, Double> read(Tables tables, Set<Integer> weighed, double shift) {
    Map<Integer, Double> rates = new HashMap<>();
    if (tables.has(TABLE)) {
      tables.read(
          TABLE,
          row -> {
            if (!weighed.contains(row.get(MATURITY))) {
              row.refuse(
                  MATURITY,
                  "has no weight in the last liquid forward rate; the parameter extrapolation.weights can give it one");
            } else if (rates.put(row.get(MATURITY), row.get(RATE) + shift) != null) {
              row.refuse(MATURITY, "is repeated");
            }
          });
    }
    return rates;
  }
}
