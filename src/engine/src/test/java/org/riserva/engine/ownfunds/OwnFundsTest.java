package org.riserva.engine.ownfunds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.engine.ownfunds.Accounts.Entry;
import org.riserva.engine.ownfunds.Accounts.Item;
import org.riserva.engine.regulation.Regime;
import org.riserva.engine.regulation.RuleSet;

class OwnFundsTest {
  private static final RuleSet RULES = RuleSet.of(Regime.RULES_2016);

  /** The SCR is 1,000 and the MCR 400. */
  @ParameterizedTest
  @CsvSource({
    "800, 100, 50, 50, 100 50 50, 100 50", // no limit binds
    "800, 300, 50, 0, 200 150 0, 200 80", // restricted tier 1 spills into tier 2
    "800, 0, 700, 100, 0 500 0, 0 80", // tier 2 takes all the room
    "800, 0, 0, 300, 0 0 150, 0 0", // tier 3 at 15%
    "800, 0, 420, 300, 0 420 80, 0 80", // tiers 2 and 3 at 50%
    "-100, 60, 0, 0, 0 60 0, 0 60" // no restricted tier 1 on a deficit
  })
  void tierLimits(
      double unrestricted, double restricted, double tier2, double tier3, String scr, String mcr) {
    Accounts accounts =
        new Accounts(
            List.of(
                new Entry(Item.SUBORDINATED_DEBT, restricted, Tier.RESTRICTED),
                new Entry(Item.SUBORDINATED_DEBT, tier2, Tier.TWO),
                new Entry(Item.DEFERRED_TAX_ASSETS, tier3, null)));
    var valued =
        Map.of(
            Position.CASH,
            5000 + unrestricted + restricted + tier2,
            Position.LIFE_BEST_ESTIMATE,
            5000.0);
    OwnFunds funds = OwnFunds.of(BalanceSheet.of(valued, accounts, 0, 0), accounts);

    assertTiers(funds.eligibleForScr(RULES, 1000), unrestricted, scr);
    assertTiers(funds.eligibleForMcr(RULES, 400), unrestricted, mcr + " 0");
  }

  @Test
  void theReconciliationReserveAndDerivedTax() {
    Accounts accounts =
        new Accounts(
            List.of(
                new Entry(Item.SHARE_CAPITAL, 100, null),
                new Entry(Item.PREFERENCE_SHARES, 20, Tier.RESTRICTED),
                new Entry(Item.OWN_SHARES, 10, null),
                new Entry(Item.FORESEEABLE_DIVIDENDS, 15, null),
                new Entry(Item.SUBORDINATED_DEBT, 60, null),
                new Entry(Item.ANCILLARY_FUNDS, 40, Tier.TWO),
                new Entry(Item.TAX_NET_ASSETS, 150, null)));
    var valued = Map.of(Position.CASH, 1000.0, Position.LIFE_BEST_ESTIMATE, 600.0);

    BalanceSheet sheet = BalanceSheet.of(valued, accounts, 0.25, 0);
    OwnFunds funds = OwnFunds.of(sheet, accounts);

    assertThat(sheet.netDeferredTaxLiability()).isEqualTo(0.25 * (350 - 150));
    assertThat(sheet.excess()).isEqualTo(300);
    assertThat(funds.reconciliationReserve()).isEqualTo(300 - 10 - 15 - 120);
    assertThat(funds.availableForScr()).isEqualTo(new Tiers(255, 20, 40, 0));
    assertThat(funds.availableForMcr()).isEqualTo(new Tiers(255, 20, 0, 0));
  }

  @Test
  void tiersAddUpOneByOne() {
    Tiers sum = new Tiers(1, 2, 4, 8).plus(new Tiers(16, 32, 64, 128));

    assertThat(sum).isEqualTo(new Tiers(17, 34, 68, 136));
    assertThat(sum.total()).isEqualTo(255);
  }

  @Test
  void otherAssetsAreTheLastAssetAndNetAssetsBelowThoseForTaxGiveATaxAsset() {
    Accounts accounts =
        new Accounts(
            List.of(
                new Entry(Item.OTHER_ASSETS, 700, null),
                new Entry(Item.TAX_NET_ASSETS, 180, null)));

    var valued = Map.of(Position.LIFE_BEST_ESTIMATE, 600.0);
    BalanceSheet sheet = BalanceSheet.of(valued, accounts, 0.25, 1000);
    BalanceSheet tested = BalanceSheet.of(valued, accounts, 0.25, 32);

    assertThat(sheet.assets()).isEqualTo(700 + 20);
    assertThat(sheet.liabilities()).isEqualTo(600);
    assertThat(OwnFunds.of(sheet, accounts).basic()).isEqualTo(new Tiers(100, 0, 0, 20));
    assertThat(tested.amount(Position.DEFERRED_TAX_ASSETS)).isEqualTo(8);
    assertThat(tested.unrecognisedTaxAssets()).isEqualTo(12);
  }

  private static void assertTiers(Tiers actual, double unrestricted, String others) {
    double[] expected =
        List.of((unrestricted + " " + others).split(" ", -1)).stream()
            .mapToDouble(Double::parseDouble)
            .toArray();
    assertThat(
            new double[] {
              actual.unrestricted(), actual.restricted(), actual.tier2(), actual.tier3()
            })
        .containsExactly(expected, within(1e-9));
  }
}
