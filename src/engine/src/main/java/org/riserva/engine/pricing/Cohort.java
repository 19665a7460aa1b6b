package org.riserva.engine.pricing;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.market.ConsumerPrices;
import org.riserva.engine.market.Fund;
import org.riserva.engine.market.Market;
import org.riserva.engine.market.MarketScenario;

/**
 * The policies of one tariff whose anniversary falls in one month. They share their factors.
 *
 * @param month s, the months run of the current policy year
 */
record Cohort(Tariff tariff, int month, Demand demand, Market market, MarketScenario central) {

  int years() {
    return demand.years();
  }

  int monthsTo(int m) {
    return 12 * m - month;
  }

  Fund fund() {
    return requireNonNull(tariff.fund(), "the tariff has no fund");
  }

  /** J; 1 for a tariff that follows no fund. */
  double jump(View view) {
    Fund fund = tariff.referenceFund();
    return fund == null ? 1 : view.scenario().jump(fund);
  }

  /** (1 + rate)^τ by future anniversary. */
  double[] compounded(double rate) {
    return byYear(m -> StrictMath.pow(1 + rate, monthsTo(m) / 12.0));
  }

  /** (1 + rate)^m by future anniversary. */
  double[] powers(double rate) {
    return byYear(m -> StrictMath.pow(1 + rate, m));
  }

  double discount(View view, int months) {
    return view.rule() == Rule.TRADITIONAL
        ? StrictMath.pow(1 + tariff.technicalRate(), -months / 12.0)
        : view.scenario().discounts().at(months);
  }

  double[] discounts(View view) {
    return byYear(m -> discount(view, monthsTo(m)));
  }

  double[] byYear(IntToDoubleFunction value) {
    double[] values = new double[years() + 1];
    for (int m = 1; m < values.length; m++) {
      values[m] = value.applyAsDouble(m);
    }
    return values;
  }

  /** The key of a view that needs no paths. */
  Object curveKey(View view) {
    return view.rule() == Rule.TRADITIONAL
        ? Rule.TRADITIONAL
        : List.of(view.rule(), view.scenario().discounts());
  }

  /** The key of a view that depends on the paths and on the fund's jump. */
  Object pathKey(View view) {
    return List.of(curveKey(view), view.scenario().rateStart(), jump(view), view.batch());
  }

  /** How a growth rule meets the paths of what this tariff follows. */
  Crediting crediting(View view, Growth growth) {
    MarketScenario scenario = view.scenario();
    if (tariff.features().inflationLinked()) {
      // A stress moves real rates with nominal ones, so expected inflation is today's.
      ConsumerPrices prices = requireNonNull(market.prices(), "the market has no consumer prices");
      double[] forward =
          byYear(
              m ->
                  prices.realCurve().discount(monthsTo(m) / 12.0)
                      / central.discounts().at(monthsTo(m)));
      return new Crediting(prices, growth, month, scenario.rateStart(), forward);
    }
    Fund fund = Objects.requireNonNullElse(tariff.referenceFund(), new Fund("cash", 0, 0, 0));
    double[] forward = byYear(m -> 1 / scenario.discounts().at(monthsTo(m)));
    return new Crediting(fund, growth, month, scenario.rateStart(), forward);
  }
}
