package org.riserva.engine.contract;

/** What a contract pays, and when. */
public enum Product {
  ENDOWMENT,
  PURE_ENDOWMENT,
  TERM,
  WHOLE_LIFE,
  /** Paid yearly in arrears, after the deferment if there is one. */
  ANNUITY,
  UNIT_LINKED,
  /** Pays the sum insured times a function of a market index. */
  INDEX_LINKED;

  /** Whether death pays the sum insured where the policy names no death benefit. */
  public boolean paysOnDeath() {
    return this != PURE_ENDOWMENT && this != ANNUITY;
  }

  public boolean paysAtMaturity() {
    return this != TERM && this != ANNUITY;
  }

  /** Whether the term may be left empty, to run for life. */
  public boolean mayRunForLife() {
    return this == WHOLE_LIFE || this == ANNUITY || this == UNIT_LINKED;
  }

  /** Whether the benefits follow a fund or an index, rather than a yearly readjustment. */
  public boolean linked() {
    return this == UNIT_LINKED || this == INDEX_LINKED;
  }
}
