package org.riserva.bundle.portfolio;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.engine.contract.OwnRates;
import org.riserva.engine.contract.PolicyFeatures;

/** The further columns of the policies. All may be left out. */
final class FeatureColumns {
  private static final int LONGEST_TERM = 130;

  private static final Column<Integer> FREQUENCY =
      Column.whole("frequency", "Premiums and annuity payments a year. Empty means the tariff's.")
          .between(1, 12);
  private static final Column<Double> INDEX_AVERAGE =
      Column.amount(
              "index_average",
              "Of an averaged index-linked policy: the mean, over its past anniversaries, of the"
                  + " initial sum insured grown by the index.")
          .atLeast(0);
  static final Column<Integer> TERM_MONTHS =
      Column.whole("term_months", "Instead of term: months from issue.")
          .between(1, 12 * LONGEST_TERM);
  static final Column<Integer> PREMIUM_TERM_MONTHS =
      Column.whole("premium_term_months", "Instead of premium_term: months from issue.")
          .between(0, 12 * LONGEST_TERM);
  private static final Column<String> STATUS =
      Column.choice(
              "status",
              "With paid_up, the premiums have stopped and sum_insured is the reduced one. Empty"
                  + " means in_force.",
              "in_force",
              "paid_up")
          .alias("active", "in_force");
  static final Column<Double> SURRENDER_VALUE =
      Column.amount(
              "surrender_value",
              "Today's, if the extract has it. It replaces the computed one for today alone.")
          .between(0, 1e13);
  private static final Column<Double> PREMIUMS_PAID =
      Column.amount(
              "premiums_paid",
              "The gross premiums so far, where death refunds them. Empty means today's"
                  + " gross_premium for every instalment paid.")
          .between(0, 1e13);
  private static final Column<Integer> GUARANTEE_YEARS =
      Column.whole(
              "guarantee_years",
              "Years after the deferment in which an annuity is paid whoever is alive. Empty means"
                  + " none.")
          .between(0, LONGEST_TERM);
  private static final Column<StatedSex> SECOND_SEX =
      StatedSex.column("second_sex", "Of a second life. An assurance pays on the first death.");
  private static final Column<LocalDate> SECOND_BIRTH_DATE =
      Column.date("second_birth_date", "Of the second life.");
  private static final Column<Double> REVERSION =
      Column.rate(
              "reversion",
              "The share of an annuity that goes on to the second life after the first has died.")
          .between(0, 1);
  private static final Column<Double> EXTRA_MORTALITY =
      Column.rate(
              "extra_mortality",
              "How far the first life's death rates exceed those of both tables: 50% makes them"
                  + " half as high again. Empty means none.")
          .between(-0.9, 10);
  private static final Column<Double> TECHNICAL_RATE =
      Column.rate("technical_rate", "The policy's own. Empty means the tariff's.")
          .between(-0.05, 0.2);
  private static final Column<Double> MINIMUM_RATE =
      Column.rate(
              "minimum_rate",
              "The policy's own. Empty means the tariff's, or the policy's technical rate where the"
                  + " tariff's two rates are equal.")
          .between(-1, 0.2);
  private static final Column<Integer> GUARANTEE_TERM =
      Column.whole("guarantee_term", "The policy's own. Empty means the tariff's.")
          .between(0, LONGEST_TERM);
  static final Column<String> PART_OF =
      Column.text(
          "part_of",
          "Makes the row a further part of a policy, such as its units in another fund. The parts"
              + " follow that policy's row directly, and repeat its life, issue date and count.");

  static final List<Column<?>> ALL =
      List.of(
          FREQUENCY,
          INDEX_AVERAGE,
          TERM_MONTHS,
          PREMIUM_TERM_MONTHS,
          STATUS,
          SURRENDER_VALUE,
          PREMIUMS_PAID,
          GUARANTEE_YEARS,
          SECOND_SEX,
          SECOND_BIRTH_DATE,
          REVERSION,
          EXTRA_MORTALITY,
          TECHNICAL_RATE,
          MINIMUM_RATE,
          GUARANTEE_TERM,
          PART_OF);

  private FeatureColumns() {}

  /** Takes the policy of which the row is a part, if it is one. */
  static PolicyFeatures read(Row row, PolicyFeatures.@Nullable PartOf whole) {
    PolicyFeatures features =
        new PolicyFeatures(
            row.find(FREQUENCY).orElse(null),
            row.find(INDEX_AVERAGE).orElse(null),
            row.find(TERM_MONTHS).orElse(null),
            row.find(PREMIUM_TERM_MONTHS).orElse(null),
            row.get(GUARANTEE_YEARS, 0),
            secondLife(row),
            row.get(EXTRA_MORTALITY, 0.0),
            row.get(STATUS, "in_force").equals("paid_up"),
            row.find(SURRENDER_VALUE).orElse(null),
            row.find(PREMIUMS_PAID).orElse(null),
            new OwnRates(
                row.find(TECHNICAL_RATE).orElse(null),
                row.find(MINIMUM_RATE).orElse(null),
                row.find(GUARANTEE_TERM).orElse(null)),
            whole);
    return features.equals(PolicyFeatures.NONE) ? PolicyFeatures.NONE : features;
  }

  /** Whether an annuity names a second life and does not say what that life gets. */
  static boolean lacksReversion(Row row) {
    return row.has(SECOND_BIRTH_DATE) && !row.has(REVERSION);
  }

  private static PolicyFeatures.@Nullable SecondLife secondLife(Row row) {
    if (!row.has(SECOND_SEX) && !row.has(SECOND_BIRTH_DATE) && row.get(REVERSION, 0.0) == 0) {
      return null;
    }
    String why = "the row has a second life";
    Optional<StatedSex> sex = row.require(SECOND_SEX, why);
    Optional<LocalDate> birth = row.require(SECOND_BIRTH_DATE, why);
    return sex.isEmpty() || birth.isEmpty()
        ? null
        : new PolicyFeatures.SecondLife(sex.get().sex(), birth.get(), row.get(REVERSION, 0.0));
  }
}
