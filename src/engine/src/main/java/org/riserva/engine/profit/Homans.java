package org.riserva.engine.profit;

import java.util.List;
import java.util.stream.IntStream;
import org.riserva.engine.contract.Terms;
import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.payment.Event;
import org.riserva.engine.payment.Moment;
import org.riserva.engine.payment.PaymentKind;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.Flows;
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
 * each step is one source of profit. Stopped premiums count with the surrenders, and so does all
 * that dynamic surrenders change.
 */
final class Homans {
  private static final int SOURCES = 4;

  private final int years;
  private final MonthlyDiscounts discounting;
  private final Measure traditional;
  private final Measure first;
  private final Measure firstBase;
  private final Measure second;
  private final Measure third;
  private final Measure thirdBase;
  private final Measure office;

  /** By year: the expected gains by source, and then their present values. */
  private final Series series;

  /** Takes the curve on which expected profits are discounted. */
  Homans(Plan plan, Rule rule, MonthlyDiscounts discounting) {
    this.discounting = discounting;
    years = plan.years();
    plan.keepWorkings();
    traditional = plan.measure(Experience.FIRST_ORDER, plan.central(), Rule.TRADITIONAL);
    first = yearByYear(plan, Experience.FIRST_ORDER, rule);
    firstBase = yearByYear(plan, Experience.FIRST_ORDER, Rule.BASE);
    second = yearByYear(plan, Experience.SECOND_ORDER, rule);
    third = yearByYear(plan, Experience.THIRD_ORDER, rule);
    thirdBase = yearByYear(plan, Experience.THIRD_ORDER, Rule.BASE);
    office = yearByYear(plan, Experience.OFFICE, rule);
    series = plan.series(2 * SOURCES * years, this::add);
  }

  /** Every step values the same policies, so premiums stop in each as they are expected to. */
  private static Measure yearByYear(Plan plan, Experience experience, Rule rule) {
    return plan.whereAsked(
        experience.withStops(Experience.THIRD_ORDER.stops()).eachYearAnew(), plan.central(), rule);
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
    Terms terms = policy.tariff().terms();
    Flows prudent = policy.flows(first);
    Flows realistic = policy.flows(second);
    Flows net = policy.flows(third);
    Flows gross = policy.flows(office);
    // What the insurer owes on an issuer's default is not part of the units, nor of the reserve.
    boolean unitsAlone = terms.product().linked() && !terms.link().annualGuarantee();
    Flows held = unitsAlone ? policy.flows(firstBase) : prudent;
    Flows heldDynamically =
        !policy.tariff().dynamic() ? held : unitsAlone ? policy.flows(thirdBase) : net;
    double opening = policy.policy().count();
    double invested = policy.value(traditional);
    double investedDynamically = invested;
    for (int m = 1; m <= policy.standing().years(); m++) {
      int end = net.endOfYear(m);
      double reserve = held.price(PaymentKind.RESERVE_HELD, end);
      double reserveLeft = heldDynamically.price(PaymentKind.RESERVE_HELD, end);
      double onFirstOrder = opening * (cost(prudent, m, reserve) + released(prudent, m));
      double withDeaths = opening * (cost(realistic, m, reserve) + released(realistic, m));
      double withSurrenders = opening * cost(net, m, reserveLeft);
      double withLoadings = opening * cost(gross, m, reserveLeft);
      double[] gains = {
        invested - onFirstOrder,
        onFirstOrder - withDeaths,
        withDeaths - withSurrenders + (investedDynamically - invested),
        withSurrenders - withLoadings
      };
      for (int source = 0; source < SOURCES; source++) {
        int at = 2 * SOURCES * (m - 1) + source;
        double expected = gains[source] / net.discount(Moment.END, end);
        sums.add(at, expected);
        sums.add(at + SOURCES, expected * discounting.at(net.timeline().month(end)));
      }
      opening *= net.probability(Event.ENTITLED, end);
      invested = opening * reserve;
      investedDynamically = opening * reserveLeft;
    }
  }

  /** The price of a year's net payments and closing reserve, for a policy that begins the year. */
  private static double cost(Flows flows, int m, double reserve) {
    double cost = flows.probability(Event.ENTITLED, flows.endOfYear(m)) * reserve;
    for (int index = 0; index < flows.payments().kinds(); index++) {
      PaymentKind kind = flows.payments().kind(index);
      cost += kind.leg().sign() * inYear(flows, kind, m);
    }
    return cost;
  }

  /** What it would cost on top if nobody stopped paying in the year. */
  private static double released(Flows flows, int m) {
    return inYear(flows, PaymentKind.RESERVE_RELEASED, m);
  }

  private static double inYear(Flows flows, PaymentKind kind, int m) {
    double sum = 0;
    for (int step = flows.endOfYear(m - 1) + 1; step <= flows.endOfYear(m); step++) {
      sum += flows.value(kind, step);
    }
    return sum;
  }
}
