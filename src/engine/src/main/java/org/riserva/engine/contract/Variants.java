package org.riserva.engine.contract;

import org.jspecify.annotations.Nullable;
import org.riserva.engine.market.Fund;

/** Copies of tariffs and policies with one thing changed, for analyses that ask "what if". */
public final class Variants {
  private Variants() {}

  /**
   * The tariff under a name of the caller's, on a fund of the caller's, and on the model's factors.
   */
  public static Tariff onModel(Tariff tariff, String name, @Nullable Fund fund) {
    return new Tariff(
        name,
        tariff.product(),
        tariff.premium(),
        tariff.technicalRate(),
        tariff.participation(),
        tariff.minimumRate(),
        fund,
        tariff.mortality(),
        tariff.surrender(),
        tariff.managementFee(),
        tariff.annualExpense(),
        null,
        tariff.features());
  }

  /** The tariff without its supplied factors, which hold for one market and one date only. */
  public static Tariff onModel(Tariff tariff) {
    return onModel(tariff, tariff.name(), tariff.fund());
  }

  /** The policy under another tariff, with another sum insured and count. */
  public static Policy of(Policy policy, Tariff tariff, double sumInsured, double count) {
    Double death = policy.deathBenefit();
    if (death != null && sumInsured != policy.sumInsured()) {
      death = policy.sumInsured() == 0 ? 0 : death * sumInsured / policy.sumInsured();
    }
    return new Policy(
        policy.id(),
        tariff,
        policy.sex(),
        policy.birthDate(),
        policy.issueDate(),
        policy.term(),
        policy.premiumTerm(),
        policy.deferment(),
        sumInsured,
        policy.initialSumInsured(),
        death,
        policy.netPremium(),
        policy.grossPremium(),
        policy.guaranteedAmount(),
        count,
        policy.features());
  }
}
