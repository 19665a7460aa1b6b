package org.riserva.bundle.solvency;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.solvency.Transitional;

/** Reads the table {@code transitionals}. */
final class TransitionalTable {
  private static final Column<LineOfBusiness> LINE =
      Column.choice(
              "line",
              "The business whose provisions it lowers. Rows of one line add up.",
              LineOfBusiness.class)
          .required();
  private static final Column<Double> DIFFERENCE =
      Amounts.of(
              "difference",
              "The approved excess of the net provisions under Solvency II over those before it, in full. A sixteenth of it lapses on each 1 January from 2017 to 2032.")
          .required();
  private static final Column<Double> LIMIT =
      Amounts.of(
          "limit",
          "The most that may be deducted, if the supervisor has limited it or you take less.");

  static final Table TABLE =
      Table.of(
          "transitionals",
          "The approved transitional deduction from technical provisions.",
          LINE,
          DIFFERENCE,
          LIMIT);

  private TransitionalTable() {}

  /** Takes the lines that have business; none if that is not known. */
  static List<Transitional> read(Tables tables, List<LineOfBusiness> lines, LocalDate date) {
    List<Transitional> transitionals = new ArrayList<>();
    if (tables.has(TABLE)) {
      tables.read(
          TABLE,
          row -> {
            if (!lines.isEmpty() && !lines.contains(row.get(LINE))) {
              row.refuse(LINE, "has no policies and no supplied provision");
            } else if (Transitional.portion(date) == 0) {
              row.warn(
                  DIFFERENCE, "gives no deduction, since the transitional ended on 1 January 2032");
            }
            transitionals.add(
                new Transitional(row.get(LINE), row.get(DIFFERENCE), row.find(LIMIT).orElse(null)));
          });
    }
    return transitionals;
  }
}
