package org.riserva.bundle.portfolio;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;

/**
 * A policy's dates of birth and issue: as its row gives them or, for a model point, as they follow
 * from its age and duration.
 */
record PolicyDates(LocalDate birth, LocalDate issue) {
  private static final int OLDEST = 130;

  /** Lets 2.33 years count as the 28 months that it was rounded from. */
  private static final double ROUNDING_IN_MONTHS = 0.05;

  static final Column<LocalDate> BIRTH_DATE =
      Column.date("birth_date", "Of the insured. Needed unless the row gives an age.").required();
  static final Column<LocalDate> ISSUE_DATE =
      Column.date(
              "issue_date",
              "When cover began. Anniversaries count as the last day of their month. Needed unless the"
                  + " row gives a duration.")
          .required();
  private static final Column<Integer> ENTRY_AGE =
      Column.whole("entry_age", "Instead of birth_date: the age at issue, as the tariff counts it.")
          .between(0, OLDEST)
          .insteadOf(BIRTH_DATE);
  private static final Column<Integer> AGE =
      Column.whole(
              "age", "Instead of birth_date: the age at issue plus the completed policy years.")
          .between(0, OLDEST)
          .insteadOf(BIRTH_DATE);
  private static final Column<Double> DURATION =
      Column.number(
              "duration",
              "Instead of issue_date: the years in force at the valuation date. 0 is a policy issued"
                  + " on that day, and a fraction counts in whole months.")
          .between(0, OLDEST)
          .insteadOf(ISSUE_DATE);
  private static final Column<Integer> DURATION_MONTHS =
      Column.whole("duration_months", "Instead of issue_date: the same in months.")
          .between(0, 12 * OLDEST)
          .insteadOf(ISSUE_DATE);

  static final List<Column<?>> OF_MODEL_POINTS = List.of(ENTRY_AGE, AGE, DURATION, DURATION_MONTHS);

  /** The dates of a sound row, which is refused if its ages and durations contradict each other. */
  static PolicyDates of(Row row, LocalDate valuationDate) {
    LocalDate issue =
        row.has(ISSUE_DATE)
            ? row.get(ISSUE_DATE)
            : YearMonth.from(valuationDate).minusMonths(monthsInForce(row)).atEndOfMonth();
    if (row.has(BIRTH_DATE)) {
      return new PolicyDates(row.get(BIRTH_DATE), issue);
    }
    long years = ChronoUnit.YEARS.between(YearMonth.from(issue), YearMonth.from(valuationDate));
    // Born on the day of issue, the life has the same entry age however the tariff counts it.
    return new PolicyDates(issue.minusYears(entryAge(row, years)), issue);
  }

  private static int monthsInForce(Row row) {
    int fromYears = (int) (12 * row.get(DURATION, 0.0) + ROUNDING_IN_MONTHS);
    int months = row.get(DURATION_MONTHS, fromYears);
    if (row.has(DURATION) && months / 12 != fromYears / 12) {
      row.refuse(DURATION_MONTHS, "does not agree with " + row.quote(DURATION) + "; keep one");
    }
    return months;
  }

  private static long entryAge(Row row, long yearsInForce) {
    if (!row.has(AGE)) {
      return row.get(ENTRY_AGE);
    }
    long implied = row.get(AGE) - yearsInForce;
    if (implied < 0) {
      row.refuse(AGE, "is less than the " + yearsInForce + " years that the policy has run");
    } else if (row.has(ENTRY_AGE) && Math.abs(row.get(ENTRY_AGE) - implied) > 1) {
      row.refuse(
          AGE, "does not agree with " + row.quote(ENTRY_AGE) + " after " + yearsInForce + " years");
    }
    return row.has(ENTRY_AGE) ? row.get(ENTRY_AGE) : implied;
  }
}
