package org.riserva.engine.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.riserva.engine.mortality.AgeRates;
import org.riserva.engine.mortality.ItalianTables;
import org.riserva.engine.mortality.PeriodTable;
import org.riserva.engine.mortality.ScaledTable;
import org.riserva.engine.valuation.Cover;
import org.riserva.engine.valuation.Offer;

/** The last value that each rule admits, and the first that it refuses. */
class ContractEdgesTest {
  private static final Tariff SINGLE = Offer.tariff(Product.ENDOWMENT, PremiumType.SINGLE, t -> {});
  private static final Tariff YEARLY =
      Offer.tariff(Product.ENDOWMENT, PremiumType.CONSTANT, t -> {});

  @Test
  void premiumsAreNeededWhileOneIsStillDue() {
    Consumer<Cover> unknown = c -> c.netPremium = null;

    assertThat(flaws(YEARLY, unknown.andThen(c -> c.premiumTerm = 7)))
        .containsExactly("net_premium", "gross_premium");
    assertThat(flaws(YEARLY, unknown.andThen(c -> c.premiumTerm = 6))).isEmpty();
    assertThat(flaws(YEARLY, c -> c.premiumTerm = 1)).isEmpty();
    assertThat(flaws(YEARLY, c -> c.premiumTerm = 0)).containsExactly("premium_term");
  }

  @Test
  void aSinglePremiumMayBeStatedOnlyForATermOfOneYear() {
    Consumer<Cover> stated = c -> c.netPremium = 70_000.0;

    assertThat(flaws(SINGLE, stated.andThen(c -> c.premiumTerm = 1))).isEmpty();
    assertThat(flaws(SINGLE, stated.andThen(c -> c.premiumTerm = 2)))
        .containsExactly("net_premium", "gross_premium");
  }

  @Test
  void aDefermentMustLeaveOnePayment() {
    Tariff annuity = Offer.tariff(Product.ANNUITY, PremiumType.SINGLE, t -> {});

    assertThat(flaws(annuity, c -> c.deferment = 19)).isEmpty();
    assertThat(flaws(annuity, c -> c.deferment = 20)).containsExactly("deferment");
  }

  @Test
  void selectionFactorsNeedAnAnnuityThatIsPaidFromIssue() {
    Consumer<Offer> selected =
        t -> t.second = ScaledTable.selected("S", ItalianTables.SI92, List.of(0.7));
    Tariff annuity = Offer.tariff(Product.ANNUITY, PremiumType.SINGLE, selected);
    Tariff convertible =
        Offer.tariff(
            Product.ENDOWMENT, PremiumType.SINGLE, selected.andThen(t -> t.conversionRate = 0.05));

    assertThat(flaws(annuity, c -> {})).isEmpty();
    assertThat(flaws(annuity, c -> c.deferment = 1)).containsExactly("deferment");
    assertThat(flaws(convertible, c -> {})).containsExactly("tariff");
  }

  @Test
  void coverMayRunFor128FurtherYears() {
    var ageless = new PeriodTable("LONG", AgeRates.ofDeathRates(0, new double[200]), null);
    Tariff tariff = Offer.tariff(Product.TERM, PremiumType.SINGLE, t -> t.first = ageless);

    assertThat(flaws(tariff, c -> c.term = 5 + 128)).isEmpty();
    assertThat(flaws(tariff, c -> c.term = 5 + 129)).containsExactly("term");
  }

  @Test
  void anAveragedPolicyNeedsItsAverageFromItsFirstAnniversary() {
    Tariff averaged =
        Offer.tariff(Product.INDEX_LINKED, PremiumType.SINGLE, t -> t.index = IndexLink.AVERAGE);

    assertThat(flaws(averaged, c -> c.months = 11)).isEmpty();
    assertThat(flaws(averaged, c -> c.months = 12)).containsExactly("index_average");
  }

  @Test
  void ratesOfZeroMeanNoSurrenderAndNoConversion() {
    assertThat(Surrender.level(0, 0.01).occurs()).isFalse();
    assertThat(new Surrender(List.of(0.0, 0.01), 0).occurs()).isTrue();
    assertThat(SINGLE.terms().simulated()).isFalse();
  }

  @Test
  void theInsurerKeepsAtLeastItsRetainedRate() {
    Participation share = new Participation(0.8, 0.01);

    assertThat(share.share(0.03)).isCloseTo(0.02, within(1e-15));
    assertThat(share.share(0.1)).isCloseTo(0.08, within(1e-15));
  }

  @Test
  void aDeathBenefitKeepsItsRatioToAnotherSumInsured() {
    Policy policy = Cover.policy(SINGLE, c -> c.deathBenefit = 40_000.0);

    assertThat(policy.with(150_000, 1).deathBenefit()).isEqualTo(60_000);
  }

  private static List<String> flaws(Tariff tariff, Consumer<Cover> changes) {
    return PolicyRules.flaws(Cover.policy(tariff, changes), Cover.DATE).stream()
        .map(Flaw::column)
        .toList();
  }
}
