package org.riserva.engine.revaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.contract.Expenses;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.contract.TariffAssumptions;
import org.riserva.engine.extrapolation.RiskFreeTerms;
import org.riserva.engine.fund.Funds;
import org.riserva.engine.market.Market;
import org.riserva.engine.projection.RandomContracts;
import org.riserva.engine.regulation.ParameterOverride;
import org.riserva.engine.regulation.Regime;
import org.riserva.engine.scr.Scenario;
import org.riserva.engine.solvency.ProvisionInputs;
import org.riserva.engine.solvency.Provisions;
import org.riserva.engine.solvency.SolvencyInputs;
import org.riserva.engine.solvency.StandardFormula;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Books;
import org.riserva.engine.valuation.reinsurance.Treaty;

/**
 * Random contracts without expenses, ceded whole on original terms to a reinsurer that cannot fail.
 * The insurer is then left with nothing of them, today or in any later year.
 */
class FullCessionTest {
  private static final Offset<Double> NOTHING = within(1e-5);

  @Property(tries = 3, seed = "17", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void noLifeChargeNoMarketChargeAndNoRiskMarginIsLeft(@ForAll long seed) {
    RandomContracts random = new RandomContracts(seed);
    List<Policy> policies = new ArrayList<>();
    for (String name : List.of("A", "B", "C", "D")) {
      Policy drawn = name.equals("A") ? random.linked() : random.readjusted();
      policies.add(drawn.under(tariff -> free(tariff, name)));
    }
    assertNothingLeft(Books.book(Books.MARKET, 128, policies), List.of());
  }

  @Test
  void norInAFundAtBookValueWithDynamicSurrenders() {
    List<Policy> drawn =
        new RandomContracts(5)
            .alike(
                2,
                offer -> {
                  offer.participating().fund = Funds.SEGREGATED;
                  offer.inflationLinked = false;
                  offer.dynamic = Funds.CORRIDOR;
                });
    Tariff tariff = free(drawn.get(0).tariff(), "A");
    List<Asset> assets = Funds.assets(250_000);
    Market market = Funds.market(Books.MARKET, Funds.MANAGED, 5000, assets);

    assertNothingLeft(
        Books.book(market, 128, drawn.stream().map(one -> one.under(any -> tariff)).toList()),
        assets);
  }

  private static void assertNothingLeft(Book book, List<Asset> assets) {
    StandardFormula kept = Books.close(book, inputs(assets, List.of())).standardFormula();
    StandardFormula ceded = Books.close(book, inputs(assets, book.tariffs())).standardFormula();

    assertThat(kept.life().net().total()).isGreaterThan(1);
    assertThat(ceded.bestEstimate()).isEqualTo(kept.bestEstimate());
    assertThat(ceded.life().gross().catastrophe()).isCloseTo(0, NOTHING);
    assertThat(ceded.provisions().sum(Provisions.Line::recoverables))
        .isCloseTo(ceded.bestEstimate(), NOTHING);
    assertThat(ceded.provisions().netDiscretionary()).isCloseTo(0, NOTHING);
    assertThat(ceded.provisions().capitalAtRisk()).isCloseTo(0, NOTHING);
    assertThat(ceded.provisions().reinsurers().get(0).riskMitigation())
        .isCloseTo(kept.life().gross().total(), NOTHING);
    assertThat(ceded.riskMargin()).isCloseTo(0, NOTHING);
    for (int i = 0; i < ceded.scenarios().size(); i++) {
      Scenario own = kept.scenarios().get(i);
      Scenario with = ceded.scenarios().get(i);
      double onAssets = own.assetsBefore() - own.assetsAfter();
      double lost = with.assetsBefore() - with.assetsAfter() - with.liabilitiesBefore();
      assertThat(lost + with.liabilitiesAfterNet()).as("%s", with).isCloseTo(onAssets, NOTHING);
      assertThat(lost + with.liabilitiesAfterGross()).as("%s", with).isCloseTo(onAssets, NOTHING);
    }
    for (Provisions.Line line : ceded.provisions().lines()) {
      assertThat(line.years())
          .allSatisfy(
              year ->
                  assertThat(year.recoverables())
                      .isCloseTo(
                          year.guaranteed() + year.discretionary() - year.premiums(), NOTHING));
    }
  }

  private static Tariff free(Tariff tariff, String name) {
    TariffAssumptions assumed = tariff.assumptions();
    return new Tariff(
        name,
        tariff.terms(),
        new TariffAssumptions(
            assumed.mortality(),
            assumed.maleShare(),
            assumed.behaviour(),
            Expenses.NONE,
            null,
            assumed.solvency()));
  }

  private static SolvencyInputs inputs(List<Asset> assets, List<Tariff> ceded) {
    List<Treaty> treaties =
        ceded.stream()
            .map(
                tariff ->
                    new Treaty(
                        "All",
                        "Re",
                        tariff.name(),
                        Treaty.Type.QUOTA_SHARE,
                        1,
                        0,
                        Treaty.Premiums.ORIGINAL,
                        0,
                        0))
            .toList();
    var sure =
        new ParameterOverride(Regime.RULES_2016, "default.probability", "unrated", 0, "Sure");
    return new SolvencyInputs(
        assets,
        null,
        null,
        0.0,
        SolvencyInputs.Business.UNKNOWN,
        SolvencyInputs.Supplied.NONE,
        List.of(sure),
        RiskFreeTerms.AS_GIVEN,
        new ProvisionInputs(treaties, List.of(), List.of(), false));
  }
}
