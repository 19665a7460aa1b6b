package org.riserva.bundle.tariff;

import java.util.HashMap;
import java.util.Map;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problems;
import org.riserva.bundle.table.Codes;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.market.Fund;

/** The funds whose returns the benefits follow. */
public final class FundTable {
  private static final Column<String> FUND = Column.text("fund", "The fund's name.").required();
  private static final Column<Double> EQUITY_SHARE =
      Column.rate("equity_share", "The share held in equity, rebalanced monthly.")
          .between(0, 1)
          .required();
  private static final Column<Double> BOND_DURATION =
      Column.number(
              "bond_duration",
              "The maturity in years of the zero-coupon bond that stands for the rest. Needed"
                  + " unless the fund is all equity.")
          .between(0, 50);
  private static final Column<Double> RECENT_RETURN =
      Column.rate(
              "recent_return",
              "The return of the last twelve months. Needed if a policy that is readjusted by it"
                  + " is between anniversaries.")
          .between(-0.9, 0.9);

  public static final Table TABLE =
      Table.of(
          "funds",
          "Needed if a tariff names a fund.",
          FUND,
          EQUITY_SHARE,
          BOND_DURATION,
          RECENT_RETURN);

  private final Problems problems;
  private final Codes<Fund> funds = new Codes<>();
  private final Map<String, Place> withoutRecentReturn = new HashMap<>();

  public FundTable(Tables tables) {
    problems = tables.problems();
    if (tables.has(TABLE) && !tables.readEvery(TABLE, this::add)) {
      funds.markIncomplete();
    }
  }

  private void add(Row row) {
    funds.declare(row, FUND);
    if (row.get(EQUITY_SHARE, 1.0) < 1) {
      row.require(BOND_DURATION, "the fund is not all equity");
    }
    if (!row.isSound()) {
      return;
    }
    String name = row.get(FUND);
    if (!row.has(RECENT_RETURN)) {
      withoutRecentReturn.put(name, row.place());
    }
    funds.put(
        name,
        new Fund(
            name, row.get(EQUITY_SHARE), row.get(BOND_DURATION, 0.0), row.get(RECENT_RETURN, 0.0)));
  }

  public Codes<Fund> funds() {
    return funds;
  }

  /** Refuses, once, a fund whose recent return was left out although this policy depends on it. */
  public void requireRecentReturn(String fund, String policy) {
    Place place = withoutRecentReturn.isEmpty() ? null : withoutRecentReturn.remove(fund);
    if (place != null) {
      problems.refuse(
          place,
          RECENT_RETURN
              + " is missing: policy "
              + Names.quote(policy)
              + " is between anniversaries");
    }
  }
}
