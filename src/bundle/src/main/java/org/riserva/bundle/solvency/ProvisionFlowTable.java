package org.riserva.bundle.solvency;

import org.riserva.bundle.table.Codes;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.solvency.SuppliedProvision;

/** Reads the table {@code provision_flows}. */
final class ProvisionFlowTable {
  static final Column<String> PROVISION =
      Column.text("provision", "A name in the table provisions.").required();
  private static final Column<Integer> YEAR =
      Column.whole(
              "year",
              "After the valuation date: 1, 2, 3 and so on, without a gap. Its payments count in its middle.")
          .between(1, 130)
          .required();
  private static final Column<Double> BENEFITS =
      Amounts.of("benefits", "Undiscounted, and gross of reinsurance.").required();
  private static final Column<Double> DISCRETIONARY =
      Amounts.of("discretionary", "The part of those that is discretionary. Empty means none.");
  private static final Column<Double> EXPENSES =
      Amounts.of("expenses", "With commission. Empty means none.");
  private static final Column<Double> PREMIUMS = Amounts.of("premiums", "Gross. Empty means none.");

  static final Table TABLE =
      Table.of(
          "provision_flows",
          "The expected payments of each supplied provision. Needed with provisions.",
          PROVISION,
          YEAR,
          BENEFITS,
          DISCRETIONARY,
          EXPENSES,
          PREMIUMS);

  private ProvisionFlowTable() {}

  static void read(Tables tables, Codes<ProvisionTable.Entry> entries) {
    if (tables.has(TABLE)) {
      tables.read(
          TABLE,
          row -> row.lookup(PROVISION, entries, "provision").ifPresent(entry -> add(row, entry)));
    }
  }

  private static void add(Row row, ProvisionTable.Entry entry) {
    var year =
        new SuppliedProvision.Year(
            row.get(BENEFITS),
            row.get(DISCRETIONARY, 0.0),
            row.get(EXPENSES, 0.0),
            row.get(PREMIUMS, 0.0));
    if (year.discretionary() > year.benefits()) {
      row.refuse(DISCRETIONARY, "is above " + row.quote(BENEFITS) + ", of which it is a part");
    } else if (year.discretionary() > 0 && entry.head().discretionary() == 0) {
      row.refuse(DISCRETIONARY, "belongs to a provision that has no discretionary part");
    }
    if (entry.years().putIfAbsent(row.get(YEAR), year) != null) {
      row.refuse(YEAR, "is repeated for " + row.quote(PROVISION));
    }
  }
}
