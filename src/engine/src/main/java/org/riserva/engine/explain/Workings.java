package org.riserva.engine.explain;

import java.time.LocalDate;
import java.util.List;
import org.riserva.engine.payment.PaymentKind;

/**
 * How each reserve of one policy comes about.
 *
 * @param entryAge x, on the tariff's age basis
 * @param duration t, the completed policy years
 * @param month s, the months run of the current one
 * @param term n
 * @param premiumTerm h
 * @param count the row's count, which every value is multiplied by
 */
public record Workings(
    String policy,
    String tariff,
    int entryAge,
    int duration,
    int month,
    int term,
    int premiumTerm,
    double count,
    List<Reserve> reserves) {

  /**
   * One reserve, which is the sum of its payments' values.
   *
   * @param column its name in the per-policy results
   */
  public record Reserve(String column, String title, double value, List<Payment> payments) {}

  /**
   * One payment: value = count × probability × amount × factor, with a minus sign for a premium.
   *
   * @param policyYear k, the year in which it falls; an anniversary ends its year
   * @param age whose death rate applies in that year
   * @param amount what would be paid if nothing were readjusted and no fund moved
   * @param factor the valuation factor, which readjusts the amount and discounts it
   * @param discount the discount factor alone, for comparison
   */
  public record Payment(
      LocalDate date,
      int policyYear,
      int age,
      PaymentKind kind,
      double probability,
      double amount,
      double factor,
      double discount,
      double value) {}
}
