package org.riserva.bundle.solvency;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.scr.CounterpartyExposure;
import org.riserva.engine.scr.LineOfBusiness;

/** Reads the table {@code counterparties}. */
final class CounterpartyTable {
  private static final Column<String> NAME =
      Column.text("counterparty", "The group. Its rows, and its cash in assets, are one name.")
          .required();
  private static final Column<String> TYPE =
      Column.choice(
              "type",
              "A receivable is due from policyholders or intermediaries; an overdue one, from"
                  + " intermediaries for over three months.",
              "reinsurance",
              "derivative",
              "receivable",
              "overdue_receivable",
              "trade_receivable")
          .required();
  private static final Column<Double> VALUE =
      Column.amount(
          "value",
          "On the balance sheet. For reinsurance, any recoverables beyond those of the table treaties, after expected default. Needed unless a treaty names the counterparty.");
  private static final Column<LineOfBusiness> LINE =
      Column.choice(
          "line",
          "The business that reinsurance covers. Needed with its value.",
          LineOfBusiness.class);
  private static final Column<Double> SOLVENCY_RATIO = AssetColumns.SOLVENCY_RATIO;
  private static final Column<Boolean> BANK = AssetColumns.BANK;
  private static final Column<Double> MITIGATION =
      Amounts.of(
          "risk_mitigation",
          "The capital relief from reinsurance or a derivative, beyond what is computed. Empty for none.");
  private static final Column<Double> COLLATERAL =
      Amounts.of("collateral", "Its risk-adjusted value. Empty for none.");
  private static final Column<Double> PLEDGED =
      Column.rate("pledged_share", "The share of a reinsurer's assets that is pledged.")
          .between(0, 1);

  static final Table TABLE =
      Table.of(
          "counterparties",
          "Claims other than investments and cash, for default risk and the balance sheet.",
          NAME,
          TYPE,
          VALUE,
          LINE,
          AssetTable.CREDIT_STEP,
          SOLVENCY_RATIO,
          BANK,
          MITIGATION,
          COLLATERAL,
          PLEDGED,
          Ratings.RATING);

  private CounterpartyTable() {}

  static List<CounterpartyExposure> read(
      Tables tables, ProvisionsReader provisions, Issuers issuers) {
    List<CounterpartyExposure> exposures = new ArrayList<>();
    tables.read(TABLE, row -> exposures.add(exposure(row, provisions, issuers)));
    return exposures;
  }

  private static CounterpartyExposure exposure(
      Row row, ProvisionsReader provisions, Issuers issuers) {
    String name = issuers.spelling(row, NAME);
    List<LineOfBusiness> lines = provisions.lines();
    CounterpartyExposure.Kind kind =
        CounterpartyExposure.Kind.valueOf(row.get(TYPE).toUpperCase(Locale.ROOT));
    LineOfBusiness line = null;
    double value = row.get(VALUE, 0.0);
    if (kind != CounterpartyExposure.Kind.REINSURANCE || !provisions.cedesTo(name)) {
      row.require(VALUE, "only a reinsurer that the table treaties names can do without");
    }
    if (kind == CounterpartyExposure.Kind.REINSURANCE && value != 0) {
      line = row.require(LINE, "recoverables are reported by line of business").orElse(null);
      if (line != null && !lines.isEmpty() && !lines.contains(line)) {
        row.refuse(LINE, "is not in the table provisions, and has no tariff");
      }
    }
    if (!kind.isType1()) {
      if (value < 0) {
        row.refuse(VALUE, "is negative; a payable belongs in the table balance");
      }
      if (row.get(COLLATERAL, 0.0) > 0) {
        row.warn(COLLATERAL, "is not counted for a receivable");
      }
    }
    if (kind == CounterpartyExposure.Kind.DERIVATIVE) {
      row.warn(
          TYPE,
          "keeps its value under the market shocks here, which may understate them; list it in assets, where it is revalued");
    }
    if (kind.isType1()
        && !Ratings.stated(row)
        && (row.has(SOLVENCY_RATIO) || row.get(BANK, false))) {
      row.warn(Ratings.UNSTATED);
    }
    return new CounterpartyExposure(
        name,
        kind,
        value,
        new CounterpartyExposure.Credit(
            Ratings.step(row, 1), row.find(SOLVENCY_RATIO).orElse(null), row.get(BANK, false)),
        new CounterpartyExposure.Cover(
            row.get(MITIGATION, 0.0), row.get(COLLATERAL, 0.0), row.get(PLEDGED, 0.0)),
        line);
  }
}
