package org.riserva.engine.projection;

import org.riserva.engine.contract.Formula;

/** The state of those who still pay a policy's premiums, or of those who stopped on one date. */
final class Holding {
  /** Their share of all who are in force. */
  double share = 1;

  boolean paying = true;

  /** The sum insured, an annuity's yearly amount, or the units. */
  double insured;

  /** The premium over today's. */
  double premiumLevel = 1;

  /** A fixed death benefit, or the premiums to be refunded. */
  double deathAmount;

  /** Under an annual guarantee: the units just after the last anniversary. */
  double guaranteedUnits;

  /** Of a linked policy: its units and its floor when the policy year began, or today. */
  double openingUnits;

  double openingFloor;

  double amount(Formula formula) {
    return formula.at(insured, premiumLevel, deathAmount);
  }

  /** Takes a share of them away, as a holding that no longer pays and keeps these amounts. */
  Holding stop(double rate, Formula paidUpSum, Formula paidUpDeathAmount) {
    Holding stopped = new Holding();
    stopped.share = share * rate;
    stopped.paying = false;
    stopped.premiumLevel = 0;
    stopped.insured = amount(paidUpSum);
    stopped.deathAmount = amount(paidUpDeathAmount);
    stopped.guaranteedUnits = guaranteedUnits;
    stopped.openingUnits = openingUnits;
    stopped.openingFloor = openingFloor;
    share -= stopped.share;
    return stopped;
  }
}
