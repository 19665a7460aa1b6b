package org.riserva.engine.scr;

import org.riserva.engine.contract.Tariff;

/** The life lines of business of Annex I. */
public enum LineOfBusiness {
  WITH_PROFIT,
  /** Unit-linked and index-linked. */
  UNIT_LINKED,
  OTHER;

  public static LineOfBusiness of(Tariff tariff) {
    if (tariff.product().linked()) {
      return UNIT_LINKED;
    }
    return tariff.terms().discretionary() ? WITH_PROFIT : OTHER;
  }
}
