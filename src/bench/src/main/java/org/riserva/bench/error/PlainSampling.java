package org.riserva.bench.error;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.riserva.engine.contract.Contract;
import org.riserva.engine.contract.Participation;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.Terms;
import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.market.Fund;
import org.riserva.engine.market.Market;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.payment.Moment;
import org.riserva.engine.payment.PaymentKind;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.simulation.PathBlock;
import org.riserva.engine.simulation.Shocks;
import org.riserva.engine.simulation.Simulation;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.Flows;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.PolicyOutput;

/**
 * The standard error that independent paths would leave in the first-order reserve. Each of the
 * engine's paths is, taken alone, a plain draw, so the spread of the portfolio's value from path to
 * path gives it. Whatever has a known price is left out of that spread, in plain sampling's favour.
 */
final class PlainSampling {
  private final List<ToDoubleFunction<Draw>> policies = new ArrayList<>();

  /** One path. */
  private record Draw(PathBlock block, int index, MonthlyDiscounts curve) {
    double deflator(int month) {
      return curve.at(month) * block.deflator(month)[index];
    }

    double level(Fund fund, int month) {
      return month <= 0 ? 1 : block.of(fund).growth(month)[index] / curve.at(month);
    }
  }

  private PlainSampling() {}

  static double standardError(Book book) {
    PlainSampling plain = new PlainSampling();
    Plan plan = new Plan(book, Workers.SINGLE);
    Measure today = plan.measure(Experience.FIRST_ORDER, plan.central(), Rule.TRADITIONAL);
    plan.series(
        0, (policy, series) -> plain.add(policy.standing(), policy.flows(today), book.market()));
    plan.run(PolicyOutput.NONE);

    Market market = book.market();
    Simulation simulation = book.simulation();
    double sum = 0;
    double squares = 0;
    for (int block = 0; block < simulation.blocks(); block++) {
      Shocks shocks = new Shocks(simulation, block, 12 * plan.years());
      PathBlock paths = new PathBlock(requireNonNull(market.rates()), market.equity(), shocks);
      for (int index = 0; index < paths.paths(); index++) {
        Draw draw = new Draw(paths, index, plan.central().discounts());
        double value =
            plain.policies.stream().mapToDouble(policy -> policy.applyAsDouble(draw)).sum();
        sum += value;
        squares += value * value;
      }
    }
    double paths = simulation.paths();
    return Math.sqrt((squares - sum * sum / paths) / (paths - 1) / paths);
  }

  private void add(Standing standing, Flows flows, Market market) {
    Terms terms = standing.terms();
    String name = terms.referenceFund();
    if (name == null) {
      return;
    }
    Fund fund = market.fund(name);
    List<PaymentKind> kinds =
        new ArrayList<>(List.of(PaymentKind.DEATH, PaymentKind.ANNUITY, PaymentKind.MATURITY));
    if (terms.premiumType() == PremiumType.INDEXED) {
      kinds.add(PaymentKind.PREMIUM);
    }
    double[] expected = new double[standing.years() + 1];
    for (int m = 1; m < expected.length; m++) {
      for (int step = flows.endOfYear(m - 1) + 1; step <= flows.endOfYear(m); step++) {
        for (PaymentKind kind : kinds) {
          expected[m] += kind.leg().sign() * flows.value(kind, step);
        }
      }
      expected[m] *= standing.policy().count() / flows.discount(Moment.END, flows.endOfYear(m));
    }
    Participation participation = terms.interest().participation();
    policies.add(
        draw ->
            participation == null
                ? put(standing, fund, expected, draw)
                : readjusted(standing, fund, participation, expected, draw));
  }

  private static double put(Standing standing, Fund fund, double[] expected, Draw draw) {
    Terms terms = standing.terms();
    double floor = standing.policy().floor() / standing.policy().sumInsured();
    double value = 0;
    for (int m = 1; m < expected.length; m++) {
      int month = standing.monthsTo(m);
      floor *= 1 + terms.interest().minimumRate();
      double units =
          draw.level(fund, month) * Math.pow(1 - terms.link().managementFee(), month / 12.0);
      value += expected[m] * draw.deflator(month) * Math.max(0, floor - units);
    }
    return value;
  }

  private static double readjusted(
      Standing standing, Fund fund, Participation participation, double[] expected, Draw draw) {
    Terms terms = standing.terms();
    Policy policy = standing.policy();
    Contract contract = new Contract(standing);
    double gone = Math.pow(1 + fund.recentReturn(), standing.month() / 12.0);
    double grown = 1;
    double value = 0;
    for (int m = 1; m < expected.length; m++) {
      int month = standing.monthsTo(m);
      double earned =
          (m == 1 ? gone : 1) * draw.level(fund, month) / draw.level(fund, month - 12) - 1;
      double credited = Math.max(participation.share(earned), terms.interest().minimumRate());
      double unpaid = contract.notReadjusted(12 * (standing.duration() + m)) / policy.sumInsured();
      grown +=
          (grown - unpaid)
              * (credited - terms.interest().technicalRate())
              / (1 + terms.interest().technicalRate());
      value += expected[m] * draw.deflator(month) * (grown - unpaid);
    }
    return value;
  }
}
