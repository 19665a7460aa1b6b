package org.riserva.bundle.solvency;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;

/** Reads the table {@code holdings}. */
final class HoldingTable {
  private static final Column<String> FUND =
      Column.text("collective_fund", "The fund's look_through, or else its name, in assets.")
          .required();
  private static final Column<String> HOLDING =
      Column.text("asset", "A name that no other holding of that fund has.").required();

  static final Table TABLE =
      Table.of(
              "holdings",
              "What collective funds hold, where no TPT file says so. The other columns are as in assets.",
              FUND,
              HOLDING,
              AssetColumns.TYPE,
              AssetColumns.ISSUER,
              AssetColumns.CURRENCY,
              AssetColumns.MARKET_VALUE,
              InstrumentColumns.NOMINAL,
              InstrumentColumns.COUPON,
              InstrumentColumns.MATURITY,
              Ratings.CREDIT_STEP,
              AssetColumns.DURATION,
              AssetColumns.TREATMENT)
          .with(AssetColumns.FURTHER);

  private HoldingTable() {}

  static void read(
      Tables tables, AssetColumns columns, ShockedValueTable supplied, CollectiveFunds funds) {
    if (!tables.has(TABLE)) {
      return;
    }
    Set<List<String>> seen = new HashSet<>();
    tables.read(
        TABLE,
        row -> {
          String fund = row.get(FUND);
          if (!seen.add(List.of(Names.code(fund), Names.code(row.get(HOLDING))))) {
            row.refuse(HOLDING, "is repeated in " + row.quote(FUND));
          }
          columns
              .read(row, row.get(HOLDING), null, true)
              .ifPresent(held -> funds.add(fund, null, supplied.addTo(held, fund)));
        });
  }
}
