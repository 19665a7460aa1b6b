package org.riserva.bundle.contract;

import java.util.List;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.engine.contract.Features;
import org.riserva.engine.contract.IndexLink;
import org.riserva.engine.contract.PolicyFeatures;

/** The further columns of the tariffs and of the policies. All may be left out. */
public final class FeatureColumns {
  private static final Column<Integer> FREQUENCY =
      frequency("Premiums and annuity payments a year: 1, 2, 4 or 12. Empty means 1.");
  private static final Column<String> RULE =
      Column.choice(
          "readjustment_rule",
          "For constant premiums. Empty means approximate, which does not depend on age.",
          "approximate",
          "exact");
  private static final Column<Double> RENEWAL =
      Column.rate("renewal_rate", "The share of recurring single premiums paid again each year.")
          .between(0, 1);
  private static final Column<String> LINKED_TO =
      Column.choice(
          "linked_to", "What the participation is in. Empty means the fund.", "fund", "inflation");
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
  private static final Column<Double> CONVERSION =
      Column.rate(
              "conversion_rate",
              "The yearly life annuity that 1 of the maturity benefit is guaranteed to buy.")
          .between(0, 0.3);
  private static final Column<Double> RISK_LOADING =
      Column.number(
              "risk_loading",
              "Wang's lambda on second-order survival. Positive lengthens lives, which is prudent"
                  + " for annuities; negative, for death cover. Empty means none.")
          .between(-2, 2);

  private static final Column<Integer> OWN_FREQUENCY =
      frequency("Premiums and annuity payments a year. Empty means the tariff's.");
  private static final Column<Double> INDEX_AVERAGE =
      Column.amount(
              "index_average",
              "Of an averaged index-linked policy: the mean, over its past anniversaries, of the"
                  + " initial sum insured grown by the index.")
          .atLeast(0);

  public static final List<Column<?>> OF_TARIFFS =
      List.of(
          FREQUENCY,
          RULE,
          RENEWAL,
          LINKED_TO,
          GUARANTEE,
          INDEX_LINK,
          ISSUER_SPREAD,
          CONVERSION,
          RISK_LOADING);
  public static final List<Column<?>> OF_POLICIES = List.of(OWN_FREQUENCY, INDEX_AVERAGE);

  private FeatureColumns() {}

  public static Features ofTariff(Row row) {
    return new Features(
        row.get(FREQUENCY, 1),
        row.get(RULE, "approximate").equals("exact"),
        row.find(RENEWAL).orElse(null),
        row.get(LINKED_TO, "fund").equals("inflation"),
        row.get(GUARANTEE, "maturity").equals("annual"),
        row.find(INDEX_LINK).orElse(null),
        row.get(ISSUER_SPREAD, 0.0),
        row.get(CONVERSION, 0.0),
        row.get(RISK_LOADING, 0.0));
  }

  public static PolicyFeatures ofPolicy(Row row) {
    return row.has(OWN_FREQUENCY) || row.has(INDEX_AVERAGE)
        ? new PolicyFeatures(
            row.find(OWN_FREQUENCY).orElse(null), row.find(INDEX_AVERAGE).orElse(null))
        : PolicyFeatures.NONE;
  }

  private static Column<Integer> frequency(String description) {
    return Column.whole("frequency", description).between(1, 12);
  }
}
