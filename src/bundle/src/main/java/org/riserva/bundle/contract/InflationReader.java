package org.riserva.bundle.contract;

import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Subject;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.curve.LogLinearCurve;
import org.riserva.engine.market.ConsumerPrices;

/** The real curve and the consumer price model, for tariffs that are linked to inflation. */
public final class InflationReader {
  private static final String WHY = "a tariff is linked to inflation";

  private static final Column<Double> SPEED =
      Column.number("real_rate_speed", "The real rate's speed of mean reversion, a year.")
          .between(0.001, 10);
  private static final Column<Double> RATE_VOLATILITY =
      Column.rate("real_rate_volatility", "The real rate's absolute volatility, such as 0.7%.")
          .between(0, 0.1);
  private static final Column<Double> CORRELATION =
      Column.number("real_rate_correlation", "Of the real with the nominal rate.").between(-1, 1);
  private static final Column<Double> VOLATILITY =
      Column.rate("inflation_volatility", "Of the consumer price index.").between(0, 0.3);
  private static final Column<Double> RECENT =
      Column.rate("recent_inflation", "Over the last twelve months.").between(-0.2, 0.9);

  private static final Column<Double> MATURITY =
      Column.number("maturity", "In years.").required().between(0.01, 200);
  private static final Column<Double> RATE =
      Column.rate("rate", "The real spot rate, with annual compounding.")
          .required()
          .between(-0.2, 0.2);
  private static final Table CURVE =
      Table.of(
          "real_curve", "Real rates, for tariffs that are linked to inflation.", MATURITY, RATE);

  public static final Subject SUBJECT =
      new Subject(
          "Inflation-linked tariffs",
          List.of(SPEED, RATE_VOLATILITY, CORRELATION, VOLATILITY, RECENT),
          List.of(CURVE));

  private InflationReader() {}

  /**
   * The model, or null if no tariff in use needs it or a problem was recorded.
   *
   * @param given whether scenarios give the index, so that the model's parameters play no part
   */
  public static @Nullable ConsumerPrices read(Tables tables, List<Tariff> inUse, boolean given) {
    boolean needed = inUse.stream().anyMatch(tariff -> tariff.terms().interest().inflationLinked());
    NavigableMap<Double, Double> rates =
        needed || tables.has(CURVE) ? realRates(tables) : new TreeMap<>();
    if (!needed) {
      if (!rates.isEmpty()) {
        tables
            .problems()
            .note(
                tables.place(CURVE),
                "is not used, since no tariff with policies is linked to inflation");
      }
      return null;
    }
    Row settings = tables.settings();
    List<Column<Double>> wanted =
        given ? List.of(RECENT) : List.of(SPEED, RATE_VOLATILITY, CORRELATION, VOLATILITY, RECENT);
    wanted.forEach(setting -> settings.require(setting, WHY));
    if (rates.isEmpty() || !wanted.stream().allMatch(settings::has)) {
      return null;
    }
    return new ConsumerPrices(
        LogLinearCurve.ofSpotRates(array(rates.keySet()), array(rates.values())),
        settings.get(SPEED, 1.0),
        settings.get(RATE_VOLATILITY, 0.0),
        settings.get(CORRELATION, 0.0),
        settings.get(VOLATILITY, 0.0),
        settings.get(RECENT));
  }

  private static NavigableMap<Double, Double> realRates(Tables tables) {
    NavigableMap<Double, Double> rates = new TreeMap<>();
    boolean sound =
        !tables.has(CURVE)
            || tables.read(
                CURVE,
                row -> {
                  if (rates.putIfAbsent(row.get(MATURITY), row.get(RATE)) != null) {
                    row.refuse(MATURITY, "is given twice");
                  }
                });
    if (sound && rates.isEmpty()) {
      tables.problems().refuse(tables.place(CURVE), "real rates are needed, since " + WHY);
    }
    return rates;
  }

  private static double[] array(Collection<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
