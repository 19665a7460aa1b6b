package org.riserva.engine.valuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.riserva.engine.contract.Flaw;
import org.riserva.engine.contract.Participation;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PolicyRules;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.SuppliedFactors;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.contract.TariffRules;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.curve.LogLinearCurve;
import org.riserva.engine.mortality.AgeRates;
import org.riserva.engine.mortality.ItalianTables;
import org.riserva.engine.mortality.PeriodTable;
import org.riserva.engine.mortality.Sex;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.pricing.Rule;

/** Faults that users of similar software have reported. */
class KnownFaultsTest {
  private static final AgeRates TEN_AGES =
      AgeRates.ofSurvivors(0, 100, 90, 80, 70, 60, 50, 40, 30, 20, 10);

  @ParameterizedTest
  @ValueSource(ints = {0, 7, 108, 119})
  void deathsInTheTablesLastYearArePaid(int months) {
    Tariff tariff =
        Offer.tariff(
            Product.WHOLE_LIFE,
            PremiumType.SINGLE,
            t -> {
              t.first = new PeriodTable("TEN", TEN_AGES, null);
              t.second = t.first;
              t.scale = 0.5;
              t.technicalRate = 0;
            });
    Policy policy =
        Cover.policy(
            tariff,
            c -> {
              c.age = 0;
              c.term = null;
              c.months = months;
            });

    assertThat(Books.traditional(policy)).isCloseTo(100_000, within(1e-9));
    assertThat(
            Books.value(
                Books.flat(0, 0),
                128,
                policy,
                Experience.SECOND_ORDER.withMortalityFactor(0.8),
                Rule.FULL))
        .isCloseTo(100_000, within(1e-9));
  }

  @Test
  void policiesThatCannotBeValuedAreRefusedAndNotDropped() {
    Tariff tariff = Offer.tariff(Product.ENDOWMENT, PremiumType.SINGLE, t -> {});
    Tariff adults =
        Offer.tariff(
            Product.ENDOWMENT,
            PremiumType.SINGLE,
            t ->
                t.second = new PeriodTable("OLD", AgeRates.ofDeathRates(50, new double[50]), null));

    refused(Cover.policy(tariff, c -> c.months = -1), "issue_date", "after the valuation date");
    refused(Cover.policy(tariff, c -> c.months = 240), "term", "already matured, on 2026-09-30");
    refused(
        Cover.policy(adults, c -> {}), "birth_date", "at 45 the insured is younger than table OLD");
    refused(Cover.policy(adults, c -> c.sex = Sex.FEMALE), "sex", "no rates for this sex");
    refused(Cover.policy(tariff, c -> c.age = 104), "birth_date", "older than");
    refused(Cover.policy(tariff, c -> c.premiumTerm = 21), "premium_term", "longer than the term");
    refused(Cover.policy(tariff, c -> c.term = null), "term", "may have no term");
    refused(Cover.policy(tariff, c -> c.floor = 1.0), "guaranteed_amount", "only a linked policy");
  }

  @Test
  void combinationsOutsideTheModelAreRefusedByName() {
    Tariff monthly =
        Offer.tariff(
            Product.ANNUITY,
            PremiumType.RECURRING,
            t -> {
              t.renewalRate = 0.9;
              t.frequency = 12;
            });
    Tariff supplied =
        Offer.tariff(
            Product.ENDOWMENT,
            PremiumType.SINGLE,
            t -> t.participating().factors = new SuppliedFactors(List.of(0.97), List.of(0.96)));

    refused(Cover.policy(monthly, c -> {}), "frequency", "can only be valued yearly");
    refused(Cover.policy(supplied, c -> {}), "issue_date", "only on the policy's anniversary");
    refused(Cover.policy(supplied, c -> c.months = 60), "term", "factors for 15 years");
    assertThat(
            TariffRules.flaws(
                Offer.tariff(
                    Product.UNIT_LINKED, PremiumType.INDEXED, t -> t.conversionRate = 0.05)))
        .extracting(Flaw::column)
        .containsExactly("fund", "premium", "conversion_rate");
  }

  @Test
  void aRateShockKeepsTheMortalityScale() {
    Policy policy =
        Cover.policy(
            Offer.tariff(Product.TERM, PremiumType.SINGLE, t -> t.scale = 0.75),
            c -> c.months = 228);
    Plan plan = new Plan(Books.book(Books.MARKET, 128, List.of(policy)), Workers.SINGLE);
    Measure shocked =
        plan.measure(Experience.OFFICE, Books.MARKET.curveMovedTo(Curve.flat(0.05)), Rule.FULL);

    assertThat(plan.run(PolicyOutput.NONE).value(shocked))
        .isCloseTo(100_000 * 0.75 * ItalianTables.SI92.rates(Sex.MALE).at(59) / 1.05, within(1e-9));
  }

  @Test
  void negativeRatesAreNotFloored() {
    Curve curve = LogLinearCurve.ofSpotRates(new double[] {1, 5}, new double[] {-0.005, -0.005});
    Tariff tariff =
        Offer.tariff(
            Product.PURE_ENDOWMENT,
            PremiumType.SINGLE,
            t -> t.certain().participating().participation = new Participation(0, null));
    Policy policy = Cover.policy(tariff, c -> c.months = 120);

    assertThat(curve.discount(10)).isCloseTo(1.0514, within(5e-5));
    assertThat(
            Books.value(
                Books.MARKET.withCurve(curve), 1000, policy, Experience.FIRST_ORDER, Rule.FULL))
        .isCloseTo(105_140, within(5.0));
  }

  private static void refused(Policy policy, String column, String reason) {
    assertThat(PolicyRules.flaws(policy, Cover.DATE))
        .singleElement()
        .satisfies(
            flaw -> assertThat(flaw.column()).isEqualTo(column),
            flaw -> assertThat(flaw.reason()).contains(reason));
    assertThatThrownBy(() -> Books.traditional(policy)).hasMessageContaining(reason);
  }
}
