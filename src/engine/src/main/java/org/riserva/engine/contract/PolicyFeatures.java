package org.riserva.engine.contract;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.mortality.Sex;

/**
 * A policy's less common data.
 *
 * @param frequency payments a year, where they differ from the tariff's
 * @param indexAverage for an averaged index-linked policy, the mean over its past anniversaries of
 *     the initial sum insured grown by the index
 * @param termMonths the term, where it is given in months and not in years
 * @param premiumMonths the same for the premium term
 * @param guaranteeYears after the deferment, in which an annuity is paid whoever is alive
 * @param extraMortality the share by which the first life's death rates exceed both tables'
 * @param paidUp whether the premiums have been stopped, so that the sum insured is the reduced one
 * @param surrenderValue today's, where the extract has it
 * @param premiumsPaid the gross premiums so far, where death refunds them
 */
public record PolicyFeatures(
    @Nullable Integer frequency,
    @Nullable Double indexAverage,
    @Nullable Integer termMonths,
    @Nullable Integer premiumMonths,
    int guaranteeYears,
    @Nullable SecondLife secondLife,
    double extraMortality,
    boolean paidUp,
    @Nullable Double surrenderValue,
    @Nullable Double premiumsPaid,
    OwnRates rates,
    @Nullable PartOf partOf) {

  public static final PolicyFeatures NONE =
      new PolicyFeatures(
          null, null, null, null, 0, null, 0, false, null, null, OwnRates.NONE, null);

  /**
   * An independent life on the same tables.
   *
   * @param sex absent for the tariff's mix of both
   * @param reversion the share of an annuity that goes on to it after the first life has died
   */
  public record SecondLife(@Nullable Sex sex, LocalDate birthDate, double reversion) {}

  /** The policy of which a row is a further part, and the tariff of that policy's first row. */
  public record PartOf(String policy, Tariff tariff) {}

  /** Those of a policy whose only such datum is the premium that death would refund. */
  public static PolicyFeatures refunding(double premiumsPaid) {
    return new PolicyFeatures(
        null, null, null, null, 0, null, 0, false, null, premiumsPaid, OwnRates.NONE, null);
  }

  PolicyFeatures asPartOf(PartOf other) {
    return new PolicyFeatures(
        frequency,
        indexAverage,
        termMonths,
        premiumMonths,
        guaranteeYears,
        secondLife,
        extraMortality,
        paidUp,
        surrenderValue,
        premiumsPaid,
        rates,
        other);
  }
}
