package org.riserva.bundle.scenario;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the ways in which a table says when into whole months from the valuation date. */
final class ScenarioDates {
  static final int LAST_YEAR = 200;

  private static final Pattern HEADING =
      Pattern.compile("(?i)(?:(year|month)[ _]?)?(\\d{1,4}(?:[.,]\\d{1,20})?(?:e[-+]?\\d\\d?)?)");
  private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

  /** A twelfth of a year to two decimals is still this near a whole month. */
  private static final double ROUNDING = 0.061;

  private final LocalDate today;
  private final boolean headingsAreMonths;

  ScenarioDates(LocalDate today, boolean headingsAreMonths) {
    this.today = today;
    this.headingsAreMonths = headingsAreMonths;
  }

  /** Our name for a heading that says when, such as year_3, month_18, 3 or 2027-12-31. */
  static Optional<String> heading(String text) {
    Matcher time = HEADING.matcher(text);
    if (!time.matches()) {
      return Optional.of(text).filter(DATE.asMatchPredicate());
    }
    String unit = time.group(1) == null ? "" : time.group(1).toLowerCase(Locale.ROOT) + "_";
    return Optional.of(unit + time.group(2).replace(',', '.'));
  }

  /** The month of a name that {@link #heading} gave; empty if it is no whole month in reach. */
  OptionalInt ofHeading(String name) {
    Matcher time = HEADING.matcher(name);
    if (time.matches()) {
      boolean months = time.group(1) == null ? headingsAreMonths : time.group(1).equals("month");
      return ofMonths(Double.parseDouble(time.group(2)) * (months ? 1 : 12));
    }
    try {
      return ofDate(LocalDate.parse(name));
    } catch (DateTimeParseException e) {
      return OptionalInt.empty();
    }
  }

  static OptionalInt ofMonths(double months) {
    int whole = (int) Math.rint(months);
    return Math.abs(months - whole) <= ROUNDING && whole >= 0 && whole <= 12 * LAST_YEAR
        ? OptionalInt.of(whole)
        : OptionalInt.empty();
  }

  /** A month's last days count as its end, since programs step by whole months or business days. */
  OptionalInt ofDate(LocalDate date) {
    return date.lengthOfMonth() - date.getDayOfMonth() > 3
        ? OptionalInt.empty()
        : ofMonths((double) ChronoUnit.MONTHS.between(YearMonth.from(today), YearMonth.from(date)));
  }

  /** A month as a message names it. */
  static String name(int month) {
    return month % 12 == 0 ? "year " + month / 12 : "month " + month;
  }
}
