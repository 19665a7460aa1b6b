package org.riserva.engine.run;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.capital.RealWorld;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.market.BookFund;
import org.riserva.engine.market.Cir;
import org.riserva.engine.market.ConsumerPrices;
import org.riserva.engine.market.Equity;
import org.riserva.engine.market.Fund;
import org.riserva.engine.market.G2;
import org.riserva.engine.market.HullWhite;
import org.riserva.engine.market.Management;
import org.riserva.engine.market.Market;
import org.riserva.engine.market.Property;
import org.riserva.engine.simulation.GivenScenarios;
import org.riserva.engine.simulation.ScenarioLayout;

/**
 * The assumptions of a run, repeated for its readers.
 *
 * @param curve today's curve at a choice of maturities
 * @param curveFromModel whether it is the CIR model's own, for want of a given one
 * @param rates null unless the rate model is CIR, and likewise for the other two
 * @param scenarios null unless the user's own replace the models' paths
 */
public record Assumptions(
    List<CurvePoint> curve,
    boolean curveFromModel,
    @Nullable Cir rates,
    @Nullable Equity equity,
    @Nullable Inflation inflation,
    List<Fund> funds,
    RealWorld realWorld,
    double expenseInflation,
    List<AtBookValue> bookFunds,
    @Nullable HullWhite hullWhite,
    @Nullable G2 g2,
    @Nullable Property property,
    @Nullable ScenarioLayout scenarios) {

  /** The results of engine 0.1.0 lack the funds at book value. */
  public Assumptions {
    bookFunds = Objects.requireNonNullElse(bookFunds, List.of());
  }

  /** A {@link BookFund} without its assets. */
  public record AtBookValue(
      String name,
      double recentReturn,
      double profitReserve,
      double dividendYield,
      double rentalYield,
      Management management) {
    static AtBookValue of(BookFund fund) {
      return new AtBookValue(
          fund.name(),
          fund.recentReturn(),
          fund.profitReserve(),
          fund.dividendYield(),
          fund.rentalYield(),
          fund.management());
    }
  }

  private static final int[] MATURITIES = {1, 2, 3, 4, 5, 7, 10, 15, 20, 25, 30, 40, 50, 60};

  /** The spot rate with annual compounding, and the discount factor. */
  public record CurvePoint(int years, double rate, double discount) {}

  /** The parameters of {@link ConsumerPrices}. */
  public record Inflation(
      List<CurvePoint> realCurve,
      double realSpeed,
      double realVolatility,
      double realCorrelation,
      double volatility,
      double recent) {}

  public static Assumptions of(Inputs inputs) {
    Market market = inputs.book().market();
    ConsumerPrices prices = market.prices();
    GivenScenarios given = inputs.book().simulation().given();
    return new Assumptions(
        points(market.curve()),
        market.curve() instanceof Cir,
        market.rates() instanceof Cir cir ? cir : null,
        market.equity(),
        prices == null
            ? null
            : new Inflation(
                points(prices.realCurve()),
                prices.realSpeed(),
                prices.realVolatility(),
                prices.realCorrelation(),
                prices.volatility(),
                prices.recentReturn()),
        market.funds(),
        inputs.realWorld(),
        inputs.book().expenseInflation(),
        market.bookFunds().stream().map(AtBookValue::of).toList(),
        market.rates() instanceof HullWhite hullWhite ? hullWhite : null,
        market.rates() instanceof G2 g2 ? g2 : null,
        market.property(),
        given == null ? null : given.layout());
  }

  private static List<CurvePoint> points(Curve curve) {
    return Arrays.stream(MATURITIES)
        .mapToObj(years -> new CurvePoint(years, curve.spotRate(years), curve.discount(years)))
        .toList();
  }
}
