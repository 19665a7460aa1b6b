package org.riserva.report.document;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;

/** Writes figures and dates in English form (15,102.18), whatever the locale and the JDK. */
public final class Figures {
  /** Drops the binary noise first, so that 2.675 rounds up as a reader expects. */
  private static final MathContext SIGNIFICANT = new MathContext(15, RoundingMode.HALF_EVEN);

  private static final List<String> MONTHS =
      List.of(
          "January",
          "February",
          "March",
          "April",
          "May",
          "June",
          "July",
          "August",
          "September",
          "October",
          "November",
          "December");

  private Figures() {}

  /** Rounds half up. What rounds to zero has no sign. */
  public static String number(double value, int decimals) {
    BigDecimal rounded =
        new BigDecimal(value).round(SIGNIFICANT).setScale(decimals, RoundingMode.HALF_UP);
    StringBuilder text = new StringBuilder(rounded.abs().toPlainString());
    int point = decimals > 0 ? text.length() - decimals - 1 : text.length();
    for (int at = point - 3; at > 0; at -= 3) {
      text.insert(at, ',');
    }
    return rounded.signum() < 0 ? "-" + text : text.toString();
  }

  /** Writes money for a sentence, unscaled and with its currency: EUR 15,102.18. */
  public static String money(double amount, String currency) {
    return currency + " " + number(amount, Math.abs(amount) < 1e6 ? 2 : 0);
  }

  public static String percent(double fraction, int decimals) {
    return number(fraction * 100, decimals) + "%";
  }

  /** Writes a parameter with the digits that it was given with, and no separators. */
  public static String plain(double value) {
    return new BigDecimal(value).round(SIGNIFICANT).stripTrailingZeros().toPlainString();
  }

  /** Writes a date as 31 December 2025. */
  public static String date(LocalDate date) {
    return date.getDayOfMonth() + " " + MONTHS.get(date.getMonthValue() - 1) + " " + date.getYear();
  }
}
