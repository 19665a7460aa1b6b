package org.riserva.engine.template;

import static org.riserva.engine.template.Template.Kind.AMOUNT;
import static org.riserva.engine.template.Template.Kind.RATIO;
import static org.riserva.engine.template.Template.Kind.TOTAL;

import java.util.List;
import org.riserva.engine.ownfunds.OwnFunds;
import org.riserva.engine.ownfunds.Position;
import org.riserva.engine.ownfunds.Tiers;
import org.riserva.engine.solvency.Coverage;
import org.riserva.engine.solvency.Provisions;
import org.riserva.engine.solvency.StandardFormula;

/** S.23.01. */
final class OwnFundsTemplate {
  private static final String CODE = "S.23.01";

  private OwnFundsTemplate() {}

  static List<Template> of(StandardFormula result, Coverage coverage, Tiers forScr, Tiers forMcr) {
    OwnFunds funds = coverage.ownFunds();
    Template.Builder table =
        Template.builder(
            CODE,
            "Own funds",
            "C0010 Total",
            "C0020 Tier 1 unrestricted",
            "C0030 Tier 1 restricted",
            "C0040 Tier 2",
            "C0050 Tier 3");
    unrestricted(table, "R0010 Ordinary share capital", funds.shareCapital());
    unrestricted(table, "R0030 Share premium", funds.sharePremium());
    unrestricted(table, "R0040 Initial fund of a mutual", funds.initialFund());
    unrestricted(table, "R0070 Surplus funds", funds.surplusFunds());
    limited(table, "R0090 Preference shares", funds.preferenceShares());
    unrestricted(table, "R0130 Reconciliation reserve", funds.reconciliationReserve());
    limited(table, "R0140 Subordinated liabilities", funds.subordinatedDebt());
    double taxAssets = funds.netDeferredTaxAssets();
    table.row("R0160 Net deferred tax assets", taxAssets, null, null, null, taxAssets);
    tiers(table, TOTAL, "R0290 Basic own funds", funds.basic(), true);
    Tiers ancillary = funds.ancillary();
    for (String row : List.of("R0390 .Other ancillary own funds", "R0400 Ancillary own funds")) {
      table.row(row, ancillary.total(), null, null, ancillary.tier2(), ancillary.tier3());
    }
    tiers(table, AMOUNT, "R0500 Available for the SCR", funds.availableForScr(), true);
    tiers(table, AMOUNT, "R0510 Available for the MCR", funds.availableForMcr(), false);
    tiers(table, TOTAL, "R0540 Eligible for the SCR", forScr, true);
    tiers(table, TOTAL, "R0550 Eligible for the MCR", forMcr, false);
    table
        .row("R0580 SCR", result.scr())
        .row("R0600 MCR", result.mcr())
        .add(RATIO, "R0620 Ratio to the SCR", result.scrRatio())
        .add(RATIO, "R0640 Ratio to the MCR", result.mcrRatio());
    return List.of(table.build(), reconciliation(coverage, result.provisions()));
  }

  private static Template reconciliation(Coverage coverage, Provisions provisions) {
    double nonLife =
        provisions.sum(line -> line.value().line().nonLife() ? line.parts().expectedProfit() : 0);
    OwnFunds funds = coverage.ownFunds();
    double otherItems =
        funds.shareCapital()
            + funds.sharePremium()
            + funds.initialFund()
            + funds.surplusFunds()
            + funds.preferenceShares().total()
            + funds.netDeferredTaxAssets();
    return Template.builder(CODE, "Reconciliation reserve", "C0060 Amount")
        .row("R0700 Excess of assets over liabilities", coverage.balanceSheet().excess())
        .row("R0710 Own shares", coverage.balanceSheet().amount(Position.OWN_SHARES))
        .row("R0720 Foreseeable dividends", funds.foreseeableDividends())
        .row("R0730 Other basic own-fund items", otherItems)
        .total("R0760 Reconciliation reserve", funds.reconciliationReserve())
        .row(
            "R0770 Expected profit in future premiums, life", provisions.expectedProfit() - nonLife)
        .row("R0780 The same, non-life", nonLife)
        .total("R0790 Expected profit in future premiums", provisions.expectedProfit())
        .build();
  }

  private static void unrestricted(Template.Builder table, String heading, double amount) {
    table.row(heading, amount, amount);
  }

  private static void limited(Template.Builder table, String heading, Tiers tiers) {
    table.row(heading, tiers.total(), null, tiers.restricted(), tiers.tier2(), tiers.tier3());
  }

  private static void tiers(
      Template.Builder table, Template.Kind kind, String heading, Tiers tiers, boolean tier3) {
    table.add(
        kind,
        heading,
        tiers.total(),
        tiers.unrestricted(),
        tiers.restricted(),
        tiers.tier2(),
        tier3 ? tiers.tier3() : null);
  }
}
