package org.riserva.report.valuation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.explain.Workings;
import org.riserva.engine.payment.PaymentKind;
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
  /** In place of a policy year: all of them. */
  public static final int EVERY_YEAR = 0;

  /** No yearly contract has more payments in a year, and every monthly one has. */
  private static final int FEW_PAYMENTS = 11;

  private WorkingsReport() {}

  /**
   * Lists the payments of one policy year, and sums those of each other year.
   *
   * @param year absent for every year if the payments are few, and otherwise for the running one
   */
  public static Document of(
      Workings workings,
      @Nullable Integer year,
      String entity,
      LocalDate date,
      String currency,
      @Nullable String mark) {
    int listed = year == null ? usualYear(workings) : year;
    List<Section> sections = new ArrayList<>(List.of(policy(workings, listed)));
    for (Workings.Reserve reserve : workings.reserves()) {
      Table payments = PaymentTables.byDate(reserve, k -> listed == EVERY_YEAR || k == listed);
      sections.add(Section.builder(id(reserve), reserve.title()).add(payments).build());
    }
    return new Document(
        "Workings of a policy", entity, date.toString(), currency, Scale.UNITS, mark, sections);
  }

  private static int usualYear(Workings workings) {
    boolean few =
        workings.reserves().stream()
            .flatMap(reserve -> PaymentTables.byYear(reserve).values().stream())
            .allMatch(payments -> payments.size() <= FEW_PAYMENTS);
    return few ? EVERY_YEAR : workings.duration() + 1;
  }

  private static String listing(Workings workings, int listed) {
    if (listed == EVERY_YEAR) {
      return "";
    }
    boolean ahead = listed > workings.duration() && listed <= workings.term();
    return (ahead
            ? " Payments are listed one by one for policy year "
                + listed
                + ", and summed for each other year."
            : " Policy year " + listed + " has no payments to come, so each year is summed.")
        + " Any year from "
        + (workings.duration() + 1)
        + " to "
        + workings.term()
        + " can be asked for, or 0 for all of them.";
  }

  private static String dynamic(Workings workings) {
    boolean any =
        workings.reserves().stream()
            .flatMap(reserve -> reserve.payments().stream())
            .anyMatch(paid -> paid.kind() == PaymentKind.DYNAMIC_SURRENDER);
    return any
        ? " Dynamic surrenders depend on the path, so the probabilities leave them out and the factors allow for them. Their own amount is what is expected for each policy in force."
        : "";
  }

  private static String id(Workings.Reserve reserve) {
    return reserve.column().replace('_', '-');
  }

  private static Section policy(Workings workings, int listed) {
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
        .add(PaymentTables.byKind(workings.reserves()))
        .note(
            "Each value is count × probability × amount × factor, and a premium"
                + " is deducted. The amount is what would be paid if nothing were readjusted and no"
                + " fund moved. The factor readjusts and discounts it; the discount factor alone is"
                + " there for comparison. Costs on the premium and on the reserve include commission, and"
                + " closing is a maturity, or a lapse for unpaid premiums."
                + dynamic(workings)
                + listing(workings, listed))
        .build();
  }
}
