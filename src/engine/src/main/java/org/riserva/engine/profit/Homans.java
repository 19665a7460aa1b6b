package org.riserva.engine.profit;

import java.util.List;
import java.util.stream.IntStream;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.Flows;
import org.riserva.engine.valuation.Leg;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.Series;
import org.riserva.engine.valuation.Totals;
import org.riserva.engine.valuation.ValuedPolicy;

/**
 * The Homans formula (De Felice and Moriconi 2002, chapter 8), extended to premiums, annuities and
 * surrenders, and summed by year ahead.
 *
 * <p>A year's profit is the opening traditional reserve with its return, less the year's payments
 * and the closing reserve. Money invested at market is worth what was invested (the chapter's
 * reinvestment theorem), so the first term's price is that of the opening reserve. The rest is
 * priced on first-order rates, then with realistic deaths, with surrenders and with gross premiums;
 * each step is one source of profit.
 */
final class Homans {
  private static final int SOURCES = 4;

  private final int years;
  private final MonthlyDiscounts discounting;
  private final Measure traditional;
  private final Measure first;
  private final Measure firstBase;
  private final Measure third;
  private final Measure office;

  /** By year: the expected gains by source, and then their present values. */
  private final Series series;

  /** Takes the curve on which expected profits are discounted. */
  Homans(Plan plan, Rule rule, MonthlyDiscounts discounting) {
    this.discounting = discounting;
    MarketScenario market = plan.central();
    years = plan.years();
    traditional = plan.measure(Experience.FIRST_ORDER, market, Rule.TRADITIONAL);
    first = plan.measure(Experience.FIRST_ORDER, market, rule);
    firstBase = plan.measure(Experience.FIRST_ORDER, market, Rule.BASE);
    third = plan.measure(Experience.THIRD_ORDER, market, rule);
    office = plan.measure(Experience.OFFICE, market, rule);
    series = plan.series(2 * SOURCES * years, this::add);
  }

  /** The expected gains of years 1, 2, …. */
  List<Gains> expected(Totals totals) {
    return read(totals, 0);
  }

  /** The present values of the gains of years 1, 2, …. */
  List<Gains> values(Totals totals) {
    return read(totals, SOURCES);
  }

  Gains value(Totals totals) {
    return values(totals).stream().reduce(Gains.NONE, Gains::plus);
  }

  private List<Gains> read(Totals totals, int offset) {
    double[] sums = totals.of(series);
    return IntStream.range(0, years)
        .map(year -> 2 * SOURCES * year + offset)
        .mapToObj(at -> Gains.of(sums[at], sums[at + 1], sums[at + 2], sums[at + 3]))
        .toList();
  }

  private void add(ValuedPolicy policy, Series.Adder sums) {
    Tariff tariff = policy.tariff();
    Flows prudent = policy.flows(first);
    Flows net = policy.flows(third);
    Flows gross = policy.flows(office);
    // A floor at death or maturity is not part of the units, and so not of the reserve.
    boolean unitsAlone = tariff.product().linked() && !tariff.features().annualGuarantee();
    double[] reserve =
        HeldReserve.prices(
            tariff,
            policy.flows(traditional),
            prudent,
            unitsAlone ? policy.flows(firstBase) : prudent);

    for (int m = 1; m <= net.years(); m++) {
      double opening = policy.policy().count() * net.inForce(m - 1);
      double invested = m == 1 ? policy.value(traditional) : opening * reserve[m - 1];
      double onFirstOrder = opening * cost(prudent, m, 0, reserve[m]);
      double withDeaths = opening * cost(net, m, 0, reserve[m]);
      double withSurrenders = opening * cost(net, m, net.surrenderRate(m), reserve[m]);
      double withLoadings = opening * cost(gross, m, net.surrenderRate(m), reserve[m]);
      double[] gains = {
        invested - onFirstOrder,
        onFirstOrder - withDeaths,
        withDeaths - withSurrenders,
        withSurrenders - withLoadings
      };
      for (int source = 0; source < SOURCES; source++) {
        int at = 2 * SOURCES * (m - 1) + source;
        double expected = gains[source] / net.discount(m);
        sums.add(at, expected);
        sums.add(at + SOURCES, expected * discounting.at(net.month(m)));
      }
    }
  }

  /** The price of a year's net payments and closing reserve, for a policy that begins the year. */
  private static double cost(Flows flows, int m, double surrenders, double reserve) {
    double q = flows.deathRate(m);
    double staying = flows.price(Leg.SURVIVAL, m) - flows.price(Leg.PREMIUM, m) + reserve;
    return q * flows.price(Leg.DEATH, m)
        + (1 - q) * (surrenders * flows.price(Leg.SURRENDER, m) + (1 - surrenders) * staying)
        + HeldReserve.instalments(flows, Leg.SURVIVAL, m)
        - HeldReserve.instalments(flows, Leg.PREMIUM, m);
  }
}
