package org.riserva.engine.contract;

/** How far the events of a month's last day have gone. */
public enum DayStage {
  /** Deaths and surrenders, which come before that day's annuity, maturity and premium. */
  CLAIMS,
  /** After the annuity, when a policyholder may stop paying. */
  BEFORE_PREMIUM,
  /** Everything has been paid, as on the valuation date. */
  SETTLED
}
