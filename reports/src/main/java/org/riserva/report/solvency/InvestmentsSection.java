package org.riserva.report.solvency;

import static org.riserva.report.document.Cell.amount;
import static org.riserva.report.document.Cell.text;

import java.util.Locale;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.revaluation.InvestmentSummary;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/** The assets by type and by currency, and how far each collective fund was looked through. */
final class InvestmentsSection {
  private InvestmentsSection() {}

  static Section of(InvestmentSummary investments) {
    Section.Builder section =
        Section.builder("investments", "Investments")
            .paragraph(
                "A collective fund is one line of the balance sheet. The shocks act on its holdings, and on what is not known of it as on type 2 equity.")
            .add(types(investments));
    if (!investments.collectiveFunds().isEmpty()) {
      Table.Builder funds =
          Table.builder(
              "Collective funds", "Asset", "Market value", "Holdings", "Not looked through");
      investments
          .collectiveFunds()
          .forEach(
              fund ->
                  funds.row(
                      fund.asset(),
                      amount(fund.marketValue()),
                      Cell.count(fund.holdings()),
                      amount(fund.unknown())));
      section.add(funds.build());
    }
    Table.Builder currencies =
        Table.builder(
            "By currency, looked through and with each leg of a forward",
            "Currency",
            "Exposure",
            "Curve");
    investments
        .currencies()
        .forEach(
            one ->
                currencies.row(
                    one.currency(),
                    amount(one.exposure()),
                    text(one.ownCurve() ? "Its own" : "None of its own")));
    return section.add(currencies.build()).build();
  }

  private static Table types(InvestmentSummary investments) {
    Table.Builder table =
        Table.builder("By type", "Type", "Lines", "Market value", "Looked through");
    int lines = 0;
    double value = 0;
    double lookedThrough = 0;
    for (InvestmentSummary.OfType one : investments.types()) {
      table.row(
          label(one.type()),
          Cell.count(one.lines()),
          amount(one.marketValue()),
          amount(one.lookedThrough()));
      lines += one.lines();
      value += one.marketValue();
      lookedThrough += one.lookedThrough();
    }
    return table.total("Total", Cell.count(lines), amount(value), amount(lookedThrough)).build();
  }

  private static String label(AssetType type) {
    String name = type.name();
    return name.charAt(0)
        + name.substring(1).toLowerCase(Locale.ROOT).replace('_', ' ').replace("type", "type ");
  }
}
