package org.riserva.engine.payment;

import org.riserva.engine.contract.Contract;
import org.riserva.engine.contract.DayStage;
import org.riserva.engine.contract.Formula;
import org.riserva.engine.contract.Terms;

/**
 * The state variables of a {@link Formula} as {@link Amount}s, so that one roll of the contract
 * serves every path. It holds them for a policy that still pays, and as expected over all who are
 * in force, paying or not. A readjustment is linear in both, which is all that the method needs.
 */
final class Holders {
  private final Contract contract;
  private final Payments payments;
  private final Amount premiumLevel;
  private final Amount deathUnit;
  private final double payersDeathAmount;

  private double paying = 1;
  private Amount payersSum;
  private Amount sum;
  private double deathAmount;

  Holders(Payments payments) {
    this.payments = payments;
    contract = payments.contract();
    Terms terms = contract.standing().terms();
    Amount readjusted = terms.participating() ? Amount.GROWTH : Amount.MONEY;
    premiumLevel = contract.indexed() ? readjusted : Amount.MONEY;
    deathUnit = contract.indexesDeathAmount() ? readjusted : Amount.MONEY;
    sum =
        terms.product().linked()
            ? new Amount(0, 0, 1, 0)
            : readjusted.times(contract.insuredToday());
    payersSum = sum;
    payersDeathAmount = contract.deathAmountToday();
    deathAmount = payersDeathAmount;
  }

  /** The share of those in force who have not stopped paying. */
  double paying() {
    return paying;
  }

  /** The expected amount over all in force. */
  Amount expected(Formula formula) {
    return sum.times(formula.insured())
        .plus(formula.premium() * paying, premiumLevel)
        .plus(formula.deathAmount() * deathAmount, deathUnit);
  }

  /** The same where payers and those who have stopped have a formula each. */
  Amount expected(Formula ofPayers, Formula ofOthers) {
    return expected(ofOthers).plus(paying, ofPayer(ofPayers.plus(ofOthers.times(-1))));
  }

  /** The amount for one who pays. */
  Amount ofPayer(Formula formula) {
    return payersSum
        .times(formula.insured())
        .plus(formula.premium(), premiumLevel)
        .plus(formula.deathAmount() * payersDeathAmount, deathUnit);
  }

  /** A share of the payers stops, and keeps its paid-up amounts. */
  void stop(double share, int month, DayStage stage) {
    double stopping = paying * share;
    Formula kept = contract.exits().paidUpSum(month, stage);
    sum = sum.plus(stopping, ofPayer(kept.plus(Formula.ofInsured(-1))));
    double keptOnDeath =
        contract.exits().paidUpDeathAmount(month, stage).at(0, 1, payersDeathAmount);
    deathAmount += stopping * (keptOnDeath - payersDeathAmount);
    paying -= stopping;
  }

  /** Each payer's premium adds to the sum insured, or to the units. */
  void buy(double amount) {
    payersSum = payersSum.plus(amount, Amount.MONEY);
    sum = sum.plus(paying * amount, Amount.MONEY);
  }

  /** What premiums have bought of a linked policy's units is in its account from now on. */
  void invest() {
    sum = new Amount(0, 0, 1, 0);
    payersSum = sum;
  }

  /**
   * Future anniversary m multiplies the sum by 1 + ρ, but for a part of a payer's. All else that
   * was still money starts to grow now, and so is a tranche of the anniversary before.
   */
  void readjust(int m, double notReadjusted) {
    double ofPayer = payersSum.money() - notReadjusted;
    double ofAll = sum.money() - paying * notReadjusted;
    if (m == 1) {
      payersSum = new Amount(notReadjusted, payersSum.growth() + ofPayer, 0, 0);
      sum = new Amount(paying * notReadjusted, sum.growth() + ofAll, 0, 0);
      return;
    }
    double joining = ofAll - sum.payersAccount() * ofPayer;
    payments.tranches(Quantity.PAYERS_ACCOUNT).set(m - 1, ofPayer);
    payments.tranches(Quantity.ACCOUNT).set(m - 1, joining);
    payersSum =
        new Amount(
            notReadjusted, payersSum.growth(), 0, ofPayer == 0 ? payersSum.payersAccount() : 1);
    sum =
        new Amount(
            paying * notReadjusted,
            sum.growth(),
            joining == 0 ? sum.account() : 1,
            sum.payersAccount());
  }
}
