package org.riserva.engine.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.asset.Bond;
import org.riserva.engine.asset.Treatment;
import org.riserva.engine.capital.RealWorld;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.market.Market;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.valuation.Books;
import org.riserva.engine.valuation.Cover;
import org.riserva.engine.valuation.Offer;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.PolicyOutput;

class SensitivitiesTest {
  private static final RealWorld REAL = new RealWorld(0.0315, 0.06, null);
  private static final Tariff SURE =
      Offer.tariff(Product.PURE_ENDOWMENT, PremiumType.SINGLE, Offer::certain);

  @ParameterizedTest
  @CsvSource({"1,11,0.024", "10,0,0.024", "20,65,0.024", "40,3,0.024", "10,0,0"})
  void aFixedPaymentsStochasticDurationIsItsMaturity(int term, int months, double start) {
    Market market = new Market(Books.CURVE, Books.RATES.startingAt(start), null, List.of());
    Sensitivities.Parts parts =
        parts(
            market,
            Cover.policy(
                SURE,
                c -> {
                  c.term = term;
                  c.months = months;
                }));
    assertThat(parts.survival().duration()).isCloseTo(term - months / 12.0, within(1e-7));
    assertThat(parts.survival().delta()).isZero();
    assertThat(parts.premiums()).isEqualTo(new Exposure(0, null, null, null, "its price is zero"));
  }

  @Test
  void unitsMoveAsTheirFund() {
    Tariff units = Offer.tariff(Product.UNIT_LINKED, PremiumType.SINGLE, t -> t.fund = Offer.MIXED);
    Exposure benefits = parts(Books.MARKET, Cover.policy(units, c -> {})).benefits();
    assertThat(benefits.delta()).isCloseTo(0.2, within(1e-12));
    assertThat(benefits.rateSensitivity())
        .isCloseTo(0.8 * Books.RATES.sensitivity(4), within(1e-5));
  }

  @Test
  void aMaturityGuaranteeHasTheBlackScholesDelta() {
    Tariff units =
        Offer.tariff(
            Product.UNIT_LINKED,
            PremiumType.SINGLE,
            t -> {
              t.certain().fund = Offer.SHARES;
              t.technicalRate = 0;
            });
    Exposure benefits =
        parts(
                Books.flat(0.03, 0.2),
                Cover.policy(
                    units,
                    c -> {
                      c.term = 4;
                      c.months = 0;
                      c.floor = 100_000.0;
                    }))
            .benefits();
    double d1 = (4 * Math.log(1.03) + 0.08) / 0.4;
    assertThat(benefits.delta() * benefits.value())
        .isCloseTo(
            100_000 * new NormalDistribution().cumulativeProbability(d1), withinPercentage(0.5));
  }

  @Test
  void saysWhyADurationDoesNotExist() {
    Plan plan = new Plan(Books.book(Books.MARKET, 128, List.of()), Workers.SINGLE);
    Derivatives derivatives = new Derivatives(plan, Books.RATES);
    Exposure geared = derivatives.of(move -> Math.pow(move.scenario().curve().discount(20), 2));
    assertThat(geared.duration()).isNull();
    assertThat(geared.noDuration()).contains("any maturity");
    assertThat(geared.rateSensitivity()).isCloseTo(2 * Books.RATES.sensitivity(20), within(1e-9));
    assertThat(derivatives.of(move -> 1 / move.scenario().curve().discount(1)).noDuration())
        .contains("rises");
  }

  @Test
  void aMatchingBondLeavesNoGapAndNoNetRisk() {
    AssetLiability table = table(REAL, bond());
    assertThat(table.bonds().duration()).isCloseTo(10, within(1e-8));
    assertThat(table.gap().duration()).isCloseTo(0, within(1e-8));
    assertThat(table.netted().total()).isCloseTo(0, within(1e-6));

    // Over ten days the rate is all but normal, with deviation ν √(x t).
    double move = 2.3263 * 0.06 * Math.sqrt(0.024 * 0.04);
    AssetLiability.Loss alone = table.investmentsAlone().interest();
    assertThat(alone.move()).isCloseTo(move, withinPercentage(5));
    assertThat(alone.valueAtRisk())
        .isCloseTo(
            table.bonds().value() * -Math.expm1(-Books.RATES.sensitivity(10) * alone.move()),
            within(1e-6));
  }

  @Test
  void sharesAgainstAFixedBenefitLoseWhenTheIndexAndTheRateFall() {
    AssetLiability table =
        table(
            REAL, asset(AssetType.EQUITY_TYPE1, 60_000, null), asset(AssetType.CASH, 20_000, null));
    double fall = -Math.expm1((0.06 - 0.02) * 0.04 - 2.326347874 * 0.2 * 0.2);
    assertThat(table.investments().delta()).isCloseTo(0.75, within(1e-12));
    assertThat(table.gap().duration()).isCloseTo(-10, within(1e-8));
    assertThat(table.investmentsAlone().total()).isCloseTo(60_000 * fall, within(1e-4));
    assertThat(table.netted().interest().move()).isNegative();
    assertThat(table.netted().total())
        .isCloseTo(60_000 * fall + table.netted().interest().benefits(), within(1e-4));
  }

  @Test
  void aRiskWithoutItsParametersIsAbsentAndNotZero() {
    AssetLiability table =
        table(new RealWorld(0.03, null, null), asset(AssetType.EQUITY_TYPE1, 1, null));
    assertThat(table.netted().interest()).isNotNull();
    assertThat(table.netted().equity()).isNull();
    assertThat(table.netted().total()).isNull();
  }

  /** One premium of 4,000 is due in a year, and 100,000 in two. */
  @Test
  void futurePremiumsAreAnAssetThatMovesWithTheRate() {
    Tariff yearly = Offer.tariff(Product.PURE_ENDOWMENT, PremiumType.CONSTANT, Offer::certain);
    AssetLiability table = table(Cover.policy(yearly, c -> c.months = 216), REAL);
    double premium = 4000 * Books.CURVE.discount(1);
    double benefit = 100_000 * Books.CURVE.discount(2);
    AssetLiability.Loss loss = table.netted().interest();
    DoubleUnaryOperator rise = years -> Math.expm1(-Books.RATES.sensitivity(years) * loss.move());

    assertThat(table.gap().value()).isCloseTo(premium - benefit, within(1e-7));
    assertThat(loss.valueAtRisk())
        .isCloseTo(benefit * rise.applyAsDouble(2) - premium * rise.applyAsDouble(1), within(1e-7));
  }

  @Test
  void unitsThatAreNotHeldLoseWhenTheIndexRises() {
    Tariff units =
        Offer.tariff(Product.UNIT_LINKED, PremiumType.SINGLE, t -> t.fund = Offer.SHARES);
    double rise = Math.expm1((0.06 - 0.02) * 0.04 + 2.326347874 * 0.2 * 0.2);

    AssetLiability.Loss loss = table(Cover.policy(units, c -> {}), REAL).netted().equity();

    assertThat(loss.move()).isCloseTo(rise, within(1e-9));
    assertThat(loss.valueAtRisk()).isCloseTo(100_000 * rise, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"0.5, 10", "1, 10", "0.99, 0"})
  void aValueAtRiskNeedsALevelAboveHalfAndAHorizon(double level, int days) {
    assertThatThrownBy(() -> new Confidence(level, days))
        .isInstanceOf(IllegalArgumentException.class);
  }

  private static Sensitivities.Parts parts(Market market, Policy policy) {
    Plan plan = new Plan(Books.book(market, 8192, List.of(policy)), Workers.SINGLE);
    SensitivityAnalysis analysis = new SensitivityAnalysis(plan, market.oneFactor());
    return analysis.results(plan.run(PolicyOutput.NONE)).tariffs().get(0).parts();
  }

  /** The assets beside a sure payment of 100,000 in ten years. */
  private static AssetLiability table(RealWorld real, Asset... assets) {
    return table(Cover.policy(SURE, c -> c.months = 120), real, assets);
  }

  private static AssetLiability table(Policy policy, RealWorld real, Asset... assets) {
    Plan plan = new Plan(Books.book(Books.MARKET, 128, List.of(policy)), Workers.SINGLE);
    var analysis =
        new AssetLiabilityAnalysis(plan, Books.RATES, real, List.of(assets), Confidence.DEFAULT);
    return analysis.results(plan.run(PolicyOutput.NONE));
  }

  private static Asset bond() {
    return asset(
        AssetType.GOVERNMENT_BOND,
        100_000 * Books.CURVE.discount(10),
        new Bond(100_000, 0, Cover.DATE.plusYears(10)));
  }

  private static Asset asset(AssetType type, double value, Bond bond) {
    return new Asset(
        type.name(), null, type, Treatment.ORDINARY, null, "EUR", value, bond, null, null);
  }
}
