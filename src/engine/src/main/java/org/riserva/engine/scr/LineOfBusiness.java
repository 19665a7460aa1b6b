package org.riserva.engine.scr;

import org.riserva.engine.contract.Tariff;

/** The lines of business of Annex I. Riserva values the first three; the rest can be supplied. */
public enum LineOfBusiness {
  WITH_PROFIT,
  /** Unit-linked and index-linked. */
  UNIT_LINKED,
  OTHER,
  /** Health insurance that is pursued like life insurance. */
  HEALTH,
  /** Health insurance that is pursued like non-life insurance. */
  HEALTH_NON_LIFE,
  NON_LIFE;

  /** Whether operational risk and the MCR count it as non-life business. */
  public boolean nonLife() {
    return this == HEALTH_NON_LIFE || this == NON_LIFE;
  }

  /** Whether the health module has its underwriting risk. */
  public boolean health() {
    return this == HEALTH || this == HEALTH_NON_LIFE;
  }

  /** Whether the life module has it. */
  public boolean life() {
    return !health() && !nonLife();
  }

  public static LineOfBusiness of(Tariff tariff) {
    if (tariff.product().linked()) {
      return UNIT_LINKED;
    }
    return tariff.terms().discretionary() ? WITH_PROFIT : OTHER;
  }
}
