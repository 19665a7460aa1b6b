package org.riserva.report.valuation;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.Participation;
import org.riserva.engine.run.TariffTerms;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Figures;
import org.riserva.report.document.Row;
import org.riserva.report.document.Table;
import org.riserva.report.valuation.AssumptionsSection.NamedTerms;

/** Each tariff's financial terms, its experience, exits and costs, and what is unusual about it. */
final class TariffTables {
  private TariffTables() {}

  static List<Table> of(List<NamedTerms> tariffs) {
    Table.Builder financial =
        Table.builder(
            "Financial terms",
            "Tariff",
            "Product",
            "Premium",
            "Fund",
            "Technical rate",
            "Minimum rate",
            "Participation",
            "Retained rate",
            "Fee");
    Table.Builder experience =
        Table.builder(
            "Mortality, surrenders and expenses",
            "Tariff",
            "First-order table",
            "Second-order table",
            "Age basis",
            "Scale",
            "Surrender rate",
            "Surrender discount",
            "Expense");
    Table.Builder exits =
        Table.builder(
            "Claims and exits",
            "Tariff",
            "Claims paid at",
            "A surrender pays",
            "Surrender charge by policy year",
            "Paid-up rate");
    Table.Builder costs =
        Table.builder(
            "Commission and further expenses",
            "Tariff",
            "Commission on premiums",
            "Commission on the reserve",
            "Expense on premiums",
            "Expense on the reserve",
            "Expense per claim");
    Table.Builder further = Table.builder("Further terms", "Tariff", "Terms");
    for (NamedTerms tariff : tariffs) {
      financial.add(Row.tariff(tariff.name(), financial(tariff.terms())));
      experience.add(Row.tariff(tariff.name(), experience(tariff.terms())));
      TariffTerms.Further more = tariff.terms().further();
      if (more != null) {
        exits.add(Row.tariff(tariff.name(), exits(more)));
        Cell[] cells = costs(more);
        if (!Stream.of(cells).allMatch(Cell.EMPTY::equals)) {
          costs.add(Row.tariff(tariff.name(), cells));
        }
      }
      List<String> terms = FurtherTerms.of(tariff.terms());
      if (!terms.isEmpty()) {
        further.add(
            Row.tariff(tariff.name(), Cell.text(Words.capitalised(String.join("; ", terms)))));
      }
    }
    return Stream.of(
            financial.build(), experience.build(), inUse(exits), inUse(costs), further.build())
        .filter(table -> !table.rows().isEmpty())
        .toList();
  }

  /** The table without the columns that no tariff fills. */
  private static Table inUse(Table.Builder whole) {
    Table table = whole.build();
    List<Integer> kept =
        IntStream.range(0, table.columns().size())
            .filter(
                i ->
                    i == 0
                        || table.rows().stream()
                            .anyMatch(row -> !row.cells().get(i).equals(Cell.EMPTY)))
            .boxed()
            .toList();
    Table.Builder narrow =
        Table.builder(table.title(), kept.stream().map(table.columns()::get).toList());
    for (Row row : table.rows()) {
      List<Cell> cells = kept.stream().map(row.cells()::get).toList();
      narrow.add(new Row(row.style(), row.indent(), row.key(), cells));
    }
    return narrow.build();
  }

  private static Cell[] exits(TariffTerms.Further terms) {
    return new Cell[] {
      Cell.text(Words.of(terms.claimTiming())),
      Cell.text(
          switch (terms.surrenderBasis()) {
            case PAID_UP -> "Paid-up value";
            case RESERVE -> "Reserve or units";
            case NOTHING -> "Nothing";
            case NONE -> "No right to one";
          }),
      byYear(terms.surrenderCharges()),
      rateIfAny(terms.paidUpRate())
    };
  }

  private static Cell[] costs(TariffTerms.Further terms) {
    return new Cell[] {
      byYear(terms.commissionOnPremium()),
      byYear(terms.commissionOnReserve()),
      rateIfAny(terms.premiumExpense()),
      rateIfAny(terms.reserveExpense()),
      terms.claimExpense() == 0 ? Cell.EMPTY : Cell.number(terms.claimExpense(), 2)
    };
  }

  private static Cell byYear(List<Double> rates) {
    return rates.stream().allMatch(rate -> rate == 0)
        ? Cell.EMPTY
        : Cell.text(FurtherTerms.byYear(rates));
  }

  private static Cell rateIfAny(double value) {
    return value == 0 ? Cell.EMPTY : rate(value);
  }

  private static Cell[] financial(TariffTerms terms) {
    Participation share = terms.participation();
    return new Cell[] {
      Cell.text(Words.of(terms.product())),
      Cell.text(Words.of(terms.premium())),
      terms.fund() == null ? Cell.EMPTY : Cell.text(terms.fund()),
      rate(terms.technicalRate()),
      share == null && !terms.product().linked() ? Cell.EMPTY : rate(terms.minimumRate()),
      rate(share == null ? null : share.rate()),
      rate(share == null ? null : share.retainedRate()),
      rateIfAny(terms.managementFee())
    };
  }

  private static Cell[] experience(TariffTerms terms) {
    return new Cell[] {
      Cell.text(terms.firstOrderTable()),
      Cell.text(terms.secondOrderTable()),
      Cell.text(Words.of(terms.ageBasis())),
      rate(terms.secondOrderScale()),
      FurtherTerms.surrendersVary(terms) ? Cell.text("by year") : rate(terms.surrender().rate(1)),
      rate(terms.surrender().discount()),
      Cell.number(terms.annualExpense(), 2)
    };
  }

  /** Two decimals, or as many as the rate was given with, up to four. */
  private static Cell rate(@Nullable Double value) {
    if (value == null) {
      return Cell.EMPTY;
    }
    String digits = Figures.plain(value * 100);
    int decimals = digits.contains(".") ? digits.length() - digits.indexOf('.') - 1 : 0;
    return Cell.percent(value, Math.max(2, Math.min(4, decimals)));
  }
}
