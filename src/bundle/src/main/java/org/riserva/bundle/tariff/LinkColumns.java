package org.riserva.bundle.tariff;

import java.util.List;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.engine.contract.IndexLink;
import org.riserva.engine.contract.LinkTerms;

/** The columns of unit-linked and index-linked tariffs. */
final class LinkColumns {
  static final Column<Double> MANAGEMENT_FEE =
      Column.rate(
              "management_fee",
              "The yearly share of a unit-linked fund that the insurer takes. Empty means none.")
          .between(0, 0.2);
  private static final Column<Double> ALLOCATION_RATE =
      Column.rate(
              "allocation_rate",
              "The share of each gross premium that buys units. Empty means all of it.")
          .between(0, 1.5);
  private static final Column<Double> POLICY_FEE =
      Column.amount(
              "policy_fee",
              "A yearly amount that is taken from the units, and does not inflate. Empty means"
                  + " none.")
          .between(0, 1e6);
  private static final Column<Double> RISK_CHARGE =
      Column.rate(
              "risk_charge",
              "What is taken from the units for the death benefit's excess over them, as a multiple"
                  + " of its first-order cost. Empty means nothing.")
          .between(0, 10);
  private static final Column<String> GUARANTEE =
      Column.choice(
          "guarantee",
          "Of a unit-linked tariff: a floor under death and maturity benefits, or the minimum rate"
              + " in every year. Empty means maturity.",
          "maturity",
          "annual");
  private static final Column<IndexLink> INDEX_LINK =
      Column.choice(
          "index_link",
          "How an index-linked benefit follows its fund, the index.",
          IndexLink.class);
  private static final Column<Double> ISSUER_SPREAD =
      Column.rate(
              "issuer_spread",
              "The yearly credit spread of a backing security, if the insurer bears its default."
                  + " Empty means that the policyholder does.")
          .between(0, 0.3);

  /** Those that the table does not list among its first. */
  static final List<Column<?>> FURTHER =
      List.of(ALLOCATION_RATE, POLICY_FEE, RISK_CHARGE, GUARANTEE, INDEX_LINK, ISSUER_SPREAD);

  private LinkColumns() {}

  static LinkTerms read(Row row) {
    return new LinkTerms(
        row.get(MANAGEMENT_FEE, 0.0),
        row.get(ALLOCATION_RATE, 1.0),
        row.get(POLICY_FEE, 0.0),
        row.get(RISK_CHARGE, 0.0),
        row.get(GUARANTEE, "maturity").equals("annual"),
        row.find(INDEX_LINK).orElse(null),
        row.get(ISSUER_SPREAD, 0.0));
  }
}
