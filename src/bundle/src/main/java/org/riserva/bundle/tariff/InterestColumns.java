package org.riserva.bundle.tariff;

import java.util.List;
import java.util.stream.Stream;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.engine.contract.InterestTerms;
import org.riserva.engine.contract.Participation;
import org.riserva.engine.contract.Terms;

/** The columns of the tariffs that say what interest is promised. */
final class InterestColumns {
  static final Column<Double> TECHNICAL_RATE =
      Column.rate(
              "technical_rate",
              "The rate of the traditional reserve. Needed unless the tariff is linked.")
          .between(-0.05, 0.2);
  static final Column<Double> PARTICIPATION =
      Column.rate(
              "participation",
              "The policyholder's share of the fund's return. Empty means that benefits are never"
                  + " readjusted.")
          .between(0, 1.5);
  static final Column<Double> MINIMUM_RATE =
      Column.rate(
              "minimum_rate",
              "The least rate credited each year, or the yearly growth of a linked policy's"
                  + " guaranteed amount. Empty means the technical rate, and -100% no minimum.")
          .between(-1, 0.2);
  static final Column<Double> RETAINED_RATE =
      Column.rate(
              "retained_rate",
              "The least yearly return that the insurer keeps. Empty means no such rule.")
          .between(0, 0.1);
  private static final Column<String> LINKED_TO =
      Column.choice(
          "linked_to", "What the participation is in. Empty means the fund.", "fund", "inflation");
  private static final Column<Integer> GUARANTEE_TERM =
      Column.whole(
              "guarantee_term",
              "The years from issue in which the minimum rate, or a linked policy's guaranteed"
                  + " amount, holds. Empty means the whole term.")
          .between(0, 130);
  private static final Column<Double> LATER_MINIMUM_RATE =
      Column.rate(
              "later_minimum_rate",
              "The least rate credited once the guarantee term is over. Empty means no minimum.")
          .between(-1, 0.2);

  /** Those that the table does not list among its first. */
  static final List<Column<?>> FURTHER = List.of(LINKED_TO, GUARANTEE_TERM, LATER_MINIMUM_RATE);

  private static final double USUAL_MINIMUM_RATE = -0.1;

  private InterestColumns() {}

  static InterestTerms read(Row row) {
    double technicalRate = row.get(TECHNICAL_RATE, 0.0);
    return new InterestTerms(
        technicalRate,
        row.has(PARTICIPATION)
            ? new Participation(row.get(PARTICIPATION), row.find(RETAINED_RATE).orElse(null))
            : null,
        row.get(MINIMUM_RATE, technicalRate),
        row.find(GUARANTEE_TERM).orElse(null),
        row.get(LATER_MINIMUM_RATE, -1.0),
        row.get(LINKED_TO, "fund").equals("inflation"));
  }

  /** Takes any further columns that are of no use without participation. */
  static void warnOfOddTerms(Row row, Terms terms, List<Column<?>> further) {
    if (!terms.participating() && !terms.product().linked()) {
      for (Column<?> unused :
          Stream.concat(
                  further.stream(),
                  Stream.of(MINIMUM_RATE, RETAINED_RATE, GUARANTEE_TERM, LATER_MINIMUM_RATE))
              .toList()) {
        if (row.has(unused)) {
          row.warn(unused, "does not readjust any benefit, since the tariff has no participation");
        }
      }
    }
    double minimum = terms.interest().minimumRate();
    if (minimum < USUAL_MINIMUM_RATE && minimum > -1) {
      row.warn(MINIMUM_RATE, "is unusually low; if it is a percentage, add the % sign");
    }
  }
}
