package org.riserva.report.valuation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.riserva.engine.explain.Workings;
import org.riserva.engine.explain.Workings.Payment;
import org.riserva.engine.payment.Leg;
import org.riserva.engine.payment.PaymentKind;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Row;
import org.riserva.report.document.Table;

/** The payments behind one policy's reserves, by date and by kind. */
final class PaymentTables {
  private static final List<String> COLUMNS =
      List.of(
          "Date", "Payment", "Year", "Age", "Probability", "Amount", "Factor", "Discount", "Value");

  private PaymentTables() {}

  /** A row for each payment of the listed policy years, and one for each other year. */
  static Table byDate(Workings.Reserve reserve, IntPredicate listed) {
    Table.Builder table = Table.builder("Payments", COLUMNS);
    byYear(reserve)
        .forEach(
            (year, payments) -> {
              if (listed.test(year) || payments.size() == 1) {
                payments.forEach(payment -> table.add(row(payment)));
              } else {
                table.add(summed(payments));
              }
            });
    List<Cell> total = new ArrayList<>(Collections.nCopies(COLUMNS.size() - 2, Cell.EMPTY));
    total.add(Cell.amount(reserve.value()));
    return table.add(Row.of("Total", total).styled(Row.Style.TOTAL)).build();
  }

  static Table byKind(List<Workings.Reserve> reserves) {
    List<String> columns = new ArrayList<>(List.of("Reserve"));
    Leg.ALL.forEach(leg -> columns.add(words(leg)));
    Table.Builder table = Table.builder("The same by kind of payment", columns);
    for (Workings.Reserve reserve : reserves) {
      List<Cell> cells = new ArrayList<>();
      for (Leg leg : Leg.ALL) {
        cells.add(value(reserve.payments().stream().filter(p -> p.kind().leg() == leg).toList()));
      }
      table.add(Row.of(reserve.title(), cells));
    }
    return table.build();
  }

  static Map<Integer, List<Payment>> byYear(Workings.Reserve reserve) {
    return reserve.payments().stream()
        .collect(Collectors.groupingBy(Payment::policyYear, TreeMap::new, Collectors.toList()));
  }

  private static Row row(Payment payment) {
    return Row.of(
        payment.date().toString(),
        Cell.text(words(payment.kind())),
        Cell.count(payment.policyYear()),
        Cell.count(payment.age()),
        Cell.number(payment.probability(), 8),
        Cell.amount(payment.amount()),
        Cell.number(payment.factor(), 8),
        Cell.number(payment.discount(), 6),
        Cell.amount(payment.value()));
  }

  private static Row summed(List<Payment> payments) {
    Payment last = payments.get(payments.size() - 1);
    return Row.of(
        last.date().toString(),
        Cell.text("The year's " + payments.size() + " payments"),
        Cell.count(last.policyYear()),
        Cell.count(last.age()),
        Cell.EMPTY,
        Cell.EMPTY,
        Cell.EMPTY,
        Cell.EMPTY,
        value(payments));
  }

  private static Cell value(List<Payment> payments) {
    return Cell.amount(payments.stream().mapToDouble(Payment::value).reduce(0, Double::sum));
  }

  private static String words(PaymentKind kind) {
    return switch (kind) {
      case MONTHLY_EXPENSE, YEARLY_EXPENSE -> "Running expense";
      case DEATH_EXPENSE -> "Expense of a death";
      case SURRENDER_EXPENSE -> "Expense of a surrender";
      case DYNAMIC_SURRENDER_EXPENSE -> "Expense of a dynamic surrender";
      case MATURITY_EXPENSE, LAPSE_EXPENSE -> "Expense of closing";
      case PREMIUM_EXPENSE -> "Costs on the premium";
      case RESERVE_EXPENSE -> "Costs on the reserve";
      default -> Words.of(kind);
    };
  }

  private static String words(Leg leg) {
    return switch (leg) {
      case DEATH -> "Deaths";
      case SURRENDER -> "Surrenders";
      case SURVIVAL -> "Maturity, annuity";
      case PREMIUM -> "Premiums";
      case EXPENSE -> "Expenses";
    };
  }
}
