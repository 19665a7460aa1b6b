package org.riserva.bundle.calibration;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.curve.LogLinearCurve;

/** A curve given point by point. */
final class CurveTable {
  private static final Column<Double> MATURITY =
      Column.number("maturity", "In years.").required().between(0, 200);
  private static final Column<Double> RATE =
      Column.rate("rate", "The spot rate, compounded annually.").between(-0.1, 0.5);
  private static final Column<Double> DISCOUNT =
      Column.rate("discount", "The discount factor, instead of the rate.").between(0, 10);

  static final Table TABLE =
      Table.of(
          "curve",
          "Optional. The risk-free curve: log-linear in discount factors, with its last forward"
              + " rate kept beyond its end. EIOPA's workbook serves instead. Without either, the"
              + " curve comes from the quotes, or else from the CIR parameters.",
          MATURITY,
          RATE,
          DISCOUNT);

  /** What rounding can explain of the gap between a rate and a discount factor, as a rate. */
  private static final double ROUNDING = 1e-4;

  /** A forward rate beyond this betrays a slipped decimal mark. */
  private static final double WILDEST_FORWARD = 0.5;

  private record Point(double discount, Place place) {}

  private final NavigableMap<Double, Point> points = new TreeMap<>();

  private CurveTable() {}

  static Optional<Curve> read(Tables tables) {
    CurveTable table = new CurveTable();
    if (!tables.read(TABLE, table::add)) {
      return Optional.empty();
    }
    if (table.points.isEmpty()) {
      tables.problems().refuse(tables.place(TABLE), "needs a maturity above zero");
      return Optional.empty();
    }
    table.warnOfKinks(tables);
    return Optional.of(
        LogLinearCurve.ofDiscounts(
            table.points.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
            table.points.values().stream().mapToDouble(Point::discount).toArray()));
  }

  private void add(Row row) {
    double maturity = row.get(MATURITY);
    if (!row.has(RATE) && !row.has(DISCOUNT)) {
      row.refuse("needs a rate or a discount");
      return;
    }
    if (maturity == 0) {
      if (row.get(DISCOUNT, 1.0) != 1) {
        row.refuse(DISCOUNT, "must be 1 at maturity 0");
      }
      return;
    }
    double discount =
        row.find(DISCOUNT).orElseGet(() -> StrictMath.pow(1 + row.get(RATE), -maturity));
    double rate = StrictMath.pow(discount, -1 / maturity) - 1;
    if (!row.has(RATE) && !(rate >= -0.1 && rate <= 0.5)) {
      row.refuse(DISCOUNT, "means a rate outside the plausible range, -0.1 to 0.5");
    } else if (Math.abs(row.get(RATE, rate) - rate) > ROUNDING) {
      row.refuse(DISCOUNT, "does not agree with " + row.quote(RATE) + " compounded annually");
    } else if (points.put(maturity, new Point(discount, row.place())) != null) {
      row.refuse(MATURITY, "is repeated");
    }
  }

  private void warnOfKinks(Tables tables) {
    for (Map.Entry<Double, Point> point : points.entrySet()) {
      Map.Entry<Double, Point> before = points.lowerEntry(point.getKey());
      if (before != null) {
        double fall = StrictMath.log(before.getValue().discount() / point.getValue().discount());
        if (Math.abs(fall) > WILDEST_FORWARD * (point.getKey() - before.getKey())) {
          tables
              .problems()
              .warn(
                  point.getValue().place(),
                  "implies a forward rate of more than 50%, up or down, from the maturity before");
        }
      }
    }
  }
}
