package org.riserva.engine.filing;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.template.rule.Rule;
import org.riserva.engine.template.rule.Validation;
import org.riserva.engine.template.sheet.Cell;
import org.riserva.engine.template.sheet.Line;
import org.riserva.engine.template.sheet.Sheets;
import org.riserva.engine.template.sheet.Source;
import org.riserva.engine.template.taxonomy.Field;

/**
 * The cells that follow the statutory accounts, which the bundle supplies and the filing adds up.
 */
final class BookFigures {
  private static final String BUSINESS = "S.05.01";
  private static final String BALANCE = "S.02.01";
  private static final String STATUTORY = "C0020";
  private static final String TOTAL = "C0300";

  /** More than the depth of any template's subtotals. */
  private static final int ROUNDS = 8;

  private BookFigures() {}

  static boolean includes(Field field) {
    return field.template().equals(BUSINESS)
        || (field.template().equals(BALANCE) && field.column().equals(STATUTORY));
  }

  static void require(Draft draft) {
    Line business = draft.sheets().get(BUSINESS).own();
    List<LineOfBusiness> lines = draft.lines();
    for (String row : List.of("R1410", "R1510", "R1610", "R1900", "R2700")) {
      lines.stream()
          .filter(line -> !line.nonLife())
          .forEach(line -> draft.require(business, row, column(line)));
    }
    if (lines.stream().anyMatch(LineOfBusiness::nonLife)) {
      List.of("R0200", "R0300", "R0400", "R0550")
          .forEach(row -> draft.require(business, row, "C0200"));
    }
    if (CounterpartyLists.isReinsured(draft)) {
      List.of("R1420", "R1520", "R1620").forEach(row -> draft.require(business, row, TOTAL));
    }
    Line balance = draft.sheets().get(BALANCE).own();
    List.of("R0500", "R0900").forEach(row -> draft.require(balance, row, STATUTORY));
    if (lines.contains(LineOfBusiness.UNIT_LINKED)) {
      draft
          .sheets()
          .find("S.26.06")
          .ifPresent(
              sheet ->
                  List.of("R0210", "R0240")
                      .forEach(row -> draft.require(sheet.own(), row, "C0020")));
    }
  }

  private static String column(LineOfBusiness line) {
    return switch (line) {
      case WITH_PROFIT -> "C0220";
      case UNIT_LINKED -> "C0230";
      case OTHER -> "C0240";
      default -> "C0210";
    };
  }

  /**
   * Fills the net figures and totals that were not supplied, as the validation rules define them.
   */
  static void addUp(Sheets sheets) {
    Validation validation = new Validation(sheets, Validation.Accuracy.AS_FILED);
    List<Rule> totals =
        validation.applicable().stream()
            .filter(
                rule ->
                    rule.total()
                        .filter(total -> includes(total) && isEmpty(sheets, total))
                        .isPresent())
            .toList();
    for (int round = 0; round < ROUNDS; round++) {
      for (Rule rule : totals) {
        validation.test(
            rule,
            outcome -> {
              Cell total = outcome.cells().get(0);
              Source source = Source.derived("the supplied cells that " + rule.id() + " adds up");
              if (outcome.cells().stream().skip(1).anyMatch(cell -> cell.value() != null)) {
                total.line().put(total.field(), requireNonNull(outcome.sides()).right(), source);
              }
            });
      }
    }
  }

  private static boolean isEmpty(Sheets sheets, Field field) {
    return sheets.get(field.template()).own().value(field) == null;
  }
}
