package org.riserva.engine.valuation;

import java.util.Comparator;
import java.util.List;
import org.riserva.engine.capital.RealWorld;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.curve.LogLinearCurve;
import org.riserva.engine.market.Cir;
import org.riserva.engine.market.ConsumerPrices;
import org.riserva.engine.market.Equity;
import org.riserva.engine.market.Market;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.run.Engine;
import org.riserva.engine.run.Inputs;
import org.riserva.engine.run.Results;
import org.riserva.engine.simulation.Simulation;
import org.riserva.engine.solvency.SolvencyInputs;

/** Markets and one-line valuations for tests. */
public final class Books {
  public static final Cir RATES = new Cir(0.2, 0.035, 0.06, 0.024);
  public static final Curve CURVE =
      LogLinearCurve.ofSpotRates(
          new double[] {1, 5, 10, 30}, new double[] {0.023, 0.027, 0.029, 0.031});
  public static final Market MARKET =
      new Market(
          CURVE,
          RATES,
          new Equity(0.2, -0.1),
          List.of(Offer.MIXED, Offer.SHARES, Offer.BONDS),
          new ConsumerPrices(Curve.flat(0.008), 0.1, 0.007, 0.5, 0.012, 0.025));

  private Books() {}

  /** A sure rate, with annual compounding, and equity of this volatility. */
  public static Market flat(double rate, double equityVolatility) {
    return new Market(
        Curve.flat(rate),
        new Cir(0.2, 0.03, 0, 0.03),
        new Equity(equityVolatility, 0),
        MARKET.funds());
  }

  public static Book book(Market market, int paths, List<Policy> policies) {
    List<Tariff> tariffs =
        policies.stream()
            .map(Policy::tariff)
            .distinct()
            .sorted(Comparator.comparing(Tariff::name))
            .toList();
    return new Book(
        Cover.DATE, market, tariffs, Portfolio.of(policies), new Simulation(paths, 7), 0.02);
  }

  public static double value(
      Market market, int paths, Policy policy, Experience experience, Rule rule) {
    Plan plan = new Plan(book(market, paths, List.of(policy)), Workers.SINGLE);
    Measure measure = plan.measure(experience, plan.central(), rule);
    return plan.run(PolicyOutput.NONE).value(measure);
  }

  public static double traditional(Policy policy) {
    return value(MARKET, 128, policy, Experience.FIRST_ORDER, Rule.TRADITIONAL);
  }

  public static Results close(Book book, Workers workers) {
    return Engine.run(inputs(book, SolvencyInputs.NONE), workers, PolicyOutput.NONE);
  }

  public static Results close(Book book, SolvencyInputs solvency) {
    return Engine.run(inputs(book, solvency), Workers.SINGLE, PolicyOutput.NONE);
  }

  public static Inputs inputs(Book book, SolvencyInputs solvency) {
    return new Inputs("Test", "EUR", book, new RealWorld(0.0315, 0.06, 0.03), null, solvency);
  }
}
