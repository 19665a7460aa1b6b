package org.riserva.engine.template;

import java.util.EnumSet;
import org.riserva.engine.ownfunds.BalanceSheet;
import org.riserva.engine.ownfunds.Position;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.solvency.Provisions;

/** S.02.01, without the statutory column. */
final class BalanceSheetTemplate {
  private BalanceSheetTemplate() {}

  static Template of(BalanceSheet sheet, Provisions provisions) {
    boolean health =
        provisions.lines().stream().anyMatch(line -> line.value().line() == LineOfBusiness.HEALTH);
    boolean nonLife = provisions.lines().stream().anyMatch(line -> line.value().line().nonLife());
    return Template.builder("S.02.01", "Balance sheet", "C0010 Solvency II value")
        .row("R0030 Intangible assets", sheet.amount(Position.INTANGIBLES))
        .row("R0040 Deferred tax assets", sheet.amount(Position.DEFERRED_TAX_ASSETS))
        .row("R0060 Property for own use", sheet.amount(Position.OWN_USE_PROPERTY))
        .row(
            "R0070 Investments",
            span(sheet, Position.PROPERTY, Position.DEPOSITS)
                + span(sheet, Position.STRUCTURED_NOTES, Position.COLLECTIVE_FUNDS))
        .row("R0080 .Property", sheet.amount(Position.PROPERTY))
        .row("R0090 .Participations", sheet.amount(Position.PARTICIPATIONS))
        .row("R0100 .Equities", span(sheet, Position.LISTED_EQUITIES, Position.UNLISTED_EQUITIES))
        .row("R0110 ..Listed", sheet.amount(Position.LISTED_EQUITIES))
        .row("R0120 ..Unlisted", sheet.amount(Position.UNLISTED_EQUITIES))
        .row(
            "R0130 .Bonds",
            span(sheet, Position.GOVERNMENT_BONDS, Position.CORPORATE_BONDS)
                + span(sheet, Position.STRUCTURED_NOTES, Position.COLLATERALISED_SECURITIES))
        .row("R0140 ..Government", sheet.amount(Position.GOVERNMENT_BONDS))
        .row("R0150 ..Corporate", sheet.amount(Position.CORPORATE_BONDS))
        .row("R0160 ..Structured notes", sheet.amount(Position.STRUCTURED_NOTES))
        .row("R0170 ..Collateralised securities", sheet.amount(Position.COLLATERALISED_SECURITIES))
        .row("R0180 .Collective investment undertakings", sheet.amount(Position.COLLECTIVE_FUNDS))
        .row("R0190 .Derivatives", sheet.amount(Position.DERIVATIVE_ASSETS))
        .row("R0200 .Deposits", sheet.amount(Position.DEPOSITS))
        .row("R0220 Assets held for linked contracts", sheet.amount(Position.LINKED_ASSETS))
        .row(
            "R0230 Loans and mortgages",
            sheet.amount(Position.LOANS) + sheet.amount(Position.MORTGAGES))
        .row("R0250 .Loans and mortgages to individuals", sheet.amount(Position.MORTGAGES))
        .row("R0260 .Other loans and mortgages", sheet.amount(Position.LOANS))
        .row(
            "R0270 Reinsurance recoverables",
            span(sheet, Position.LIFE_RECOVERABLES, Position.LINKED_RECOVERABLES)
                + span(sheet, Position.HEALTH_RECOVERABLES, Position.NON_LIFE_RECOVERABLES))
        .rowIf(
            nonLife,
            "R0280 .Non-life and health like it",
            span(sheet, Position.HEALTH_NON_LIFE_RECOVERABLES, Position.NON_LIFE_RECOVERABLES))
        .rowIf(nonLife, "R0290 ..Non-life", sheet.amount(Position.NON_LIFE_RECOVERABLES))
        .rowIf(nonLife, "R0300 ..Health", sheet.amount(Position.HEALTH_NON_LIFE_RECOVERABLES))
        .row(
            "R0310 .Life and health, not linked",
            sheet.amount(Position.LIFE_RECOVERABLES) + sheet.amount(Position.HEALTH_RECOVERABLES))
        .rowIf(health, "R0320 ..Health", sheet.amount(Position.HEALTH_RECOVERABLES))
        .row("R0330 ..Life", sheet.amount(Position.LIFE_RECOVERABLES))
        .row("R0340 .Linked", sheet.amount(Position.LINKED_RECOVERABLES))
        .row("R0360 Insurance receivables", sheet.amount(Position.INSURANCE_RECEIVABLES))
        .row("R0380 Trade receivables", sheet.amount(Position.TRADE_RECEIVABLES))
        .row("R0390 Own shares", sheet.amount(Position.OWN_SHARES))
        .row("R0410 Cash", sheet.amount(Position.CASH))
        .row("R0420 Other assets", sheet.amount(Position.OTHER_ASSETS))
        .total("R0500 Total assets", sheet.assets())
        .rowIf(
            nonLife,
            "R0510 Technical provisions, non-life",
            span(sheet, Position.HEALTH_NON_LIFE_BEST_ESTIMATE, Position.NON_LIFE_RISK_MARGIN))
        .rowIf(
            nonLife,
            "R0520 .Without health",
            span(sheet, Position.NON_LIFE_BEST_ESTIMATE, Position.NON_LIFE_RISK_MARGIN))
        .rowIf(nonLife, "R0540 ..Best estimate", sheet.amount(Position.NON_LIFE_BEST_ESTIMATE))
        .rowIf(nonLife, "R0550 ..Risk margin", sheet.amount(Position.NON_LIFE_RISK_MARGIN))
        .rowIf(
            nonLife,
            "R0560 .Health",
            span(
                sheet,
                Position.HEALTH_NON_LIFE_BEST_ESTIMATE,
                Position.HEALTH_NON_LIFE_RISK_MARGIN))
        .rowIf(
            nonLife, "R0580 ..Best estimate", sheet.amount(Position.HEALTH_NON_LIFE_BEST_ESTIMATE))
        .rowIf(nonLife, "R0590 ..Risk margin", sheet.amount(Position.HEALTH_NON_LIFE_RISK_MARGIN))
        .row(
            "R0600 Technical provisions, not linked",
            span(sheet, Position.LIFE_BEST_ESTIMATE, Position.LIFE_RISK_MARGIN)
                + span(sheet, Position.HEALTH_BEST_ESTIMATE, Position.HEALTH_RISK_MARGIN))
        .rowIf(
            health,
            "R0610 .Health",
            span(sheet, Position.HEALTH_BEST_ESTIMATE, Position.HEALTH_RISK_MARGIN))
        .rowIf(health, "R0630 ..Best estimate", sheet.amount(Position.HEALTH_BEST_ESTIMATE))
        .rowIf(health, "R0640 ..Risk margin", sheet.amount(Position.HEALTH_RISK_MARGIN))
        .row("R0650 .Life", span(sheet, Position.LIFE_BEST_ESTIMATE, Position.LIFE_RISK_MARGIN))
        .row("R0670 ..Best estimate", sheet.amount(Position.LIFE_BEST_ESTIMATE))
        .row("R0680 ..Risk margin", sheet.amount(Position.LIFE_RISK_MARGIN))
        .row(
            "R0690 Technical provisions, linked",
            span(sheet, Position.LINKED_BEST_ESTIMATE, Position.LINKED_RISK_MARGIN))
        .row("R0710 .Best estimate", sheet.amount(Position.LINKED_BEST_ESTIMATE))
        .row("R0720 .Risk margin", sheet.amount(Position.LINKED_RISK_MARGIN))
        .row("R0750 Other provisions", sheet.amount(Position.OTHER_PROVISIONS))
        .row("R0760 Pension obligations", sheet.amount(Position.PENSION_OBLIGATIONS))
        .row("R0770 Deposits from reinsurers", sheet.amount(Position.REINSURERS_DEPOSITS))
        .row("R0780 Deferred tax liabilities", sheet.amount(Position.DEFERRED_TAX_LIABILITIES))
        .row("R0790 Derivatives", sheet.amount(Position.DERIVATIVE_LIABILITIES))
        .row("R0800 Debts to banks", sheet.amount(Position.BANK_DEBT))
        .row(
            "R0810 Other financial liabilities", sheet.amount(Position.OTHER_FINANCIAL_LIABILITIES))
        .row("R0820 Insurance payables", sheet.amount(Position.INSURANCE_PAYABLES))
        .row("R0830 Reinsurance payables", sheet.amount(Position.REINSURANCE_PAYABLES))
        .row("R0840 Trade payables", sheet.amount(Position.TRADE_PAYABLES))
        .row(
            "R0850 Subordinated liabilities",
            span(
                sheet, Position.SUBORDINATED_OUTSIDE_OWN_FUNDS, Position.SUBORDINATED_IN_OWN_FUNDS))
        .row(
            "R0860 .Outside basic own funds", sheet.amount(Position.SUBORDINATED_OUTSIDE_OWN_FUNDS))
        .row("R0870 .In basic own funds", sheet.amount(Position.SUBORDINATED_IN_OWN_FUNDS))
        .row("R0880 Other liabilities", sheet.amount(Position.OTHER_LIABILITIES))
        .total("R0900 Total liabilities", sheet.liabilities())
        .total("R1000 Excess of assets over liabilities", sheet.excess())
        .build();
  }

  private static double span(BalanceSheet sheet, Position first, Position last) {
    return EnumSet.range(first, last).stream().mapToDouble(sheet::amount).reduce(0, Double::sum);
  }
}
