package org.riserva.report.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.riserva.engine.profit.ProfitTest;
import org.riserva.engine.profit.ValuationRates;
import org.riserva.engine.profit.ValuationRates.TariffRates;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Chart;
import org.riserva.report.document.Row;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/** What today's market means for policies issued today. */
final class NewBusinessSections {
  private static final List<Integer> TERMS = List.of(1, 2, 5, 10, 15, 20, 30);

  /** More lines than this cannot be told apart. */
  private static final int TARIFFS_IN_A_CHART = 4;

  private NewBusinessSections() {}

  static void valuationRates(ValuationRates rates, Section.Builder section) {
    section.paragraph(
        "A valuation rate discounts today's sum insured to the market price of its readjusted payment. Where it lies above the technical rate, a single premium of that term is issued at a financial profit. A tariff without participation is valued at the market rates.");
    List<String> columns = new ArrayList<>(List.of("Tariff", "Technical rate"));
    TERMS.forEach(term -> columns.add(term + (term == 1 ? " year" : " years")));
    Table.Builder table = Table.builder("Valuation rates by term", columns);
    table.subtotal("Market", cells(Cell.EMPTY, rates.market()));
    for (TariffRates tariff : rates.tariffs()) {
      table.add(
          Row.tariff(
              tariff.tariff(), cells(Cell.percent(tariff.technicalRate(), 2), tariff.rates())));
    }
    section.add(table.build());

    List<Integer> terms = IntStream.rangeClosed(1, rates.market().size()).boxed().toList();
    for (int from = 0; from < rates.tariffs().size(); from += TARIFFS_IN_A_CHART) {
      List<Chart.Series> lines =
          new ArrayList<>(List.of(new Chart.Series("Market", rates.market())));
      rates.tariffs().stream()
          .skip(from)
          .limit(TARIFFS_IN_A_CHART)
          .forEach(tariff -> lines.add(new Chart.Series(tariff.tariff(), tariff.rates())));
      section.add(
          Chart.lines("Valuation and market rates", "Term", terms, lines).in(Cell.Kind.PERCENT, 2));
    }
  }

  private static Cell[] cells(Cell first, List<Double> rates) {
    return Stream.concat(
            Stream.of(first), TERMS.stream().map(term -> Cell.percent(rates.get(term - 1), 2)))
        .toArray(Cell[]::new);
  }

  static void profitTests(List<ProfitTest> tests, Section.Builder section) {
    section.paragraph(
        "What one policy issued on the valuation date is worth to the insurer, at market prices and before tax and the cost of capital. The fair premium is the net premium that is worth as much as the benefits, on first-order mortality. Amounts are for one policy, in units of the currency.");
    Table.Builder premiums =
        Table.builder(
            "Premiums", "Policy", "Tariff", "Net", "Fair", "Gross", "Value of gross premiums");
    Table.Builder values =
        Table.builder(
            "Value at issue",
            "Policy",
            "Profit at issue",
            "Annual profits",
            "Less expenses",
            "Value",
            "Margin",
            "Cost of guarantees");
    for (ProfitTest test : tests) {
      premiums.row(
          test.policy(),
          Cell.text(test.tariff()),
          money(test.netPremium()),
          money(test.fairPremium()),
          money(test.grossPremium()),
          money(test.premiums()));
      values.row(
          test.policy(),
          money(test.atIssue()),
          money(test.profits().gains().total()),
          money(test.expenses()),
          money(test.value()),
          Cell.percent(test.margin(), 2),
          money(test.guarantees()));
    }
    section
        .add(premiums.build())
        .add(values.build())
        .note(
            "The value is after the cost of guarantees. The margin is the value over that of the gross premiums.");
    for (ProfitTest test : tests) {
      section.add(
          ProfitSections.byYear(
              "Expected profits of " + test.policy(), test.years(), NewBusinessSections::money));
    }
  }

  private static Cell money(double amount) {
    return Cell.number(amount, 2);
  }
}
