package org.riserva.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.riserva.engine.analysis.AnalysisOptions;
import org.riserva.engine.calibration.BondOptions;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.market.Equity;
import org.riserva.engine.market.G2;
import org.riserva.engine.market.HullWhite;
import org.riserva.engine.market.InterestModel;
import org.riserva.engine.market.Market;
import org.riserva.engine.mortality.ItalianTables;
import org.riserva.engine.mortality.Sex;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.risk.Confidence;
import org.riserva.engine.run.Engine;
import org.riserva.engine.run.Inputs;
import org.riserva.engine.run.Results;
import org.riserva.engine.solvency.SolvencyInputs;
import org.riserva.engine.valuation.Books;
import org.riserva.engine.valuation.Cover;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.NotComputed;
import org.riserva.engine.valuation.Offer;
import org.riserva.engine.valuation.PolicyOutput;

/** What leans on the rate model, under Hull-White and G2++. */
class GaussianRatesTest {
  private static final HullWhite HULL_WHITE = HullWhite.on(Books.CURVE, 0.03, 0.008);
  private static final G2 TWO_FACTORS = new G2(0.5, 0.01, 0.03, 0.009, -0.7);

  private static Market market(InterestModel rates) {
    return new Market(Books.CURVE, rates, new Equity(0.2, -0.4), Books.MARKET.funds());
  }

  /** A sure 100,000 in ten years. */
  private static Policy bond(Consumer<Offer> changes) {
    Tariff tariff =
        Offer.tariff(
            Product.PURE_ENDOWMENT,
            PremiumType.SINGLE,
            t -> {
              t.certain().expense = 0;
              changes.accept(t);
            });
    return Cover.policy(tariff, c -> c.months = 120);
  }

  private static Results close(InterestModel rates, Policy policy) {
    AnalysisOptions options =
        new AnalysisOptions(
            true, true, Confidence.DEFAULT, 0.03, false, null, false, true, List.of());
    Inputs plain =
        Books.inputs(Books.book(market(rates), 128, List.of(policy)), SolvencyInputs.NONE);
    return Engine.run(
        new Inputs("E", "EUR", plain.book(), plain.realWorld(), null, plain.solvency(), options),
        Workers.SINGLE,
        PolicyOutput.NONE);
  }

  @Test
  void hullWhitesInterestCapitalIsTheNormalQuantileOfTheShortRate() {
    double deviation = 0.008 * Math.sqrt((1 - Math.exp(-0.06)) / 0.06);
    double fall = 2.5758293 * deviation - (0.0315 - Math.log(1.023)) * (1 - Math.exp(-0.03));
    double sensitivity = (1 - Math.exp(-0.3)) / 0.03;

    Results results = close(HULL_WHITE, bond(t -> {}));

    assertThat(results.riskCapital().interest())
        .isCloseTo(100_000 / Math.pow(1.029, 10) * Math.expm1(sensitivity * fall), within(0.01));
    assertThat(results.analyses().sensitivities().portfolio().benefits().duration())
        .isCloseTo(10, within(1e-6));
    assertThat(results.analyses().runOff().model()).isEqualTo("Hull-White");
  }

  @Test
  void whatMovesOneFactorSaysThatG2HasTwo() {
    Results results = close(TWO_FACTORS, bond(Offer::participating));

    assertThat(results.riskCapital().interest()).isNull();
    assertThat(
            Stream.concat(
                results.notComputed().stream(), results.analyses().notComputed().stream()))
        .filteredOn(missing -> missing.reason().endsWith("G2++ has two"))
        .extracting(NotComputed::figure)
        .containsExactly("riskCapital.interest", "sensitivities", "assetLiability", "runOff.cir");
  }

  /** Hull-White is G2++ with a first factor that does not move. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.01})
  void annuityConversionIsAnOptionOnTheAnnuitysBonds(double first) {
    G2 model = new G2(0.5, first, 0.03, 0.009, -0.7);
    Market market = market(first == 0 ? HullWhite.on(Books.CURVE, 0.03, 0.009) : model);
    Tariff tariff =
        Offer.tariff(Product.PURE_ENDOWMENT, PremiumType.SINGLE, t -> t.conversionRate = 0.06);
    Tariff without = Offer.tariff(Product.PURE_ENDOWMENT, PremiumType.SINGLE, t -> {});
    double[] payments = new double[ItalianTables.SI92.rates(Sex.MALE).lastAge() - 60];
    double alive = 1;
    for (int k = 0; k < payments.length; k++) {
      alive *= 1 - 0.75 * ItalianTables.SI92.rates(Sex.MALE).at(60 + k);
      payments[k] = 0.06 * alive;
    }
    ToDoubleFunction<Tariff> value =
        t ->
            Books.value(
                market,
                16_384,
                Cover.policy(t, c -> c.months = 120),
                Experience.SECOND_ORDER,
                Rule.FULL);
    double plain = value.applyAsDouble(without);

    double option = (value.applyAsDouble(tariff) / plain - 1) * Books.CURVE.discount(10);

    assertThat(option)
        .isCloseTo(BondOptions.price(model, Books.CURVE, 10, payments, 1), withinPercentage(1.5));
  }

  @Test
  void equityIsCorrelatedWithTheSumOfTheTwoFactors() {
    Simulation simulation = new Simulation(65_536, 2);
    double variance = 0;
    double covariance = 0;
    for (int block = 0; block < simulation.blocks(); block++) {
      Paths paths =
          new PathBlock(TWO_FACTORS, new Equity(0.2, -0.4), new Shocks(simulation, block, 1));
      for (int i = 0; i < paths.paths(); i++) {
        variance += 12 * paths.rate(1)[i] * paths.rate(1)[i] / simulation.paths();
        covariance += 12 * paths.rate(1)[i] * Math.log(paths.equity(1)[i]) / simulation.paths();
      }
    }
    // Each term of σ² + η² + 2ρση decays over the month.
    double expected =
        12
            * (1e-4 * -Math.expm1(-1 / 12.0)
                + 8.1e-5 * -Math.expm1(-0.005) / 0.06
                - 1.26e-4 * -Math.expm1(-0.53 / 12) / 0.53);
    assertThat(variance).isCloseTo(expected, withinPercentage(2.5));
    assertThat(covariance / Math.sqrt(variance) / 0.2).isCloseTo(-0.4, within(0.02));
  }

  /** Two equal factors that move as one are one factor with their volatilities added. */
  @Test
  void g2OfTwoEqualFactorsIsHullWhiteForEveryKindOfGuarantee() {
    Tariff units =
        Offer.tariff(
            Product.UNIT_LINKED,
            PremiumType.SINGLE,
            t -> {
              t.fund = Offer.MIXED;
              t.technicalRate = 0;
            });
    Tariff savings = Offer.tariff(Product.ENDOWMENT, PremiumType.CONSTANT, Offer::participating);
    for (Policy policy :
        List.of(Cover.policy(units, c -> c.floor = 150_000.0), Cover.policy(savings, c -> {}))) {
      Results one = close(HULL_WHITE, policy);
      Results two = close(new G2(0.03, 0.003, 0.03, 0.005, 1), policy);

      assertThat(two.reserves().firstOrder())
          .isCloseTo(one.reserves().firstOrder(), withinPercentage(1e-6));
      assertThat(two.analyses().fairPricing().tariffs())
          .usingRecursiveComparison()
          .withEqualsForType((x, y) -> Math.abs(x - y) < 1e-6, Double.class)
          .isEqualTo(one.analyses().fairPricing().tariffs());
      assertThat(two.analyses().surrenderOption().notValued()).isEmpty();
    }
  }
}
