package org.riserva.engine.fairprice;

import java.util.ArrayList;
import java.util.List;

/**
 * The premiums of Bacinello's endowment and the puts that hedge its guarantee. A tariff premium
 * discounts at the technical rate (equations 1 and 5), a fair one with v* (15 and 20). They are
 * equal exactly when the terms are fair.
 *
 * @param single paid once, at issue
 * @param periodic the first of the yearly premiums, which are readjusted with the sum insured
 */
public record FairPremiums(Premium single, Premium periodic) {

  /**
   * One way of paying for the policy.
   *
   * @param hedgeValue the value at issue of all the years' puts
   */
  public record Premium(double tariff, double fair, double hedgeValue, List<HedgePut> hedge) {
    /** Copies the hedge. */
    public Premium {
      hedge = List.copyOf(hedge);
    }
  }

  /**
   * The puts bought at the start of a policy year, struck at 1 + i times the fund's unit price then
   * (section 5).
   *
   * @param notional the reserve with that day's premium, before readjustments, for a policy in
   *     force; divided by the unit price, it is the number of puts
   * @param cost their price on that day, before readjustments
   * @param value their value at issue, allowing for survival and for readjustments
   */
  public record HedgePut(int year, double notional, double cost, double value) {}

  /**
   * Prices an endowment.
   *
   * @param deathRates the probability of dying in each policy year; their number is the term
   */
  public static FairPremiums of(ContractTerms terms, double sumInsured, double[] deathRates) {
    return of(
        terms.technicalRate(), terms.valuationFactor(), terms.hedgePut(), sumInsured, deathRates);
  }

  /** The same from v* and the put's price, for terms that {@link ContractTerms} cannot hold. */
  static FairPremiums of(
      double technicalRate, double factor, double put, double sumInsured, double[] deathRates) {
    Values tariff = new Values(deathRates, 1 / (1 + technicalRate));
    Values fair = new Values(deathRates, factor);
    double benefit = sumInsured * tariff.endowment[0];
    double fairBenefit = sumInsured * fair.endowment[0];
    double yearly = benefit / tariff.annuityDue[0];

    double[] singleReserves = new double[deathRates.length];
    double[] periodicReserves = new double[deathRates.length];
    for (int t = 0; t < deathRates.length; t++) {
      singleReserves[t] = sumInsured * tariff.endowment[t];
      periodicReserves[t] = singleReserves[t] - yearly * (tariff.annuityDue[t] - 1);
    }
    return new FairPremiums(
        hedged(factor, put, benefit, fairBenefit, singleReserves, deathRates),
        hedged(
            factor, put, yearly, fairBenefit / fair.annuityDue[0], periodicReserves, deathRates));
  }

  private static Premium hedged(
      double factor,
      double put,
      double tariff,
      double fair,
      double[] reserves,
      double[] deathRates) {
    List<HedgePut> hedge = new ArrayList<>();
    double weight = 1;
    double total = 0;
    for (int t = 0; t < reserves.length; t++) {
      double cost = reserves[t] * put;
      hedge.add(new HedgePut(t + 1, reserves[t], cost, weight * cost));
      total += weight * cost;
      weight *= (1 - deathRates[t]) * factor;
    }
    return new Premium(tariff, fair, total, hedge);
  }

  /** A(x + t : n − t) and ä(x + t : n − t) for each t, at the yearly discount factor v. */
  private static final class Values {
    final double[] endowment;
    final double[] annuityDue;

    Values(double[] q, double v) {
      endowment = new double[q.length + 1];
      annuityDue = new double[q.length + 1];
      endowment[q.length] = 1;
      for (int t = q.length - 1; t >= 0; t--) {
        endowment[t] = v * (q[t] + (1 - q[t]) * endowment[t + 1]);
        annuityDue[t] = 1 + v * (1 - q[t]) * annuityDue[t + 1];
      }
    }
  }
}
