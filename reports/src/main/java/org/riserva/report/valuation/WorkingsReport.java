package org.riserva.report.valuation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.explain.Workings;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Document;
import org.riserva.report.document.Figures;
import org.riserva.report.document.Row;
import org.riserva.report.document.Scale;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/**
 * One policy's reserves, each as the sum of its payments. A reserve's section is named for its
 * column.
 */
public final class WorkingsReport {
  private WorkingsReport() {}

  public static Document of(
      Workings workings, String entity, LocalDate date, String currency, @Nullable String mark) {
    List<Section> sections = new ArrayList<>(List.of(policy(workings)));
    for (Workings.Reserve reserve : workings.reserves()) {
      sections.add(Section.builder(id(reserve), reserve.title()).add(payments(reserve)).build());
    }
    return new Document(
        "Workings of a policy", entity, date.toString(), currency, Scale.UNITS, mark, sections);
  }

  private static String id(Workings.Reserve reserve) {
    return reserve.column().replace('_', '-');
  }

  private static Section policy(Workings workings) {
    Table.Builder reserves =
        Table.builder("Reserves", "Reserve", "Column of policies.csv", "Value");
    for (Workings.Reserve reserve : workings.reserves()) {
      reserves.add(
          Row.of(reserve.title(), Cell.code(reserve.column()), Cell.amount(reserve.value()))
              .detailedIn(id(reserve)));
    }
    return Section.builder("policy", "Policy " + workings.policy())
        .add(
            Table.builder("Standing", "Item", "Value")
                .row("Tariff", Cell.text(workings.tariff()))
                .row("Age at issue", Cell.count(workings.entryAge()))
                .row("Completed policy years", Cell.count(workings.duration()))
                .row("Months into the running year", Cell.count(workings.month()))
                .row("Term, in years", Cell.count(workings.term()))
                .row("Premium term, in years", Cell.count(workings.premiumTerm()))
                .row("Count", Cell.text(Figures.plain(workings.count())))
                .build())
        .add(reserves.build())
        .note(
            "Each value is count × probability × amount × factor, and a premium"
                + " is deducted. The amount is what would be paid if nothing were readjusted and no"
                + " fund moved. The factor readjusts and discounts it; the discount factor alone is"
                + " there for comparison.")
        .build();
  }

  private static Table payments(Workings.Reserve reserve) {
    List<String> columns =
        List.of(
            "Date",
            "Payment",
            "Year",
            "Age",
            "Probability",
            "Amount",
            "Factor",
            "Discount",
            "Value");
    Table.Builder table = Table.builder("Payments", columns);
    for (Workings.Payment payment : reserve.payments()) {
      List<Cell> cells =
          List.of(
              Cell.text(Words.of(payment.kind())),
              Cell.count(payment.policyYear()),
              Cell.count(payment.age()),
              Cell.number(payment.probability(), 8),
              Cell.amount(payment.amount()),
              Cell.number(payment.factor(), 8),
              Cell.number(payment.discount(), 6),
              Cell.amount(payment.value()));
      table.add(Row.of(payment.date().toString(), cells));
    }
    List<Cell> total = new ArrayList<>(Collections.nCopies(columns.size() - 2, Cell.EMPTY));
    total.add(Cell.amount(reserve.value()));
    return table.add(Row.of("Total", total).styled(Row.Style.TOTAL)).build();
  }
}
