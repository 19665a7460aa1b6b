package org.riserva.report.valuation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.fund.BookYear;
import org.riserva.engine.run.Inputs;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Document;
import org.riserva.report.document.Scale;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/** One scenario's years of a fund at book value. */
public final class FundWorkingsReport {
  private FundWorkingsReport() {}

  public static Document of(
      String fund, int scenario, List<BookYear> years, Inputs inputs, @Nullable String mark) {
    Table.Builder accounts =
        Table.builder(
            "Accounts",
            "Year",
            "Payments",
            "Average balance",
            "Income",
            "Reserves",
            "To shareholders",
            "Realised gains",
            "Profit reserve",
            "Fund return",
            "Book value",
            "Market value");
    Table.Builder market =
        Table.builder("Market", "Year", "Return on cash", "Benchmark at its end", "Deflator");
    for (BookYear year : years) {
      String number = Integer.toString(year.year());
      accounts.row(
          number,
          Cell.amount(year.payments()),
          Cell.amount(year.averageBalance()),
          Cell.amount(year.income()),
          Cell.amount(year.reserves()),
          Cell.amount(year.toShareholders()),
          Cell.amount(year.realisedGains()),
          Cell.amount(year.profitReserve()),
          Cell.percent(year.fundReturn(), 6),
          Cell.amount(year.bookValue()),
          Cell.amount(year.marketValue()));
      market.row(
          number,
          Cell.percent(year.cashReturn(), 6),
          Cell.percent(year.benchmark(), 6),
          Cell.number(year.deflator(), 8));
    }
    Section section =
        Section.builder("fund", "Fund " + fund + " in scenario " + scenario)
            .add(accounts.build())
            .add(market.build())
            .note(
                "Payments are the policies' benefits and expenses less their premiums. Balances are those at the year's end, and each year's return is"
                    + " credited in the next. The scenario is rescaled to the curve of the best estimate.")
            .build();
    return new Document(
        "Workings of a fund",
        inputs.entity(),
        inputs.book().date().toString(),
        inputs.currency(),
        Scale.UNITS,
        mark,
        List.of(section));
  }
}
