package org.riserva.engine.valuation;

import org.riserva.engine.contract.Tariff;
import org.riserva.engine.mortality.MortalityTable;

/**
 * How policies die and are surrendered. Policies share their probabilities where it is equal.
 *
 * @param factor multiplies every death rate, on top of the tariff's own scale
 * @param catastrophe added to the probability of dying in the next twelve months
 * @param eachYearAnew whether each policy year's probabilities are for a policy that begins it
 */
public record Decrements(
    Mortality mortality,
    double factor,
    double catastrophe,
    SurrenderShock surrenders,
    boolean eachYearAnew) {

  /** Which death rates apply. */
  public enum Mortality {
    FIRST_ORDER,
    /** The second-order table times its scale, with the tariff's risk loading if it has one. */
    SECOND_ORDER,
    /** The same without any risk loading. */
    BEST_ESTIMATE
  }

  public MortalityTable table(Tariff tariff) {
    return mortality == Mortality.FIRST_ORDER
        ? tariff.terms().firstOrder()
        : tariff.assumptions().mortality().table();
  }

  /** What that table's rates are multiplied by. */
  public double scale(Tariff tariff) {
    return mortality == Mortality.FIRST_ORDER
        ? factor
        : factor * tariff.assumptions().mortality().scale();
  }

  /** Wang's λ. */
  public double loading(Tariff tariff) {
    return mortality == Mortality.SECOND_ORDER ? tariff.assumptions().mortality().riskLoading() : 0;
  }

  /** The yearly surrender rate w of a policy year. */
  public double surrenderRate(Tariff tariff, int policyYear) {
    return surrenders.apply(tariff.assumptions().behaviour().surrenderRates().in(policyYear));
  }

  /** These decrements stripped of all that leaves a tariff's probabilities as they are. */
  Decrements essence(Tariff tariff) {
    boolean unloaded = mortality == Mortality.SECOND_ORDER && loading(tariff) == 0;
    boolean surrendered = tariff.assumptions().behaviour().surrenderRates().any();
    return new Decrements(
        unloaded ? Mortality.BEST_ESTIMATE : mortality,
        factor,
        catastrophe,
        surrendered ? surrenders : SurrenderShock.NO_SURRENDERS,
        eachYearAnew);
  }
}
